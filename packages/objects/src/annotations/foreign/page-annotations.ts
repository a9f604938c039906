// Edits of a page's list of annotations.
import { type PdfArray, Ref } from '@platen/pdf-parser';
import { removeWidgets, updatePage } from '@platen/pdf-writer';
import type { EditableDocument } from '../../document/editable-document';
import type { EditablePage } from '../../pages/editable-page';
import type { ForeignAnnotation } from './foreign-annotation';

/** Gives a page the annotations that `arrange` makes of all but `taken`. */
export function editAnnotations(
  page: EditablePage,
  taken: readonly Ref[],
  arrange: (others: PdfArray) => PdfArray,
): void {
  page.release();
  const numbers = new Set(taken.map(({ num }) => num));
  const others = page.pdf.dict.array('Annots')?.filter((item) => !(item instanceof Ref && numbers.has(item.num)));
  const Annots = arrange(others ?? []);
  updatePage(page.document.changes, page.index, { Annots: Annots.length > 0 ? Annots : null });
  page.document.noteChange(page);
}

/** Takes objects that are on no page any more out of the form, and out of the file whatever else points at them. */
export function discard({ changes }: EditableDocument, refs: readonly Ref[]): void {
  const numbers = new Set(refs.map(({ num }) => num));
  removeWidgets(changes, ({ ref }) => ref !== undefined && numbers.has(ref.num));
  for (const ref of refs) changes.delete(ref);
}

/** Deletes annotations with their windows. Replies to them stay, as comments of their own. */
export function deleteAnnotations(document: EditableDocument, objects: readonly ForeignAnnotation[]): void {
  const pages = new Set(objects.flatMap(({ page }) => page ?? []));
  const refs = objects.flatMap((object) => [object.ref, object.dict.dict('Popup')?.ref ?? []].flat());
  for (const page of pages) editAnnotations(page, refs, (others) => others);
  discard(document, refs);
}
