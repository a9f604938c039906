// Appending and merging documents. The PDF's own content goes through the writer, and design objects as records.
import { importPages, mergePages, saveToBytes } from '@platen/pdf-writer';
import type { AttributeValue } from '../attributes/attribute';
import { flattenPages } from '../compose/compose';
import { composeDocument } from '../document/compose-document';
import { EditableDocument } from '../document/editable-document';
import { Mode, SaveOption } from '../document/mode';
import type { DesignObject } from '../model/design-object';
import type { ObjectRecord } from '../model/object-record';
import { sectionsOf } from '../report/sections';
import { computeResults, keepFetchedValues } from '../report/show-results';
import type { EditablePage } from './editable-page';
import { duplicatePage, reorderPages } from './page-operations';
import { numberedName, relinkCopies, reservedFieldNames } from './relink-copies';

/** How `mergeDocument` lays two documents over each other. */
export interface MergeChoices {
  /** Whether the document's pages start again until they cover all of the other's. */
  readonly repeats?: boolean;
  /** Whether the document lies on top of the other. */
  readonly isOnTop?: boolean;
}

const hasContent = (page: EditablePage) => page.base.dict.has('Contents');

/** A record that looks in `target` as it did in `source`, whose default fonts may be others. */
function withOwnFonts(record: ObjectRecord, source: EditableDocument, target: EditableDocument): ObjectRecord {
  const values: Record<string, AttributeValue> = { ...record.values };
  for (const [key, { type }] of Object.entries(record.type.attributes)) {
    const fallback = key === 'titleFont' ? 'defaultTitleFont' : 'defaultFont';
    const font = source.properties.values[fallback];
    if (type === 'font' && !values[key] && font !== target.properties.values[fallback]) values[key] = font;
  }
  return { ...record, values, parts: record.parts?.map(([key, part]) => [key, withOwnFonts(part, source, target)]) };
}

/** A copy of an object of another document. A name that somebody chose, if it is taken, gets a number. */
function copyOf(original: DesignObject, document: EditableDocument, pageNumber: number): DesignObject {
  const { objects } = document;
  const record = withOwnFonts(original.toRecord(), original.document, document);
  if (objects.isFree(original.name) || /^ac\D+\d+$/.test(original.name)) return objects.revive(record);
  const name = numberedName(original.name, pageNumber, (name) => objects.isFree(name));
  const code = original.type.isNative ? 'field-renamed' : 'object-renamed';
  document.warn(code, `The name "${original.name}" is taken, so the one that came is now "${name}"`);
  return objects.revive({ ...record, values: { ...record.values, name } });
}

/** Copies the source's design objects to the pages from `offset` on. */
function copyObjects(document: EditableDocument, source: EditableDocument, offset: number): DesignObject[] {
  const copies = new Map<DesignObject, DesignObject>();
  for (const from of source.pages) {
    for (const original of from.ownObjects) {
      const copy = copyOf(original, document, offset + from.index + 1);
      document.page(offset + from.index).addObject(copy);
      copies.set(original, copy);
    }
  }
  relinkCopies(document, copies, offset);
  if (source.mode === Mode.Design && document.mode !== Mode.Design) computeResults(document, [...copies.values()]);
  for (const copy of copies.values()) if (copy.type.span) document.spans.adopt(copy);
  return [...copies.values()];
}

/** A compiled document comes as it looks, since its data source does not come with it. A report becomes page content. */
function detachFromData(source: EditableDocument): void {
  const isReport = sectionsOf(source).some(Boolean);
  if (isReport)
    flattenPages(
      source,
      source.pages.map(({ index }) => index),
    );
  else keepFetchedValues(source);
}

/** Runs `take` as one edit of `document`, while the source's PDF is without its design objects. */
function takeFrom(document: EditableDocument, other: EditableDocument, take: (source: EditableDocument) => void): void {
  if (!other.allows('assemble')) other.require('copy');
  document.requireEdit('assemble');
  const saved = () => saveToBytes(composeDocument(document, SaveOption.All), { encryption: 'none' });
  const source = other === document ? EditableDocument.open(saved(), { environment: document.environment }) : other;
  document.loadDesigns();
  reorderPages(document, () =>
    source.tentatively(() => {
      if (source.hasStoredDesign) for (const page of source.pages) page.release();
      if (source.mode !== Mode.Design) detachFromData(source);
      take(source);
    }),
  );
  document.forgetDrawing();
}

/** Adds the pages of `other`, with their objects, fields, links and bookmarks, at the end. */
export function appendDocument(document: EditableDocument, other: EditableDocument): void {
  takeFrom(document, other, (source) => {
    const offset = document.pageCount;
    importPages(document.changes, source.changes, { reservedFieldNames: reservedFieldNames(document, source) });
    for (const page of source.pages) document.page(offset + page.index).store(page.changedValues());
    copyObjects(document, source, offset);
  });
}

/**
 * Lays two documents over each other, page by page. Design objects can lie above or beneath a page's own content, but
 * not inside it, so where both pages have content of their own, the lower one's objects become content too.
 */
export function mergeDocument(document: EditableDocument, other: EditableDocument, choices: MergeChoices = {}): void {
  takeFrom(document, other, (source) => {
    document.requireEdit('modify');
    const own = document.pageCount;
    for (let index = own; choices.repeats && index < source.pageCount; index++)
      duplicatePage(document, index % own, index);
    const [lower, upper] = choices.isOnTop ? [source, document] : [document, source];
    const shared = Array.from({ length: Math.min(document.pageCount, source.pageCount) }, (_, index) => index);
    const covered = shared.filter((index) => hasContent(upper.page(index)) && lower.page(index).ownObjects.length > 0);
    for (const index of shared) document.page(index).release();
    flattenPages(
      lower,
      covered.filter((index) => hasContent(lower.page(index))),
    );
    for (const index of covered) for (const object of lower.page(index).ownObjects) object.setBehind(true);
    const count = document.pageCount;
    mergePages(document.changes, source.changes, {
      under: choices.isOnTop,
      reservedFieldNames: reservedFieldNames(document, source),
    });
    for (const page of source.pages.slice(count)) document.page(page.index).store(page.changedValues());
    const copies = copyObjects(document, source, 0);
    if (choices.isOnTop) for (const copy of copies.reverse()) copy.holder?.reorderObject(copy, 'back');
  });
}
