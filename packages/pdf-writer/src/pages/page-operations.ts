// Editing a document's pages. Indices count from 0. An operation that throws changes nothing.
import { type Box, Dict, type DictChanges, type Page, PdfError, type Ref } from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import { noteRemoval } from '../removal/removed-content';
import { shiftLabels } from './labels';
import { checkPageIndex } from './page-path';
import { ensureSoundTree, inheritedEntries } from './sound-tree';
import { attachPage, checkInsertionIndex, detachPage, refOf } from './tree-edits';

/** A page's boxes (ISO 32000-2, 14.11.2) in its own space. Null takes a box back to its default. */
export interface PageBoxes {
  readonly MediaBox?: Box;
  readonly CropBox?: Box | null;
  readonly BleedBox?: Box | null;
  readonly TrimBox?: Box | null;
  readonly ArtBox?: Box | null;
}

/** What a page shows, or says about what it shows. */
const CONTENT_KEYS = ['Contents', 'Annots', 'Thumb', 'PieceInfo', 'Metadata', 'StructParents', 'AF', 'B', 'VP'];

function checkBox(name: string, box: Box): void {
  if (box.length === 4 && box.every(Number.isFinite) && box[2] > box[0] && box[3] > box[1]) return;
  throw new PdfError('argument', `The ${name} [${box.join(' ')}] has no area`);
}

function checkRun(changes: ChangeSet, first: number, count: number): void {
  if (!Number.isInteger(count) || count < 1) throw new PdfError('argument', `${count} is not a number of pages`);
  checkPageIndex(first, changes.pages.count);
  checkPageIndex(first + count - 1, changes.pages.count);
}

/** The page at `index`, as an object that can be changed without changing another page. */
function editablePage(changes: ChangeSet, index: number): Page {
  const { pages } = changes;
  const { ref } = pages.get(index);
  if (!ref || changes.file.isRepaired || changes.warnings.some(({ code }) => code === 'page-tree'))
    ensureSoundTree(changes);
  return pages.get(index);
}

/** Sets or removes entries of a page's dictionary. Returns the page's reference. */
export function updatePage(changes: ChangeSet, index: number, entries: DictChanges): Ref {
  return changes.atomically(() => {
    const ref = refOf(editablePage(changes, index));
    changes.update(ref, entries);
    return ref;
  });
}

/** Adds an empty page that becomes the page `index`. Its size is in points; US Letter unless given. */
export function insertBlankPage(changes: ChangeSet, index: number, { width = 612, height = 792 } = {}): Ref {
  const MediaBox: Box = [0, 0, width, height];
  checkBox('page size', MediaBox);
  return changes.atomically(() => {
    ensureSoundTree(changes);
    const ref = changes.reserve();
    attachPage(changes, index, ref, Dict.of({ Type: 'Page', MediaBox, Resources: Dict.EMPTY }));
    shiftLabels(changes, index, 1);
    return ref;
  });
}

/**
 * Removes `count` pages from `index` on, with their fields. Saving drops the bookmarks, links, destinations and
 * structure elements that pointed at them, so a rewritten file holds nothing of their content.
 */
export function deletePages(changes: ChangeSet, index: number, count = 1): void {
  checkRun(changes, index, count);
  changes.atomically(() => {
    const pages = Array.from({ length: count }, () => detachPage(changes, index));
    for (const page of pages) changes.delete(refOf(page));
    changes.changeState({ hasSoundTree: true });
    noteRemoval(changes, pages);
    shiftLabels(changes, index, -count);
  });
}

/** Removes a page's content, annotations and fields. Its size stays, and so do links to it. */
export function clearPage(changes: ChangeSet, index: number): void {
  changes.atomically(() => {
    const page = editablePage(changes, index);
    const emptied = Object.fromEntries(CONTENT_KEYS.map((key) => [key, null]));
    changes.update(refOf(page), { ...emptied, Resources: Dict.EMPTY });
    noteRemoval(changes, [page]);
  });
}

/** Moves `count` pages from `first` on to just before the page that is now at `to`; `to` may be the page count. */
export function movePages(changes: ChangeSet, first: number, count: number, to: number): void {
  checkRun(changes, first, count);
  checkInsertionIndex(to, changes.pages.count);
  if (to >= first && to <= first + count) return;
  changes.atomically(() => {
    for (let i = 0; i < count; i++) {
      const page = detachPage(changes, to < first ? first + i : first);
      const dict = changes.fetch(refOf(page).num) as Dict;
      attachPage(changes, to < first ? to + i : to - 1, refOf(page), dict.with(inheritedEntries(page)));
    }
  });
}

/** Turns a page clockwise by a multiple of 90 degrees. */
export function rotatePage(changes: ChangeSet, index: number, degrees: number): void {
  if (degrees % 90 !== 0) throw new PdfError('argument', `A page turns by multiples of 90 degrees, not by ${degrees}`);
  updatePage(changes, index, { Rotate: (changes.pages.get(index).rotate + (degrees % 360) + 360) % 360 });
}

/** Sets the boxes given, and leaves the others. */
export function setPageBoxes(changes: ChangeSet, index: number, boxes: PageBoxes): void {
  const page = changes.pages.get(index);
  const given = Object.entries(boxes).filter(([, box]) => box !== undefined);
  for (const [name, box] of given) if (box || name === 'MediaBox') checkBox(name, box ?? []);
  // Without an entry of its own, the page would fall back on its parent's CropBox.
  const isInherited = boxes.CropBox === null && page.withDict(Dict.EMPTY).inherited('CropBox') !== null;
  const crop = isInherited ? { CropBox: boxes.MediaBox ?? page.mediaBox } : {};
  updatePage(changes, index, { ...Object.fromEntries(given), ...crop });
}
