import { defineType } from '../model/object-type';
import { TypeId } from '../model/type-id';
import { evaluateText } from '../report/calculation';
import { DATA_ACCESSORS } from '../report/shown-text';
import { CELL_ATTRIBUTES, type Cell, ROW_ATTRIBUTES, type Row, type Table } from './attributes';
import { mergeOver, setColumnWidth } from './reshape';
import { TableLayout } from './table-layout';

/** A part's table, and its place there from 0. The row is -1 once the part is gone. */
export function locate(part: Cell | Row): { table: Table; layout: TableLayout; row: number; column: number } {
  const table = part.parent as Table;
  const layout = TableLayout.of(table);
  const key = Number(part.partKey);
  const column = key < 0 ? 0 : layout.grid.columnOf(key);
  const isThere = column >= 0 && table.parts.get(key) === part;
  return { table, layout, row: isThere ? layout.grid.rowOf(key) : -1, column: Math.max(0, column) };
}

function heightOf(part: Cell | Row): number {
  const { layout, row } = locate(part);
  return layout.pages.heights[row] ?? 0;
}

/** A row of a table, which its table draws. */
export const ROW = defineType({
  id: TypeId.Row,
  name: 'Row',
  description: 'A row of a table: Table1.Rows[r].',
  attributes: ROW_ATTRIBUTES,
  isPart: true,
  accessors: { height: { get: heightOf } },
  draw() {},

  place(part) {
    const { layout, row } = locate(part);
    if (row < 0) return undefined;
    const area = { row, column: 0, endRow: row + 1, endColumn: layout.grid.columns.count };
    return { ...layout.place(area), reference: `Rows[${row + 1}]` };
  },
});

/** The row at `row`, from 0. */
export function rowAt(table: Table, row: number): Row {
  return table.part(TableLayout.of(table).grid.rowKey(row), ROW);
}

function setSpans(cell: Cell, rowSpan: number, columnSpan: number): void {
  const { table, row, column } = locate(cell);
  if (rowSpan === cell.values.rowSpan && columnSpan === cell.values.columnSpan) return;
  mergeOver(table, cell, { row, column, endRow: row + rowSpan, endColumn: column + columnSpan });
}

/** A cell of a table, which its table draws. */
export const CELL = defineType({
  id: TypeId.Cell,
  name: 'Cell',
  description: 'A cell of a table: Table1.Cells[r,c]. A Text that starts with = is a formula.',
  attributes: CELL_ATTRIBUTES,
  isPart: true,
  draw() {},
  evaluate: evaluateText,

  accessors: {
    ...DATA_ACCESSORS,
    xPos: {
      get(cell) {
        const { layout, column } = locate(cell);
        return layout.edges[column] - layout.edges[0];
      },
    },
    width: {
      get(cell) {
        const { layout, column } = locate(cell);
        return layout.edges[column + 1] - layout.edges[column];
      },
      set: (cell, width) => setColumnWidth(cell.parent as Table, locate(cell).column, width),
    },
    height: {
      get: heightOf,
      set: (cell, height) => rowAt(cell.parent as Table, locate(cell).row).store('height', height),
    },
    rowSpan: { set: (cell, span) => setSpans(cell, span, cell.values.columnSpan) },
    columnSpan: { set: (cell, span) => setSpans(cell, cell.values.rowSpan, span) },
  },

  place(cell) {
    const { layout, row, column } = locate(cell);
    if (row < 0) return undefined;
    return { ...layout.place(layout.grid.areaAt(row, column)), reference: `Cells[${row + 1},${column + 1}]` };
  },
});

/** The cell at `row` and `column`, from 0. */
export function cellAt(table: Table, row: number, column: number): Cell {
  return table.part(TableLayout.of(table).grid.cellKey(row, column), CELL);
}
