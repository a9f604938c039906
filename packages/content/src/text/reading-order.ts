// Puts fragments in the order in which a person reads them.
//
// The method is a recursive cut along white space. Fragments are gathered into bands, the horizontal strips that hold
// text. Neighbouring bands form a section for as long as a gutter runs through all of them. A section is split at the
// gutters that part columns, and each column is ordered in the same way. What cannot be split is read row by row, which
// is also right for tables: a table's gutters are told from those between columns by its cells being short and, nearly
// always, by being painted across rather than down.
import type { Fragment } from './glyph-list';

/** Fragments on one baseline, from the start of the line. */
export type Row = Fragment[];

/** A stretch along the line that holds text. */
interface Span {
  u0: number;
  u1: number;
}

interface Band {
  readonly fragments: Fragment[];
  readonly top: number;
  bottom: number;
  spans: Span[];
}

// Distances in ems.
const ABOVE_BASELINE = 0.7;
const BELOW_BASELINE = 0.15;
const NARROWEST_GUTTER = 0.7;
/** A gap this tall across the whole section sets a title or a footer apart from the columns. */
const SECTION_GAP = 1.8;
const PARAGRAPH_STEP = 1.6;

/** Lines of this many glyphs, on average, are prose. */
const PROSE_LENGTH = 28;
const DEEPEST_CUT = 12;

const topOf = (fragment: Fragment) => fragment.v - ABOVE_BASELINE * fragment.size;
const byStart = (a: Span, b: Span) => a.u0 - b.u0;

/** Two lists that are in order along the line, as one. */
function merged(first: readonly Span[], second: readonly Span[]): Span[] {
  const all = new Array<Span>(first.length + second.length);
  for (let a = 0, b = 0; a + b < all.length; ) {
    const takesFirst = b === second.length || (a < first.length && first[a].u0 <= second[b].u0);
    all[a + b] = takesFirst ? first[a++] : second[b++];
  }
  return all;
}

const isInOrder = (stretches: readonly Span[]) => stretches.every(({ u0 }, i) => i === 0 || stretches[i - 1].u0 <= u0);

/** Joins stretches that are closer than `gutter`. */
function spansOf(stretches: readonly Span[], gutter: number): Span[] {
  const spans: Span[] = [];
  let last: Span | undefined;
  for (const { u0, u1 } of isInOrder(stretches) ? stretches : stretches.toSorted(byStart)) {
    if (last && u0 - last.u1 < gutter) {
      last.u1 = Math.max(last.u1, u1);
    } else {
      last = { u0, u1 };
      spans.push(last);
    }
  }
  return spans;
}

/** `fragments` are sorted by their tops. */
function bandsOf(fragments: readonly Fragment[], gutter: number): Band[] {
  const bands: Band[] = [];
  let band: Band | undefined;
  for (const fragment of fragments) {
    const top = topOf(fragment);
    if (!band || top >= band.bottom) {
      band = { fragments: [], top, bottom: top, spans: [] };
      bands.push(band);
    }
    band.fragments.push(fragment);
    band.bottom = Math.max(band.bottom, fragment.v + BELOW_BASELINE * fragment.size);
  }
  for (const each of bands) each.spans = spansOf(each.fragments, gutter);
  return bands;
}

/** Merges each band into the one above while they share a gutter. */
function sectionsOf(bands: readonly Band[], em: number): Band[] {
  const sections: Band[] = [];
  let section: Band | undefined;
  for (const band of bands) {
    const spans = section ? spansOf(merged(section.spans, band.spans), NARROWEST_GUTTER * em) : [];
    const areBothSplit = section && section.spans.length > 1 && band.spans.length > 1;
    if (section && spans.length > 1 && (areBothSplit || band.top - section.bottom < SECTION_GAP * em)) {
      for (const fragment of band.fragments) section.fragments.push(fragment);
      section.bottom = band.bottom;
      section.spans = spans;
    } else {
      section = band;
      sections.push(band);
    }
  }
  return sections;
}

function sharesBaseline(a: Fragment, b: Fragment): boolean {
  const small = Math.min(a.size, b.size);
  return Math.abs(a.v - b.v) < 0.5 * Math.min(Math.max(a.size, b.size), 1.6 * small);
}

function isProse(fragments: readonly Fragment[]): boolean {
  const glyphs = fragments.reduce((sum, { start, end }) => sum + end - start, 0);
  return fragments.length >= 4 && glyphs >= PROSE_LENGTH * fragments.length;
}

