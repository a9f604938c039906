// The ways in to tables, reports and data from outside the package. They load them on first use.
import type { Conventions, DataError } from '@platen/data';
import type { EditableDocument } from '../document/editable-document';
import { editing } from '../editing.platform';
import type { TABLE_COMMANDS } from '../table/commands';
import type { RecordFeed } from './record-feed';

/** Makes a blank document a table between its margins, whose cells are `Cells[r,c]`. */
export function initTable(document: EditableDocument, rows: number, columns: number): void {
  editing().initTable(document, rows, columns);
}

/** Makes a blank document a report, with its sections. */
export function initReport(document: EditableDocument): void {
  editing().initReport(document);
}

/** What can be done with selected cells, by name. */
export function tableCommands(): typeof TABLE_COMMANDS {
  return editing().TABLE_COMMANDS;
}

/** A document's records, and how far they have been fetched. */
export function recordFeedOf(document: EditableDocument): RecordFeed {
  return document.service(editing().RecordFeed);
}

/** How a document has data read, where that could be read two ways. */
export function dataConventionsOf(document: EditableDocument): Conventions {
  return editing().conventionsOf(document);
}

/** An error's message, naming the document's attribute for any setting that would mend it. */
export function explainDataError(error: DataError): string {
  return editing().explain(error);
}
