import { EditableDocument, type HostSource, initReport, initTable, recordFeedOf } from '@platen/objects';
import { integerArgument } from '../arguments';
import type { Control } from '../control';
import { invalidArgument } from '../errors';
import { reset } from '../files/open';

/** The document that is open gives way only once the new one is ready, with nothing in it to undo. */
function startWith(control: Control, prepare: (document: EditableDocument) => void): void {
  const document = EditableDocument.blank(control.environment, control.paper);
  prepare(document);
  document.history.isModified = false;
  document.history.forget();
  reset(control, document);
}

export function newTable(control: Control, rows: unknown, columns: unknown): void {
  startWith(control, (document) =>
    initTable(document, integerArgument('rows', rows), integerArgument('columns', columns)),
  );
}

export function newReport(control: Control): void {
  startWith(control, initReport);
}

export function setHostSource({ document }: Control, source: HostSource | null | undefined): void {
  const isUsable = (given: HostSource) =>
    typeof given === 'object' && ('open' in given ? typeof given.open === 'function' : Symbol.iterator in given);
  if (source !== null && source !== undefined && !isUsable(source)) {
    throw invalidArgument('DataSourceEx takes an iterable of records, an object with a method open(table), or null');
  }
  recordFeedOf(document).host = source ?? undefined;
}
