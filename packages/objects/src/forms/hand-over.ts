import { updatePage } from '@platen/pdf-writer';
import { followObjects } from '../bookmarks/follow-objects';
import { Output } from '../compose/output';
import { PageCanvas, sheetFor } from '../compose/page-canvas';
import { paintObject } from '../compose/paint-objects';
import type { EditableDocument } from '../document/editable-document';
import { showResults } from '../report/show-results';

/**
 * Replaces design fields by the widgets that they are saved as, as if another program had made them. Those in a report's
 * sections stay, since it prints them as page content. An edit must be running.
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
  output.finish();
  for (const field of fields) field.holder?.removeObject(field);
}
