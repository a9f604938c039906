import type { Purpose } from '../compose/output';
import type { EditableDocument } from './editable-document';

/** A document that lies beneath another's pages. Where it shows, it is saved as part of their content. */
export interface Template {
  readonly document: EditableDocument;
  /** Whether it shows on the screen and in saved files. */
  readonly isVisible: boolean;
  readonly isPrinted: boolean;
  /** Whether its pages start again when it is the shorter. */
  readonly repeats: boolean;
}

/** The document's template, if it shows for that purpose. */
export function shownTemplate({ template }: EditableDocument, purpose: Purpose): Template | undefined {
  if (!template || !(purpose === 'print' ? template.isPrinted : template.isVisible)) return undefined;
  // Only looking at the template makes a blank one, which must change no page.
  const { document } = template;
  const isBlank = document.pageCount === 1 && document.page(0).isEmpty && !document.pageNumbers.isOn;
  return isBlank ? undefined : template;
}

/** A template that is saved changes the pages. @throws ModelError `denied` */
export function requireRightToTemplate(document: EditableDocument): void {
  if (shownTemplate(document, 'save')) document.require('modify');
}
