// Tables whose cells are parted by lines.
//
// Rules that hang together give a grid of slots. Two neighbouring slots are one cell where no rule runs between them,
// unless the text itself keeps them apart. A grid is a table if text fills enough of it, and no cell holds a page of prose.
import { Rect } from '@platen/raster';
import type { TextLine, TextWord } from '../text/text-structure';
import { isNumeric, lineOf, PHRASE_GAP, type Row, rowOf } from './lines';
import type { Table } from './page-structure';
import { latticesOf, type Rule, type Ruling, reaches, TOLERANCE } from './rules';
import { type CellDraft, type Found, slotAt, tableOf } from './tables';

const MOST_SLOTS = 50_000;
/** The share of a table's cells that have text, at least. A chart's grid has less. */
const LEAST_FILLED = 0.15;
const MOST_LINES_IN_CELL = 15;
/** Rules that are closer than this many points have no cell between them. */
const NARROWEST_CELL = 4;

/** A word, and the line that it came from. */
interface Entry {
  readonly word: TextWord;
  readonly row: Row;
}

const middleX = ({ box }: TextWord) => (box.x0 + box.x1) / 2;
const middleY = ({ box }: TextWord) => (box.y0 + box.y1) / 2;

/** Where `rules` lie, and where the `crossing` ones end: a table may have no frame. */
function edgesOf(rules: readonly Rule[], crossing: readonly Rule[]): number[] {
  const from = crossing.reduce((least, rule) => Math.min(least, rule.from), Infinity);
  const to = crossing.reduce((most, rule) => Math.max(most, rule.to), -Infinity);
  const edges: number[] = [];
  for (const at of rules.map((rule) => rule.at).sort((a, b) => a - b)) {
    if (at - (edges.at(-1) ?? -Infinity) >= NARROWEST_CELL) edges.push(at);
  }
  if (edges[0] - from > 2 * NARROWEST_CELL) edges.unshift(from);
  if (to - edges[edges.length - 1] > 2 * NARROWEST_CELL) edges.push(to);
  return edges;
}

/** Entries by baseline, from the top. */
function byBaseline(entries: readonly Entry[]): Entry[][] {
  const groups: Entry[][] = [];
  let last: Row | undefined;
  for (const entry of entries.toSorted((a, b) => a.row.angle - b.row.angle || a.row.v - b.row.v)) {
    if (!last || last.angle !== entry.row.angle || entry.row.v - last.v > 0.4 * last.size) groups.push([]);
    groups[groups.length - 1].push(entry);
    last = entry.row;
  }
  return groups;
}

/** The edges between the lines of a band that holds several records with no rule between them. */
function recordEdges(entries: readonly Entry[], columnEdges: readonly number[]): number[] {
  const lines = byBaseline(entries);
  const columnOf = ({ word }: Entry) => slotAt(columnEdges, middleX(word));
  // Wrapped text seldom has a figure, or a lone word in its first column, on every line.
  const hasKey = (line: Entry[]) =>
    line.some(({ word }) => isNumeric(word.text)) || line.filter((entry) => columnOf(entry) === 0).length === 1;
  const isRecord = (line: Entry[]) => line.some((entry) => columnOf(entry) !== columnOf(line[0])) && hasKey(line);
  const records = lines.filter(isRecord);
  if (records.length < 4 || records.length < 0.6 * lines.length) return [];
  return records.filter((line) => line !== lines[0]).map(([{ row }]) => row.v - 0.9 * row.size);
}

class Grid {
  readonly rowEdges: number[];
  private readonly slots = new Map<number, Entry[]>();
  /** For each edge, the rules that lie on it. */
  private readonly across: Rule[][];
  private readonly down: Rule[][];

  constructor(
    lattice: Ruling,
    readonly columnEdges: number[],
    ruledEdges: number[],
    entries: readonly Entry[],
  ) {
    const bands: Entry[][] = ruledEdges.map(() => []);
    for (const entry of entries) bands[slotAt(ruledEdges, middleY(entry.word))].push(entry);
    const unruled = bands.flatMap((band) => recordEdges(band, columnEdges));
    const across = [...lattice.across, ...unruled.map((at) => ({ at, from: -Infinity, to: Infinity }))];
    this.rowEdges = [...ruledEdges, ...unruled].sort((a, b) => a - b);
    const lyingOn = (rules: Rule[]) => (at: number) => rules.filter((rule) => Math.abs(rule.at - at) < NARROWEST_CELL);
    this.across = this.rowEdges.map(lyingOn(across));
    this.down = columnEdges.map(lyingOn(lattice.down));
    for (const entry of entries) {
      const key = this.key(slotAt(this.rowEdges, middleY(entry.word)), slotAt(columnEdges, middleX(entry.word)));
      const slot = this.slots.get(key) ?? [];
      this.slots.set(key, slot);
      slot.push(entry);
    }
  }

