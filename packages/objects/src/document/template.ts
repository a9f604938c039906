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
  return template && (purpose === 'print' ? template.isPrinted : template.isVisible) ? template : undefined;
}
