import { type ChangeSet, type Snapshot, takeSnapshot } from '@platen/pdf-writer';
import type { Purpose } from '../compose/output';
import { editing } from '../editing.platform';
import type { EditableDocument } from './editable-document';
import { SaveOption } from './mode';

/**
 * The document as a plain PDF, ready for the writer: a fork in which changed pages have been turned into content, or
 * the document's own change set where there is nothing to turn. Do not change it. The document stays as it was.
 */
export function composeDocument(document: EditableDocument, option: SaveOption, purpose: Purpose = 'save'): ChangeSet {
  const needsDesignData = option === SaveOption.Design || (option === SaveOption.All && document.hasSettings);
  if (!needsDesignData && !document.hasDesign) return document.changes;
  const { Composer, Output } = editing();
  const output = new Output(document, document.changes.fork(), purpose);
  new Composer(output, option).composeDocument();
  return output.changes;
}

/** The edits as plain data. With the file's own bytes, `restoreSnapshot` lets a worker draw the document as it looks. */
export function snapshotOf(document: EditableDocument, purpose: Purpose = 'view'): Snapshot {
  return takeSnapshot(composeDocument(document, SaveOption.View, purpose));
}
