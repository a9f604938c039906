import type { EditableDocument } from '../document/editable-document';
import { Mode } from '../document/mode';
import { calculationOf, resultKeyOf } from './calculation';
import { fillReport } from './fill-report';
import { RecordFeed } from './record-feed';
import { type Section, sectionsOf } from './sections';
import { type DataObject, dataObjectsIn, needsCompiling } from './shown-text';
import { orWarn, withData } from './with-data';

const detailOf = (document: EditableDocument) => sectionsOf(document).find((section) => section?.name === 'Detail');

function clear(objects: readonly DataObject[]): void {
  for (const object of objects) object.store(resultKeyOf(object), '');
}

/** Gives each object its Value, and returns how many records have then been fetched. */
function compute(
  document: EditableDocument,
  objects: readonly DataObject[],
  detail: Section | undefined,
  fetches: boolean,
): number {
  const feed = document.service(RecordFeed);
  if (detail) feed.refresh();
  return withData((data) => {
    const calculation = calculationOf(data, document);
    const records = feed.isConnected ? feed.records(data) : undefined;
    const fetched = detail ? (records?.count ?? 0) : feed.fetched + (fetches && records?.at(feed.fetched) ? 1 : 0);
    const frame = calculation.frame(detail ? 0 : Math.max(0, fetched - 1));
    const once = objects.filter((object) => !detail || !(object.parent ?? object).section);
    const texts = once.map((object) => calculation.text(object, frame));
    // Without a source the Detail is printed once, as a sample of itself.
    if (detail) fillReport(detail, calculation, records ? fetched : 1);
    for (const [at, object] of once.entries()) object.store(resultKeyOf(object), texts[at]);
    return fetched;
  });
}

/**
 * Computes formulas, or a report with all of its records. With `fetches` the formulas get the next record, which is used
 * up only if that works. A transaction must be running.
 */
export function compile(document: EditableDocument, fetches = true): void {
  const objects = dataObjectsIn(document.objects.allOwn());
  const wanted = objects.filter(needsCompiling);
  const detail = detailOf(document);
  const feed = document.service(RecordFeed);
  clear(objects.filter((object) => !needsCompiling(object)));
  if (wanted.length > 0 || detail || (fetches && feed.isConnected))
    feed.fetched = compute(document, wanted, detail, fetches);
  document.spans.reconsiderAll();
}

/** Has Design show the design, and every other mode the results for the record in hand. A transaction must be running. */
export function followMode(document: EditableDocument): void {
  if (document.mode === Mode.Design) {
    clear(dataObjectsIn(document.objects.allOwn()));
    detailOf(document)?.store('filled', null);
  } else orWarn(document, () => document.transactions.run(() => compile(document, false)));
  document.spans.reconsiderAll();
}
