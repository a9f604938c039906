// Tables whose columns are kept apart by white space alone.
//
// Lines come in reading order, so columns of prose have been taken apart already. A run of lines that are split into
// phrases, each sharing a gutter with the one before, is a candidate. Its columns are grown from its phrases, starting
// with the lines that have the most, so that a heading over several columns cannot melt them together.
import type { TextLine, TextWord } from '../text/text-structure';
import { isNumeric, LIST_MARKER, lineOf, median, phrasesOf, type Row, rowOf } from './lines';
import type { Table } from './page-structure';
import { type CellDraft, type Found, slotAt, tableOf } from './tables';

// In ems.
const LONGEST_STEP = 3.2;
const WRAPPED_STEP = 1.5;
const NARROWEST_GUTTER = 0.4;
/** Phrases of this many words, on average, are prose. */
const PROSE_WORDS = 5;

interface SplitRow extends Row {
  /** From the left. */
  readonly phrases: readonly TextLine[];
}

interface Column {
  x0: number;
  x1: number;
  readonly rows: Set<SplitRow>;
}

const isSplit = (row: SplitRow) => row.phrases.length > 1;
const overlaps = (column: Column, { box }: TextLine | TextWord) => box.x0 < column.x1 && box.x1 > column.x0;
const meanWords = (lines: readonly TextLine[]) =>
  lines.reduce((sum, line) => sum + line.words.length, 0) / lines.length;

/** Puts side by side again the short columns that were painted, and so read, one after the other. */
function rejoinColumns(rows: readonly Row[]): Row[] {
  const result: Row[] = [];
  for (let index = 0; index < rows.length; ) {
    const isBeside = (left: Row, right: Row | undefined) =>
      right?.angle === 0 && left.angle === 0 && Math.abs(left.v - right.v) < 0.3 * left.size && right.u0 > left.u1;
    const from = result.findLastIndex((row) => isBeside(row, rows[index]));
    const before = from < 0 ? [] : result.slice(from);
    let count = 0;
    while (count < before.length && isBeside(before[count], rows[index + count])) count++;
    const after = rows.slice(index, index + count).map(({ line }) => line);
    if (count >= 3 && count >= before.length - 1 && meanWords(after) <= 2) {
      for (const [at, { words }] of after.entries()) {
        result[from + at] = rowOf(lineOf([...before[at].line.words, ...words]), before[at].order);
      }
      index += count;
    } else result.push(rows[index++]);
  }
  return result;
}

function sharesGutter(above: SplitRow, below: SplitRow): boolean {
  const gutters = ({ phrases }: SplitRow) => phrases.slice(1).map(({ box }, index) => [phrases[index].box.x1, box.x0]);
  const others = gutters(below);
  const shared = gutters(above).filter(([from, to]) =>
    others.some(([start, end]) => Math.min(to, end) - Math.max(from, start) > NARROWEST_GUTTER * above.size),
  );
  return shared.length * 2 >= Math.min(above.phrases.length - 1, others.length);
}

/** The lines from `start` on that may be one table. */
function runFrom(rows: readonly SplitRow[], start: number): SplitRow[] {
  let last = start;
  let end = start + 1;
  for (let index = start + 1; index < rows.length && index <= last + 3; index++) {
    const [row, above, split] = [rows[index], rows[index - 1], rows[last]];
    const step = (row.v - above.v) / Math.max(row.size, above.size);
    if (row.angle !== 0 || step <= 0 || step > LONGEST_STEP) break;
    if (isSplit(row)) {
      if (!sharesGutter(split, row)) break;
      last = index;
      end = index + 1;
      continue;
    }
    const beneath = split.phrases.filter(({ box }) => box.x0 < row.u1 && box.x1 > row.u0);
    if (beneath.length > 1) break;
    // The last row's own wrapped lines belong to the table, but what starts at its left edge may be the next paragraph.
    if (end === index && step < WRAPPED_STEP && beneath.length === 1 && beneath[0] !== split.phrases[0]) end++;
  }
  return rows.slice(start, end);
}

function columnsOf(rows: readonly SplitRow[]): Column[] {
  const columns: Column[] = [];
  // Of rows with as many phrases the last go first, since headings stand at the top.
  for (const row of rows.filter(isSplit).sort((a, b) => b.phrases.length - a.phrases.length || b.v - a.v)) {
    for (const phrase of row.phrases) {
      const met = columns.filter((column) => overlaps(column, phrase));
      const { x0, x1 } = phrase.box;
      if (met.length === 0) columns.push({ x0, x1, rows: new Set([row]) });
      else if (met.length === 1) widen(met[0], { x0, x1, rows: new Set([row]) });
    }
  }
  // A heading need not stand right over its figures.
  const merged: Column[] = [];
  for (const column of columns.sort((a, b) => a.x0 - b.x0)) {
    const last = merged.at(-1);
    const isApart = last && ![...column.rows].some((row) => last.rows.has(row));
    if (isApart && Math.min(last.rows.size, column.rows.size) === 1) widen(last, column);
    else merged.push(column);
  }
  return merged;
}

function widen(column: Column, other: Column): void {
  column.x0 = Math.min(column.x0, other.x0);
  column.x1 = Math.max(column.x1, other.x1);
  for (const row of other.rows) column.rows.add(row);
}

