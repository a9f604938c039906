// Page operations that keep design objects with their pages. Indices count from 0, and each is one step to undo.

import * as writer from '@platen/pdf-writer';
import { Matrix } from '@platen/raster';
import type { EditableDocument } from '../document/editable-document';
import type { DesignObject } from '../model/design-object';
import { ModelError } from '../model-error';
import type { EditablePage } from './editable-page';
import { toDisplayOf, toPageOf } from './page-space';
import { relinkCopies, reservedFieldNames } from './relink-copies';

/** Runs an edit that changes which pages there are, or their order. */
export function reorderPages<T>(document: EditableDocument, edit: () => T): T {
  return document.edit('assemble', () => {
    document.outdate('order');
    return edit();
  });
}

/** A page that an object continues on shows its part only while it follows the page before. @throws ModelError */
function requireOwnStart(document: EditableDocument, index: number): void {
  document.loadDesigns();
  const [continued] = document.spans.on(index);
  if (!continued) return;
  const remedy = 'shorten or delete that, or move all of its pages together';
  throw new ModelError('argument', `Page ${index + 1} continues ${continued.object.name}: ${remedy}`);
}

/** The first index from `at` on where a new page would not part an object from its continuation. */
function freeSlot({ spans, pageCount }: EditableDocument, at: number): number {
  let slot = at;
  while (slot < pageCount && spans.on(slot).length > 0) slot++;
  return slot;
}

/** Adds a blank page like `like`. It becomes the page `wanted`, or follows the pages of an object that continues there. */
export function addPage(document: EditableDocument, wanted: number, like: EditablePage): EditablePage {
  const at = freeSlot(document, wanted);
  return reorderPages(document, () => {
    const { width, height } = like.pdf;
    writer.insertBlankPage(document.changes, at, { width, height });
    const page = document.page(at);
    page.store(like.changedValues());
    return page;
  });
}

/** Copies the page at `index` to where `addPage` would put one. The copies of its objects get names of their own. */
export function duplicatePage(document: EditableDocument, index: number, wanted: number): EditablePage {
  const at = freeSlot(document, wanted);
  return reorderPages(document, () => {
    const original = document.pageToEdit(index);
    original.release();
    writer.duplicatePage(document.changes, index, at, { reservedFieldNames: reservedFieldNames(document, document) });
    const page = document.page(at);
    page.store(original.changedValues());
    const copies = new Map<DesignObject, DesignObject>();
    for (const object of original.ownObjects) {
      const copy = document.objects.revive(object.toRecord());
      page.addObject(copy);
      copies.set(object, copy);
    }
    relinkCopies(document, copies, 0);
    return page;
  });
}

/**
 * Removes a page with all that is on it.
 * @throws ModelError `argument` for the only page, and for one that an object continues on
 */
export function deletePage(document: EditableDocument, index: number): void {
  const page = document.page(index);
  if (document.pageCount === 1) throw new ModelError('argument', 'The only page cannot be deleted: clear it instead');
  requireOwnStart(document, index);
  reorderPages(document, () => {
    page.removeObjects();
    writer.deletePages(document.changes, index);
  });
}

/** Empties a page. Its size and settings stay. */
export function clearPage(document: EditableDocument, index: number): void {
  const page = document.page(index);
  document.edit('modify', () => {
    page.removeObjects();
    document.noteChange(page);
    if (!page.isEmpty || page.pdf.dict.has('PieceInfo')) writer.clearPage(document.changes, index);
  });
}

/** Moves `count` pages from `first` on to just before the page that is now at `to`. */
export function movePages(document: EditableDocument, first: number, count: number, to: number): void {
  document.page(first);
  document.page(first + count - 1);
  for (const cut of [first, first + count, to]) requireOwnStart(document, cut);
  reorderPages(document, () => writer.movePages(document.changes, first, count, to));
}

/** Turns a page, with all that is on it, clockwise by a multiple of 90 degrees. */
export function rotatePage(document: EditableDocument, index: number, degrees: number): void {
  reorderPages(document, () => {
    const page = document.pageToEdit(index);
    const fromOld = toPageOf(page.pdf);
    page.release();
    writer.rotatePage(document.changes, index, degrees);
    const turns = (degrees / 90) & 3;
    const { e, f } = fromOld.andThen(toDisplayOf(page.pdf));
    const matrix = Matrix.rotation(90 * turns).andThen(Matrix.translation(e, f));
    for (const object of page.ownObjects) object.turnWithPage(matrix, turns);
  });
}