  cells(): CellDraft[] {
    const [rows, columns] = [this.rowEdges.length - 1, this.columnEdges.length - 1];
    /** For each column, the first row that no cell has taken. */
    const free = new Array<number>(columns).fill(0);
    const cells: CellDraft[] = [];
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        if (free[column] > row) continue;
        const spanned = [column];
        for (let next = column + 1; next < columns && free[next] <= row && !this.isPartedLeft(row, next); next++) {
          spanned.push(next);
        }
        let end = row + 1;
        while (end < rows && this.continuesInto(end, spanned)) end++;
        free.fill(end, column, column + spanned.length);
        cells.push({
          row,
          column,
          rowSpan: end - row,
          columnSpan: spanned.length,
          lines: this.linesIn(row, end, spanned),
        });
      }
    }
    return cells;
  }

  private key(row: number, column: number): number {
    return row * this.columnEdges.length + column;
  }

  private entriesAt(row: number, column: number): Entry[] {
    return this.slots.get(this.key(row, column)) ?? [];
  }

  private isPartedLeft(row: number, column: number): boolean {
    const middle = (this.rowEdges[row] + this.rowEdges[row + 1]) / 2;
    if (this.down[column].some((rule) => reaches(rule, middle))) return true;
    const [before, after] = [this.entriesAt(row, column - 1), this.entriesAt(row, column)];
    if (before.length === 0 || after.length === 0) return false;
    const end = before.reduce((most, { word }) => Math.max(most, word.box.x1), -Infinity);
    return after.every(({ word, row: { size } }) => word.box.x0 - end > PHRASE_GAP * size);
  }

  private continuesInto(row: number, columns: readonly number[]): boolean {
    return columns.every((column, index) => {
      const middle = (this.columnEdges[column] + this.columnEdges[column + 1]) / 2;
      return !this.across[row].some((rule) => reaches(rule, middle)) && !(index > 0 && this.isPartedLeft(row, column));
    });
  }

  private linesIn(from: number, to: number, columns: readonly number[]): TextLine[] {
    const entries: Entry[] = [];
    for (let row = from; row < to; row++) entries.push(...columns.flatMap((column) => this.entriesAt(row, column)));
    const place = ({ word, row }: Entry) => row.line.words.indexOf(word);
    return byBaseline(entries).map((line) =>
      lineOf(line.sort((a, b) => a.row.order - b.row.order || place(a) - place(b)).map(({ word }) => word)),
    );
  }
}

function isTable(cells: readonly CellDraft[]): boolean {
  const filled = cells.filter(({ lines }) => lines.length > 0);
  const [first] = filled;
  return (
    filled.length >= Math.max(2, LEAST_FILLED * cells.length) &&
    (cells.some(({ row }) => row > 0) || (cells.length > 2 && filled.length === cells.length)) &&
    filled.some(({ column }) => column !== first.column) &&
    filled.every(({ lines }) => lines.length <= MOST_LINES_IN_CELL)
  );
}

/** The ruled tables of a page, and its lines without the words that those hold. */
export function findRuledTables(rows: readonly Row[], ruling: Ruling): { tables: Found<Table>[]; rest: Row[] } {
  const tables: Found<Table>[] = [];
  const taken = new Set<TextWord>();
  const all = rows.flatMap((row) => row.line.words.map((word) => ({ word, row })));
  for (const lattice of latticesOf(ruling)) {
    const [xs, ys] = [edgesOf(lattice.down, lattice.across), edgesOf(lattice.across, lattice.down)];
    if (xs.length < 3 || ys.length < 2 || xs.length * ys.length > MOST_SLOTS) continue;
    const box = Rect.expand(Rect.of(xs[0], ys[0], xs[xs.length - 1], ys[ys.length - 1]), -TOLERANCE / 2);
    const holds = (x: number, y: number) => Rect.contains(box, Rect.of(x, y, x, y));
    const entries = all.filter(({ word }) => !taken.has(word) && holds(middleX(word), middleY(word)));
    const grid = new Grid(lattice, xs, ys, entries);
    const cells = grid.cells();
    if (!isTable(cells)) continue;
    for (const { word } of entries) taken.add(word);
    tables.push({ element: tableOf(xs, grid.rowEdges, cells, true), order: entries[0].row.order });
  }
  const rest = rows.flatMap((row) => {
    const words = row.line.words.filter((word) => !taken.has(word));
    return words.length === row.line.words.length ? row : words.length > 0 ? rowOf(lineOf(words), row.order) : [];
  });
  return { tables, rest };
}
