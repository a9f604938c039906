import type { Calculation, Frame, RecordRange } from '@platen/data';
import { Rect } from '@platen/raster';
import type { PageObject } from '../model/page-object';
import { SECTION_NAMES } from '../model/section';
import { ModelError } from '../model-error';
import { resultKeyOf } from './calculation';
import { membersOf, roomOf, type Section, sectionsOf } from './sections';
import { dataObjectsIn, masked, needsCompiling } from './shown-text';

/** One printing of a section: its place in `SECTION_NAMES`, its top, and a value for each of its names. */
export type Band = readonly [section: number, top: number, ...values: string[]];

/** A compiled report. It holds only text, which is never evaluated; the look comes from the design as it is drawn. */
export type FilledReport = {
  /** For each section, the objects that have a value. */
  readonly names: readonly (readonly string[])[];
  readonly pages: readonly (readonly Band[])[];
};

const [HEADER, DETAIL, SUMMARY, FOOTER] = SECTION_NAMES.keys();
const TOLERANCE = 1e-3;

/** A compiled report is saved, so it holds no password. */
const printed = (object: PageObject, text: string) =>
  object.has('password') && object.read('password') ? masked(text) : text;

/** The records on each page. The last page has room for the ReportFooter, and for that may have no records. */
function paginate(heights: readonly number[], pageRoom: number, count: number): RecordRange[] {
  const room = pageRoom - heights[HEADER] - heights[FOOTER] + TOLERANCE;
  const tallest = heights[DETAIL] > heights[SUMMARY] ? DETAIL : SUMMARY;
  if (heights[tallest] > room) {
    const fault = `PageHeader, ${SECTION_NAMES[tallest]} and PageFooter do not fit between the margins`;
    throw new ModelError('failed', `${fault}: lower the Height of one`);
  }
  const perPage = heights[DETAIL] > 0 ? Math.floor(room / heights[DETAIL]) : count;
  const pages: RecordRange[] = [[0, Math.min(perPage, count)]];
  for (let from = perPage; from < count; from += perPage) pages.push([from, Math.min(from + perPage, count)]);
  const [from, to] = pages[pages.length - 1];
  if ((to - from) * heights[DETAIL] + heights[SUMMARY] > room) pages.push([count, count]);
  return pages;
}

/**
 * Compiles a report of `count` records. A header reads the first record of its page, and a footer the last. Each object
 * in a section keeps the last Value that it had. A transaction must be running.
 */
export function fillReport(detail: Section, calculation: Calculation<PageObject>, count: number): void {
  const sections = sectionsOf(detail.document);
  const heights = sections.map((section) => section?.values.height ?? 0);
  const slots = sections.map((section) => dataObjectsIn(membersOf(section)).filter(needsCompiling));
  const room = roomOf(detail);
  const latest: (Band | undefined)[] = [];
  const pages = paginate(heights, Rect.height(room), count).map((range, index, all) => {
    const bands: Band[] = [];
    const print = (section: number, top: number, record: number) => {
      const frame: Frame<PageObject> = calculation.frame(Math.max(0, Math.min(record, count - 1)), range);
      const band: Band = [
        section,
        top,
        ...slots[section].map((object) => printed(object, calculation.text(object, frame))),
      ];
      latest[section] = band;
      bands.push(band);
    };
    const [from, to] = range;
    const topOf = (record: number) => room.y0 + heights[HEADER] + (record - from) * heights[DETAIL];
    if (heights[HEADER] > 0) print(HEADER, room.y0, from);
    for (let record = from; record < to && heights[DETAIL] > 0; record++) print(DETAIL, topOf(record), record);
    if (heights[SUMMARY] > 0 && index === all.length - 1) print(SUMMARY, topOf(to), to - 1);
    if (heights[FOOTER] > 0) print(FOOTER, room.y1 - heights[FOOTER], to - 1);
    return bands;
  });
  for (const [section, objects] of slots.entries()) {
    for (const [at, object] of objects.entries())
      object.store(resultKeyOf(object), String(latest[section]?.[2 + at] ?? ''));
  }
  const filled: FilledReport = { names: slots.map((objects) => objects.map(({ name }) => name)), pages };
  detail.store('filled', filled);
}
