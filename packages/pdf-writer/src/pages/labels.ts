// Page labels (ISO 32000-2, 12.4.2). They are tied to page indices, so they have to follow when pages come and go.
import { asDict, Dict, numberTreeEntries, type PdfDocument } from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import { buildNumberTree } from '../document/trees';

/** The index of a range's first page, and its label dictionary. */
export type LabelRange = readonly [first: number, label: Dict];

const DECIMAL = Dict.of({ S: 'D' });

/** In order of their first pages. */
export function labelRanges(document: PdfDocument): LabelRange[] {
  const entries = [...numberTreeEntries(document.catalog.dict('PageLabels'))];
  return entries.map(([first, label]): LabelRange => [first, asDict(label) ?? DECIMAL]).sort(([a], [b]) => a - b);
}

/** The last of `ranges` that starts at or before the page `index`. Some files have one for each page. */
function rangeAt(ranges: readonly LabelRange[], index: number): LabelRange | undefined {
  let low = 0;
  for (let high = ranges.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (ranges[middle][0] <= index) low = middle + 1;
    else high = middle;
  }
  return ranges[low - 1];
}

/** The label dictionary for a range that would start at the page `index`. */
function labelAt(ranges: readonly LabelRange[], index: number): Dict {
  const [first, label] = rangeAt(ranges, index) ?? [0, DECIMAL];
  return Dict.of({ S: label.name('S'), P: label.string('P'), St: (label.number('St') ?? 1) + index - first });
}

function setRanges(changes: ChangeSet, ranges: readonly LabelRange[]): void {
  const inside = ranges.filter(([first]) => first < changes.pages.count);
  changes.updateCatalog({ PageLabels: inside.length > 0 ? buildNumberTree(changes, inside) : null });
}

/** After `growth` pages were inserted at `index` (or deleted there, if negative), moves the ranges that follow. */
export function shiftLabels(changes: ChangeSet, index: number, growth: number): void {
  const ranges = labelRanges(changes);
  const isMoved = (first: number) => first > 0 && first >= index;
  if (!ranges.some(([first]) => isMoved(first))) return;
  setRanges(
    changes,
    ranges.map(([first, label]) => [isMoved(first) ? Math.max(index, first + growth) : first, label]),
  );
}

/** The labels of a run of imported pages. */
export class ImportedLabels {
  private readonly ranges: LabelRange[] = [];
  private count = 0;
  private hasLabels = false;

  /** The run starts at the page `at` of the document that receives it. */
  constructor(private readonly at: number) {}

  /** Adds the page `index` of a document that has `ranges`. A page without a label shows its new number. */
  add(ranges: readonly LabelRange[], index: number): void {
    const place = this.at + this.count++;
    const label = labelAt(ranges, ranges.length > 0 ? index : place);
    const expected = labelAt(this.ranges, place);
    const spelled = (dict: Dict) => `${dict.name('S')} ${dict.number('St')} ${dict.text('P')}`;
    if (this.ranges.length === 0 || spelled(label) !== spelled(expected)) this.ranges.push([place, label]);
    this.hasLabels ||= ranges.length > 0;
  }

  /** Once the pages are in `changes`. Its own pages keep the labels that they had. */
  commit(changes: ChangeSet): void {
    const { at, count } = this;
    const own = labelRanges(changes);
    if (count === 0 || (!this.hasLabels && own.length === 0)) return;
    setRanges(changes, [
      [0, DECIMAL],
      ...own.filter(([first]) => first < at),
      ...this.ranges,
      [at + count, labelAt(own, own.length > 0 ? at : at + count)],
      ...own.filter(([first]) => first > at).map(([first, label]): LabelRange => [first + count, label]),
    ]);
  }
}
