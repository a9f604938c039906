// Changes of a table's rows, columns and merges. A transaction must be running.
import { ModelError } from '../model-error';
import { type Cell, MOST_COLUMNS, MOST_ROWS, type Table } from './attributes';
import type { Area, Grid } from './grid';
import { sharesOf, TableLayout } from './table-layout';

/** What a column starts with, in points, in a table that has no width yet. */
const FIRST_COLUMN_WIDTH = 72;

const DIRECTIONS = {
  rows: { ids: 'rowIds', start: 'row', end: 'endRow', span: 'rowSpan', most: MOST_ROWS },
  columns: { ids: 'columnIds', start: 'column', end: 'endColumn', span: 'columnSpan', most: MOST_COLUMNS },
} as const;

export type Direction = keyof typeof DIRECTIONS;

/** The keys of the parts in some rows or columns, found through whichever are fewer: the places, or the parts. */
function keysIn(grid: Grid, direction: Direction, from: number, to: number): number[] {
  const { table, columns } = grid;
  if (direction === 'rows' && (to - from) * columns.count < table.parts.size) {
    return Array.from({ length: to - from }, (_, offset) => [
      grid.rowKey(from + offset),
      ...Array.from({ length: columns.count }, (_, column) => grid.cellKey(from + offset, column)),
    ]).flat();
  }
  const indexOf = (key: number) => (direction === 'rows' ? grid.rowOf(key) : key < 0 ? -1 : grid.columnOf(key));
  const keys = from < to ? Array.from(table.parts, ([key]) => Number(key)) : [];
  return keys.filter((key) => indexOf(key) >= from && indexOf(key) < to);
}

/** A merged cell grows with what is put inside it, and shrinks with what is taken out. */
function resizeMerges(grid: Grid, direction: Direction, index: number, removed: number, added: number): void {
  if (index === grid[direction].count) return;
  const { start, end, span } = DIRECTIONS[direction];
  for (const merge of direction === 'rows' ? grid.mergesOn(index) : grid.allMerges) {
    if (merge[start] >= index || merge[end] <= index) continue;
    const cell = grid.cellAt(merge.row, merge.column);
    const length = merge[end] - merge[start] + added - Math.min(removed, merge[end] - index);
    cell?.store(span, Math.min(length, cell.attributes[span].max ?? length));
  }
}

/** Takes `removed` rows or columns out at `index`, from 0, and puts `added` blank ones there. The box stays. */
export function splice(table: Table, direction: Direction, index: number, removed: number, added: number): void {
  const grid = TableLayout.gridOf(table);
  const axis = grid[direction];
  const { ids, most } = DIRECTIONS[direction];
  const count = axis.count + added - removed;
  if (count < 1 || count > most) {
    throw new ModelError('argument', `${table.name} cannot have ${count} ${direction}: the range is 1 to ${most}`);
  }
  if (added === 0 && removed === 0) return;
  resizeMerges(grid, direction, index, removed, added);
  for (const key of keysIn(grid, direction, index, index + removed)) table.removePart(key);
  if (direction === 'columns' && table.values.columnShares !== null) {
    const shares = sharesOf(table, axis.count);
    const mean = shares.reduce((sum, share) => sum + share) / shares.length;
    table.store('columnShares', shares.toSpliced(index, removed, ...new Array<number>(added).fill(mean)));
  }
  const { titleRows } = table.values;
  if (direction === 'rows' && index < titleRows && index < axis.count) {
    table.set('titleRows', titleRows + Math.min(added, 1) - Math.min(removed, titleRows - index));
  }
  table.store(ids, axis.spliced(index, removed, added));
}

/** Adds or removes rows or columns at the end. */
export function setCount(table: Table, direction: Direction, count: number): void {
  const present = TableLayout.gridOf(table)[direction].count;
  splice(table, direction, Math.min(count, present), Math.max(0, present - count), Math.max(0, count - present));
}

/** The other columns keep their widths. */
export function setColumnWidth(table: Table, column: number, width: number): void {
  const { edges } = TableLayout.of(table);
  const hasWidth = edges[edges.length - 1] > edges[0];
  const widths = edges.slice(1).map((edge, at) => (hasWidth ? edge - edges[at] : FIRST_COLUMN_WIDTH));
  widths[column] = width;
  table.store('columnShares', widths);
  table.store('left', edges[0]);
  table.store('right', edges[0] + widths.reduce((sum, each) => sum + each));
}

/** Merges `cell`, the first of `area`, over it. Merges that lie inside it end. What it covers is kept, unseen. */
export function mergeOver(table: Table, cell: Cell, area: Area): void {
  const { grid } = TableLayout.of(table);
  const refuse = (reason: string) => new ModelError('argument', `${cell.name} cannot be merged that far: ${reason}`);
  if (!grid.holds(area)) throw refuse(`the table has ${grid.rows.count} rows and ${grid.columns.count} columns`);
  for (const merge of grid.mergesIn(area)) {
    const other = grid.cellAt(merge.row, merge.column);
    if (!other || other === cell) continue;
    const isInside =
      merge.row >= area.row &&
      merge.endRow <= area.endRow &&
      merge.column >= area.column &&
      merge.endColumn <= area.endColumn;
    if (!isInside) throw refuse(`it would cut ${other.name}, so split that first`);
    other.store('rowSpan', 1);
    other.store('columnSpan', 1);
  }
  cell.store('rowSpan', area.endRow - area.row);
  cell.store('columnSpan', area.endColumn - area.column);
}
