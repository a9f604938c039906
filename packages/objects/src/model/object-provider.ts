import type { EditableDocument } from '../document/editable-document';
import type { EditablePage } from '../pages/editable-page';
import type { PageObject } from './page-object';

/**
 * Shows what lives in the PDF itself as objects: other makers' fields and annotations, or a page's text and pictures.
 * A document makes one of each kind. It reads `page.base`, which leaves out what design objects put on a page. Its
 * objects edit `document.changes`, which the history undoes; before changing a page's dictionary or content they call
 * `page.release()`, and after any change `document.noteChange(page)`. While an object exists it keeps its identity.
 */
export interface ObjectProvider {
  /** Whether its objects are fields and annotations, which are listed without reading a page's content. */
  readonly listsAnnotations?: boolean;
  /** The page's objects, in paint order. */
  list(page: EditablePage): readonly PageObject[];
  /** The object of that name, which is trimmed and in lower case. */
  find(name: string): PageObject | undefined;
  /** Whether a new object may not take that name. It is asked for every new object, so it must be cheap. */
  claims(name: string): boolean;
  /** The names that it knows without work, for an error that suggests the nearest. */
  names?(): Iterable<string>;
}

/** A class of provider. */
export type ProviderKind = new (document: EditableDocument) => ObjectProvider;