/** Whether the gutter between two neighbouring stacks of fragments parts columns, rather than cells. */
function partsColumns(before: readonly Fragment[], after: readonly Fragment[], stacks: number): boolean {
  if (isProse(before) && isProse(after)) return true;
  if (stacks > 3 && !isProse(before) && !isProse(after)) return false;
  const byOrder = new Map(after.map((fragment) => [fragment.order, fragment]));
  let paintedAcross = 0;
  for (const fragment of before) {
    const neighbour = byOrder.get(fragment.order + 1) ?? byOrder.get(fragment.order - 1);
    if (neighbour && sharesBaseline(fragment, neighbour)) paintedAcross++;
  }
  return paintedAcross * 2 < Math.min(before.length, after.length);
}

function columnsOf({ fragments, spans }: Band): Fragment[][] {
  if (spans.length === 1) return [fragments];
  const stacks: Fragment[][] = spans.map(() => []);
  for (const fragment of fragments) {
    let low = 0;
    for (let high = spans.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (spans[middle].u0 <= fragment.u0) low = middle;
      else high = middle - 1;
    }
    stacks[low].push(fragment);
  }
  const columns = [[stacks[0]]];
  for (let i = 1; i < stacks.length; i++) {
    if (partsColumns(stacks[i - 1], stacks[i], stacks.length)) columns.push([stacks[i]]);
    else columns[columns.length - 1].push(stacks[i]);
  }
  return columns.length === 1 ? [fragments] : columns.map((column) => column.flat());
}

/** Fragments by baseline, from the top. */
export function rowsOf(fragments: readonly Fragment[]): Row[] {
  if (fragments.length === 1) return [[fragments[0]]];
  const rows: Row[] = [];
  let largest: Fragment | undefined;
  for (const fragment of fragments.toSorted((a, b) => a.v - b.v)) {
    if (largest && sharesBaseline(largest, fragment)) {
      rows[rows.length - 1].push(fragment);
      if (fragment.size > largest.size) largest = fragment;
    } else {
      rows.push([fragment]);
      largest = fragment;
    }
  }
  for (const row of rows) if (!isInOrder(row)) row.sort(byStart);
  return rows;
}

/** Rows, grouped into blocks as they are added. */
class Blocks {
  readonly list: Row[][] = [];
  private last: Fragment | undefined = undefined;

  add(row: Row): void {
    const [first] = row;
    const { last } = this;
    const step = last ? (first.v - last.v) / Math.max(first.size, last.size) : -1;
    const isAlike = last && Math.abs(Math.log(first.size / last.size)) < 0.15;
    if (isAlike && step > 0 && step < PARAGRAPH_STEP) this.list[this.list.length - 1].push(row);
    else this.list.push([row]);
    this.last = first;
  }

  end(): void {
    this.last = undefined;
  }
}

/** The size of the body text: the mean over glyphs. */
function typicalSize(fragments: readonly Fragment[]): number {
  let sum = 0;
  let glyphs = 0;
  for (const { start, end, size } of fragments) {
    sum += size * (end - start);
    glyphs += end - start;
  }
  return sum / glyphs;
}

function cut(fragments: Fragment[], blocks: Blocks, isRightToLeft: boolean, depth: number): void {
  const em = typicalSize(fragments);
  fragments.sort((a, b) => topOf(a) - topOf(b));
  for (const section of sectionsOf(bandsOf(fragments, NARROWEST_GUTTER * em), em)) {
    const columns = depth < DEEPEST_CUT ? columnsOf(section) : [section.fragments];
    if (columns.length === 1) {
      for (const row of rowsOf(section.fragments)) blocks.add(row);
      continue;
    }
    for (const column of isRightToLeft ? columns.reverse() : columns) {
      blocks.end();
      cut(column, blocks, isRightToLeft, depth + 1);
    }
    blocks.end();
  }
}

/** Fragments by the direction that they run in, the commonest first. */
export function byDirection(fragments: readonly Fragment[]): Fragment[][] {
  const groups = new Map<number, { glyphs: number; readonly fragments: Fragment[] }>();
  for (const fragment of fragments) {
    const group = groups.get(fragment.angle) ?? { glyphs: 0, fragments: [] };
    groups.set(fragment.angle, group);
    group.glyphs += fragment.end - fragment.start;
    group.fragments.push(fragment);
  }
  return [...groups.values()].sort((a, b) => b.glyphs - a.glyphs).map((group) => group.fragments);
}

/** A page's blocks in reading order. In a right-to-left page, the rightmost column comes first. */
export function readingOrder(fragments: readonly Fragment[], isRightToLeft: boolean): Row[][] {
  const blocks = new Blocks();
  for (const group of byDirection(fragments)) {
    cut(group, blocks, isRightToLeft, 0);
    blocks.end();
  }
  return blocks.list;
}
