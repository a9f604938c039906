// What the package exports of forms. The code itself is loaded on first use.
import type { EditableDocument } from '../document/editable-document';
import { editing } from '../editing.platform';

/**
 * Turns every field, ours and other makers', into page content, as one step. Hidden fields are dropped, and signatures
 * that have been signed stay.
 * @throws ModelError `denied`
 */
export function flattenFields(document: EditableDocument): void {
  editing().flattenFields(document);
}
