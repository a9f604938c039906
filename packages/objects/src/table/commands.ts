// What can be done with selected cells. Each gives the edit to make, or undefined where the selection does not suit it.
import type { EditableDocument } from '../document/editable-document';
import { ROOT_OBJECT } from '../document/references';
import { ForeignCell } from '../foreign/objects/foreign-table';
import type { PageObject } from '../model/page-object';
import { TypeId } from '../model/type-id';
import type { Cell, Table } from './attributes';
import { cellAt, locate } from './cell';
import { canBecomeCell, tableFromObjects } from './from-objects';
import type { Area } from './grid';
import { type Direction, mergeOver, splice } from './reshape';

/** An edit, as one step to undo. It returns what is selected afterwards. */
export type TableEdit = () => readonly PageObject[];
export type TableCommand = (selection: readonly PageObject[]) => TableEdit | undefined;

/** The selection, if it is cells of one table that may be changed. */
function cellsIn(selection: readonly PageObject[]): readonly Cell[] | undefined {
  const suits = (object: PageObject) =>
    object.typeId === TypeId.Cell && object.parent === selection[0].parent && !object.isLocked;
  return selection.length > 0 && selection.every(suits) ? (selection as readonly Cell[]) : undefined;
}

function editOf(cells: readonly Cell[], work: (table: Table) => unknown, after = cells): TableEdit {
  return () => {
    cells[0].document.edit('modify', () => work(cells[0].parent as Table));
    return after.filter((cell) => cell.exists);
  };
}

function areaOf(cell: Cell): Area {
  const { layout, row, column } = locate(cell);
  return layout.grid.areaAt(row, column);
}

function union(a: Area, b: Area): Area {
  return {
    row: Math.min(a.row, b.row),
    column: Math.min(a.column, b.column),
    endRow: Math.max(a.endRow, b.endRow),
    endColumn: Math.max(a.endColumn, b.endColumn),
  };
}

const sizeOf = ({ row, column, endRow, endColumn }: Area) => (endRow - row) * (endColumn - column);

/** Merges the least block that holds the cells and cuts no merged one. */
const mergeCells: TableCommand = (selection) => {
  const cells = cellsIn(selection);
  if (!cells || cells.length < 2) return undefined;
  const { table, layout } = locate(cells[0]);
  let area = cells.map(areaOf).reduce(union);
  for (let size = 0; size !== sizeOf(area); area = layout.grid.mergesIn(area).reduce(union, area)) size = sizeOf(area);
  const first = cellAt(table, area.row, area.column);
  return editOf(cells, () => mergeOver(table, first, area), [first]);
};

const splitCells: TableCommand = (selection) => {
  const merged = cellsIn(selection)?.filter((cell) => sizeOf(areaOf(cell)) > 1);
  if (!merged?.length) return undefined;
  return editOf(merged, (table) => {
    for (const { row, column } of merged.map(areaOf)) cellAt(table, row, column).setAll({ rowSpan: 1, columnSpan: 1 });
  });
};

/** The rows or columns that cells are in, the last first. */
function linesOf(cells: readonly Cell[], direction: Direction): number[] {
  const indices = cells.map((cell) => locate(cell)[direction === 'rows' ? 'row' : 'column']);
  return [...new Set(indices)].sort((a, b) => b - a);
}

const insertion =
  (direction: Direction): TableCommand =>
  (selection) => {
    const cells = cellsIn(selection);
    return cells && editOf(cells, (table) => splice(table, direction, linesOf(cells, direction).at(-1) ?? 0, 0, 1));
  };

const removal =
  (direction: Direction): TableCommand =>
  (selection) => {
    const cells = cellsIn(selection);
    const lines = cells ? linesOf(cells, direction) : [];
    if (!cells || lines.length === locate(cells[0]).layout.grid[direction].count) return undefined;
    return editOf(cells, (table) => {
      for (const index of lines) splice(table, direction, index, 1, 0);
    });
  };

const convertToTable: TableCommand = (selection) => {
  const objects = selection.filter((object) => canBecomeCell(object) && object.page === selection[0].page);
  return objects.length > 0 ? () => [tableFromObjects(objects)] : undefined;
};

/** A table that another program drew becomes a design table first. It takes `least` cells for that to be worth it. */
function onAnyCells(command: TableCommand, least = 1): TableCommand {
  return (selection) => {
    const current = () => selection.map((object) => (object instanceof ForeignCell && object.successor) || object);
    const foreign = current().find((object) => object instanceof ForeignCell);
    if (!foreign) return command(current());
    if (selection.length < least || !cellsIn(selection)) return undefined;
    return () =>
      foreign.document.edit('modify', () => {
        foreign.handOver();
        return command(current())?.() ?? current();
      });
  };
}

export const TABLE_COMMANDS = {
  convertToTable,
  mergeCells: onAnyCells(mergeCells, 2),
  splitCells: onAnyCells(splitCells),
  insertColumn: onAnyCells(insertion('columns')),
  removeColumn: onAnyCells(removal('columns')),
  insertRow: onAnyCells(insertion('rows')),
  removeRow: onAnyCells(removal('rows')),
};

/** Makes a blank document a table between its margins, whose cells are `Cells[r,c]`. */
export function initTable(document: EditableDocument, rows: number, columns: number): void {
  document.edit('modify', () => {
    const { x0, y0, x1 } = document.page(0).innerBox;
    const table = document.objects.create(TypeId.Table, 0);
    table.setAll({ left: x0, top: y0, right: x1, bottom: y0, columns, rows });
    document.data.set(ROOT_OBJECT, table.name);
  });
}
