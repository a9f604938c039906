import { TypeId } from '../model/type-id';
import { type Cell, MOST_COLUMNS, MOST_ROWS, type Row, type Table } from './attributes';
import { Axis } from './axis';

/** A block of cells. Rows and columns count from 0, and the ends are past the last. */
export interface Area {
  readonly row: number;
  readonly column: number;
  readonly endRow: number;
  readonly endColumn: number;
}

const NO_AREAS: readonly Area[] = [];

export function overlap(a: Area, b: Area): boolean {
  return a.row < b.endRow && b.row < a.endRow && a.column < b.endColumn && b.column < a.endColumn;
}

/** Which of a table's parts is where, and which cells are merged. A cell's key is from 0, and a row's below it. */
export class Grid {
  rows: Axis;
  readonly columns: Axis;
  private readonly merges = new Map<number, Area>();
  private readonly mergesByRow = new Map<number, readonly Area[]>();

  constructor(readonly table: Table) {
    this.rows = new Axis(table.values.rowIds, MOST_ROWS);
    this.columns = new Axis(table.values.columnIds, MOST_COLUMNS);
  }

  cellKey(row: number, column: number): number {
    return this.rows.idAt(row) * MOST_COLUMNS + this.columns.idAt(column);
  }

  rowKey(row: number): number {
    return ~this.rows.idAt(row);
  }

  /** The row of a cell's or a row's key; -1 if it is gone. */
  rowOf(key: number): number {
    return this.rows.indexOf(key < 0 ? ~key : Math.floor(key / MOST_COLUMNS));
  }

  /** The column of a cell's key; -1 if it is gone. */
  columnOf(key: number): number {
    return this.columns.indexOf(key % MOST_COLUMNS);
  }

  /** Undefined for a cell that has never been asked for, which is blank. */
  cellAt(row: number, column: number): Cell | undefined {
    return this.part(this.cellKey(row, column), TypeId.Cell) as Cell | undefined;
  }

  rowAt(row: number): Row | undefined {
    return this.part(this.rowKey(row), TypeId.Row) as Row | undefined;
  }

  /** The merged cells that take up some of a row. */
  mergesOn(row: number): readonly Area[] {
    return this.mergesByRow.get(row) ?? NO_AREAS;
  }

  get hasMerges(): boolean {
    return this.merges.size > 0;
  }

  get allMerges(): Area[] {
    return [...this.merges.values()];
  }

  /** The merged cell that covers a place, or else that one cell. */
  areaAt(row: number, column: number): Area {
    if (this.hasMerges) {
      for (const area of this.mergesOn(row)) if (area.column <= column && column < area.endColumn) return area;
    }
    return { row, column, endRow: row + 1, endColumn: column + 1 };
  }

  /** Forgets the merge that a cell began, and returns it. */
  dropMerge(key: number): Area | undefined {
    const area = this.merges.get(key);
    if (!area) return undefined;
    this.merges.delete(key);
    for (let row = area.row; row < area.endRow; row++) {
      const merges = this.mergesOn(row);
      this.mergesByRow.set(row, merges.toSpliced(merges.indexOf(area), 1));
    }
    return area;
  }

  /** Takes note of the merge that a cell begins, and returns it. One that a file lays over another is ignored. */
  readMerge(key: number): Area | undefined {
    const values = (this.part(key, TypeId.Cell) as Cell | undefined)?.values;
    if (!values || (values.rowSpan === 1 && values.columnSpan === 1) || key < 0) return undefined;
    const [row, column] = [this.rowOf(key), this.columnOf(key)];
    const area = { row, column, endRow: row + values.rowSpan, endColumn: column + values.columnSpan };
    if (!this.holds(area) || this.mergesIn(area).length > 0) return undefined;
    this.merges.set(key, area);
    for (let at = row; at < area.endRow; at++) this.mergesByRow.set(at, [...this.mergesOn(at), area]);
    return area;
  }

  holds({ row, column, endRow, endColumn }: Area): boolean {
    return row >= 0 && column >= 0 && endRow <= this.rows.count && endColumn <= this.columns.count;
  }

  /** The merged cells that take up some of an area. */
  mergesIn(area: Area): Area[] {
    const found = new Set<Area>();
    for (let row = area.row; row < area.endRow; row++) {
      for (const merge of this.mergesOn(row)) if (overlap(merge, area)) found.add(merge);
    }
    return [...found];
  }

  /** Design data may put any kind of part under any key. */
  private part(key: number, typeId: number) {
    const part = this.table.parts.get(key);
    return part?.type.id === typeId ? part : undefined;
  }
}
