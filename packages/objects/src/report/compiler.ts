import type { EditableDocument } from '../document/editable-document';
import type { Compiler } from '../model/hooks';
import { calculationOf, resultKeyOf } from './calculation';
import { fillReport } from './fill-report';
import { RecordFeed } from './record-feed';
import { type Section, sectionsOf } from './sections';
import { type DataObject, dataObjectsIn, needsCompiling } from './shown-text';
import { withData } from './with-data';

const detailOf = (document: EditableDocument) => sectionsOf(document).find((section) => section?.name === 'Detail');

function clear(objects: readonly DataObject[]): void {
  for (const object of objects) object.store(resultKeyOf(object), '');
}

/** Gives each object its Value, and returns how many records have then been fetched. */
function compute(document: EditableDocument, objects: readonly DataObject[], detail: Section | undefined): number {
  const feed = document.service(RecordFeed);
  if (detail) feed.refresh();
  return withData((data) => {
    const calculation = calculationOf(data, document);
    const records = feed.isConnected ? feed.records(data) : undefined;
    const fetched = detail ? (records?.count ?? 0) : feed.fetched + (records?.at(feed.fetched) ? 1 : 0);
    const frame = calculation.frame(detail ? 0 : Math.max(0, fetched - 1));
    const once = objects.filter((object) => !detail || !(object.parent ?? object).section);
    const texts = once.map((object) => calculation.text(object, frame));
    // Without a source the Detail is printed once, as a sample of itself.
    if (detail) fillReport(detail, calculation, records ? fetched : 1);
    for (const [at, object] of once.entries()) object.store(resultKeyOf(object), texts[at]);
    return fetched;
  });
}

/** Computes formulas with the next record, or a report with all of them. A record is used up only if that works. */
export const REPORT_COMPILER: Compiler = {
  compile(document) {
    const objects = dataObjectsIn(document.objects.allOwn());
    const wanted = objects.filter(needsCompiling);
    const detail = detailOf(document);
    const feed = document.service(RecordFeed);
    clear(objects.filter((object) => !needsCompiling(object)));
    if (wanted.length > 0 || detail || feed.isConnected) feed.fetched = compute(document, wanted, detail);
    document.spans.reconsiderAll();
  },

  restore(document) {
    clear(dataObjectsIn(document.objects.allOwn()));
    detailOf(document)?.store('filled', null);
    document.spans.reconsiderAll();
  },
};
