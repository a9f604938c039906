import type { Table, TableCell } from '@platen/content/structure';

/** For each row and column of a table, the cell that covers it. */
export function gridOf({ cells, rowEdges, columnEdges }: Table): (TableCell | undefined)[][] {
  const grid = rowEdges.slice(1).map(() => columnEdges.slice(1).map((): TableCell | undefined => undefined));
  for (const cell of cells) {
    for (const row of grid.slice(cell.row, cell.row + cell.rowSpan)) {
      row.fill(cell, cell.column, cell.column + cell.columnSpan);
    }
  }
  return grid;
}

/** A table's texts by row and column. A merged cell's stands in its first slot. */
export function textsOf(table: Table): string[][] {
  return gridOf(table).map((cells, row) =>
    cells.map((cell, column) => (cell?.row === row && cell.column === column ? cell.text : '')),
  );
}
