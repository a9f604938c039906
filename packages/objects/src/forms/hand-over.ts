import { updatePage } from '@platen/pdf-writer';
import { followObjects } from '../bookmarks/follow-objects';
import { Output } from '../compose/output';
import { PageCanvas, sheetFor } from '../compose/page-canvas';
import { paintObject } from '../compose/paint-objects';
import type { EditableDocument } from '../document/editable-document';
import { showResults } from '../report/show-results';

/**
 * Makes the design's fields the PDF's own, as if another program had made them. Filling a design field composes its
 * whole page again, which a signature does not allow; filling one of these changes only the field (ISO 32000-2,
 * 12.8.2.2). Call it in an edit that is taken back.
 */
export function handOverFields(document: EditableDocument): void {
  const fields = document.objects.allOwn().filter(({ type, section }) => type.drawFlat && !section);
  if (fields.length === 0) return;
  showResults(document, fields);
  const { changes } = document;
  const output = new Output(document, changes, 'save');
  const leaving = new Set(fields);
  const pages = document.pages.filter((page) => page.ownObjects.some((object) => leaving.has(object)));
  for (const page of pages) page.release();
  for (const page of pages) {
    const sheet = sheetFor(output, page, page.index);
    for (const object of page.ownObjects) if (leaving.has(object)) paintObject(new PageCanvas(sheet), object, 0, false);
    updatePage(changes, page.index, { Annots: [...(sheet.pdf.dict.array('Annots') ?? []), ...sheet.annotations] });
  }
  followObjects(output);
  output.runAfterPages();
  output.makeDeferred();
  for (const field of fields) field.holder?.removeObject(field);
}
