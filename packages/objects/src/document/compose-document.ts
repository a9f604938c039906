import { type ChangeSet, type Snapshot, takeSnapshot } from '@platen/pdf-writer';
import type { Purpose } from '../compose/output';
import { designEntryOf } from '../design-data/piece-info';
import { editing } from '../editing.platform';
import type { EditableDocument } from './editable-document';
import { SaveOption } from './mode';
import { hasOwnContent, hasSettings } from './staleness';
import { shownTemplate } from './template';

/** What `composeDocument` can be told besides the save option. */
export interface ComposeOptions {
  /** `save` unless given. */
  readonly purpose?: Purpose;
  /** The indices of pages to leave out, ascending. */
  readonly without?: readonly number[];
}

/**
 * The document as a plain PDF, ready for the writer: a fork in which changed pages have been turned into content, or
 * the document's own change set where there is nothing to turn. Do not change it. The document stays as it was.
 */
export function composeDocument(
  document: EditableDocument,
  option: SaveOption,
  options: ComposeOptions = {},
): ChangeSet {
  const { purpose = 'save', without = [] } = options;
  const needsDesignData = option === SaveOption.Design || (option === SaveOption.All && hasSettings(document));
  const isTurned = purpose === 'save' && document.properties.values.rotate !== 0;
  const isRearranged = without.length > 0 || isTurned || shownTemplate(document, purpose);
  const isPlain =
    !needsDesignData && !isRearranged && !designEntryOf(document.changes.catalog) && !hasOwnContent(document);
  return isPlain ? document.changes : editing().composeFork(document, option, purpose, without);
}

/** The edits as plain data. With the file's own bytes, `restoreSnapshot` lets a worker draw the document as it looks. */
export function snapshotOf(document: EditableDocument, purpose: Purpose = 'view'): Snapshot {
  return takeSnapshot(composeDocument(document, SaveOption.View, { purpose }));
}
