import { Rect } from '@platen/raster';
import { defineType } from '../model/object-type';
import { boxHolds } from '../model/page-object';
import { TypeId } from '../model/type-id';
import { type Cell, TABLE_ATTRIBUTES, type Table } from './attributes';
import { bisect } from './axis';
import { CELL, cellAt, rowAt } from './cell';
import { drawTable, outlineOn } from './draw-table';
import { setCount } from './reshape';
import { TableLayout } from './table-layout';

/** Room for the widest border. */
const INK_MARGIN = 4;

function cellAtPoint(table: Table, x: number, y: number, sheet: number): Cell | undefined {
  const layout = TableLayout.of(table);
  const outline = outlineOn(layout, sheet);
  const band = layout.bandsOn(sheet).findLast(({ top }) => top <= y);
  if (!outline || !band || !boxHolds(outline, x, y)) return undefined;
  const { edges, grid } = layout;
  const tops = layout.topsOf(band);
  const row = band.row + bisect(tops.length - 1, (at) => tops[at] <= y);
  const column = bisect(edges.length - 1, (at) => edges[at] <= x);
  const area = grid.areaAt(row, column);
  return cellAt(table, area.row, area.column);
}

/** A table. */
export const TABLE = defineType({
  id: TypeId.Table,
  name: 'Table',
  description: 'Rows and columns of cells. What does not fit above the bottom margin continues on pages of its own.',
  attributes: TABLE_ATTRIBUTES,

  accessors: {
    rows: {
      get: (table) => TableLayout.of(table).grid.rows.count,
      set: (table, count) => setCount(table, 'rows', count),
    },
    columns: {
      get: (table) => TableLayout.of(table).grid.columns.count,
      set: (table, count) => setCount(table, 'columns', count),
    },
  },

  draw: drawTable,
  hitTest: cellAtPoint,
  span: (table) => TableLayout.spanOf(table),
  onPartChange: (table, key, attribute) => TableLayout.noteChange(table, Number(key), attribute),
  inkBounds: (table, sheet = 0) => Rect.expand(outlineOn(TableLayout.of(table), sheet) ?? table.box, INK_MARGIN),

  child(table, name, [row, column]) {
    const { grid } = TableLayout.of(table);
    if (!(row >= 1 && row <= grid.rows.count)) return undefined;
    if (name === 'rows' && column === undefined) return rowAt(table, row - 1);
    const isCell = name === 'cells' && column >= 1 && column <= grid.columns.count;
    return isCell ? table.part(grid.cellKey(row - 1, column - 1), CELL) : undefined;
  },
});