/** Splits a phrase where a full cell nearly touches the next: a word then starts just where a column does. */
function splitAtColumns(phrase: TextLine, columns: readonly Column[]): TextLine[] {
  const groups: TextWord[][] = [];
  for (const word of phrase.words) {
    if (groups.length === 0 || columns.some(({ x0 }) => Math.abs(word.box.x0 - x0) < 0.5)) groups.push([]);
    groups[groups.length - 1].push(word);
  }
  return groups.map(lineOf);
}

/** The cells of one line that have text. Their `row` is not set yet. */
function cellsOf({ phrases }: SplitRow, columns: readonly Column[], edges: readonly number[]): CellDraft[] {
  const cells: CellDraft[] = [];
  for (const phrase of phrases.flatMap((whole) => splitAtColumns(whole, columns))) {
    const first = columns.findIndex((column) => overlaps(column, phrase));
    let column = first < 0 ? slotAt(edges, (phrase.box.x0 + phrase.box.x1) / 2) : first;
    const end =
      1 +
      Math.max(
        column,
        columns.findLastIndex((other) => overlaps(other, phrase)),
      );
    let line = phrase;
    const last = cells.at(-1);
    if (last && last.column + last.columnSpan > column) {
      cells.pop();
      column = last.column;
      line = lineOf([...last.lines[0].words, ...phrase.words]);
    }
    cells.push({ row: 0, column, rowSpan: 1, columnSpan: Math.max(1, end - column), lines: [line] });
  }
  return cells;
}

/** Gathers lines into records: a line that only goes on with a few cells of the one above joins it. */
function recordsOf(rows: readonly SplitRow[], columns: readonly Column[], edges: readonly number[]): CellDraft[][] {
  const steps = rows.map((row, index) => row.v - (rows[index - 1]?.v ?? row.v));
  const usualStep = median(steps.filter((_, index) => index > 0 && isSplit(rows[index])));
  const records: CellDraft[][] = [];
  rows.forEach((row, index) => {
    const cells = cellsOf(row, columns, edges);
    const above = cells.map(({ column }) => records.at(-1)?.find((cell) => cell.column === column));
    const isWrapped =
      steps[index] < WRAPPED_STEP * row.size &&
      (steps[index] < 0.85 * usualStep || (cells[0].column > 0 && cells.length * 2 <= columns.length)) &&
      cells.every(({ lines }, at) => above[at] && !isNumeric(lines[0].text));
    if (isWrapped) cells.forEach(({ lines }, at) => void above[at]?.lines.push(...lines));
    else records.push(cells);
  });
  return records;
}

/** Lists, prose that stands side by side, and loosely justified lines are split too. */
function isTable(records: readonly CellDraft[][], columns: readonly Column[]): boolean {
  const full = records.filter((cells) => cells.length > 1);
  if (columns.length < 2 || full.length < (columns.length > 2 ? 2 : 3)) return false;
  const cells = full.flat();
  const stacks = columns.map((_, index) => cells.flatMap(({ column, lines }) => (column === index ? lines[0] : [])));
  const isList = columns.length === 2 && stacks[0].every(({ text }) => LIST_MARKER.test(text));
  const isProse = stacks.every((stack) => meanWords(stack) >= PROSE_WORDS);
  const spanning = cells.filter(({ columnSpan }) => columnSpan > 1).length;
  const agreed = columns.filter(({ rows }) => rows.size > 1).length;
  return !isList && !isProse && spanning * 4 < cells.length && agreed * 3 >= columns.length * 2;
}

/** Edges around stretches: half way between each two. */
function edgesAround(stretches: readonly (readonly [from: number, to: number])[]): number[] {
  const edges = stretches.map(([from], index) => (from + (stretches[index - 1]?.[1] ?? from)) / 2);
  return [...edges, stretches[stretches.length - 1][1]];
}

function tableFrom(rows: readonly SplitRow[]): Table | undefined {
  if (rows.length < 2) return undefined;
  const columns = columnsOf(rows);
  const columnEdges = edgesAround(columns.map(({ x0, x1 }) => [x0, x1]));
  const records = recordsOf(rows, columns, columnEdges);
  if (!isTable(records, columns)) return undefined;
  const heights = records.map((cells) => {
    const boxes = cells.flatMap(({ lines }) => lines.map(({ box }) => box));
    return [Math.min(...boxes.map(({ y0 }) => y0)), Math.max(...boxes.map(({ y1 }) => y1))] as const;
  });
  const drafts = records.flatMap((cells, row) =>
    columns.flatMap((_, column): CellDraft[] => {
      const cell = cells.find((each) => each.column <= column && column < each.column + each.columnSpan);
      if (!cell) return [{ row, column, rowSpan: 1, columnSpan: 1, lines: [] }];
      return cell.column === column ? [{ ...cell, row }] : [];
    }),
  );
  return tableOf(columnEdges, edgesAround(heights), drafts, false);
}

/** The tables among lines in reading order, and the lines that belong to none. */
export function findAlignedTables(lines: readonly Row[]): { tables: Found<Table>[]; rest: Row[] } {
  const rows = rejoinColumns(lines).map((row) => ({
    ...row,
    phrases: row.angle === 0 ? phrasesOf(row.line).sort((a, b) => a.box.x0 - b.box.x0) : [row.line],
  }));
  const tables: Found<Table>[] = [];
  const rest: Row[] = [];
  for (let index = 0; index < rows.length; ) {
    const run = isSplit(rows[index]) ? runFrom(rows, index) : [rows[index]];
    const element = tableFrom(run);
    if (element) tables.push({ element, order: run[0].order });
    else rest.push(...run);
    index += run.length;
  }
  return { tables, rest };
}
