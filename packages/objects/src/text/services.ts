// The ways in to setting text from outside the package. They load it on first use.
import type { FileValue } from '../attributes/attribute';
import type { EditableDocument } from '../document/editable-document';
import { editing } from '../editing.platform';
import type { Typesetter } from './typesetter';

/** What measures and sets a document's text. */
export function typesetterOf(document: EditableDocument): Typesetter {
  return document.service(editing().Typesetter);
}

/**
 * Makes the faces of a TrueType or OpenType file or collection usable, in every document of this one's environment.
 * @returns the family name of the first
 * @throws ModelError `argument`, naming the file
 */
export function registerFont(document: EditableDocument, { name, bytes }: FileValue): string {
  const family = document.environment.service(editing().FontLibrary).register(bytes, name);
  document.service(editing().TypesetAppearances).refresh();
  document.transactions.unrecorded(() => document.noteChange());
  return family;
}
