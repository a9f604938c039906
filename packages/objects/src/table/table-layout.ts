import { Rect } from '@platen/raster';
import { Mode } from '../document/mode';
import { inFrameOf } from '../model/frame';
import { MOST_ROWS, type Table } from './attributes';
import { Axis } from './axis';
import { CellMeter, hasTitleOnTop, paddedHeight, titleHeight } from './cell-text';
import { type Area, Grid } from './grid';
import { Pagination, type SheetRows } from './pagination';

/** In points. No row is lower, so that a page holds a bounded number of them. */
const LOWEST_ROW = 4;
/** Margins that leave less than this are overrun: the alternative is a page for each sliver of a row. */
const LEAST_ROOM = 48;
const BOUNDLESS = Rect.of(0, 0, Infinity, Infinity);
/** The attributes of a cell that do not bear on its size. */
const LOOKS = new Set(['textColor', 'titleColor', 'backColor', 'borderColor', 'horzAlign', 'vertAlign', 'horzBorders']);

/** Rows that stand together on a page, from `top`. */
export interface Band extends SheetRows {
  readonly top: number;
  /** Only the titles of the first row, of this height; else 0. */
  readonly titleStrip: number;
}

/** The widths of a table's columns, in proportion to one another. */
export function sharesOf({ values: { columnShares } }: Table, count: number): number[] {
  const given: unknown[] = Array.isArray(columnShares) && columnShares.length === count ? columnShares : [];
  const areSound = given.every((share) => typeof share === 'number' && share >= 0 && share < 1e9);
  return areSound && given.some(Boolean) ? (given as number[]) : new Array(count).fill(1);
}

function columnEdges(table: Table, count: number): number[] {
  const { x0, x1 } = table.box;
  const shares = sharesOf(table, count);
  const scale = (x1 - x0) / shares.reduce((sum, share) => sum + share);
  const edges = [x0];
  for (const share of shares) edges.push(edges[edges.length - 1] + share * scale);
  return edges;
}

/** What the layout as a whole rests on, but for the rows. */
function basisOf({ values, document, page, turns }: Table): unknown[] {
  const style = document.properties.values;
  const margins = page?.values;
  const pdf = page?.pdf;
  return [
    values.left,
    values.right,
    values.top,
    values.bottom,
    values.columnIds,
    values.columnShares,
    values.titleRows,
    turns,
    style.defaultFont,
    style.defaultTitleFont,
    document.service(CellMeter).revision,
    document.mode === Mode.Design,
    pdf?.width,
    pdf?.height,
    margins?.topMargin,
    margins?.bottomMargin,
    margins?.leftMargin,
    margins?.rightMargin,
  ];
}

/** The room inside the margins of the pages that a table continues on, and the height that it has on its first. */
function roomFor(table: Table): { inner: Rect; firstRoom: number } {
  const { page, box } = table;
  if (!page) return { inner: BOUNDLESS, firstRoom: Infinity };
  const inner = inFrameOf(table, page.innerBox);
  const paper = inFrameOf(table, Rect.of(0, 0, page.pdf.width, page.pdf.height));
  return { inner, firstRoom: Math.max(inner.y1, box.y1 <= paper.y1 ? box.y1 : -Infinity) - box.y0 };
}

/** Grows with all that bears on a table from outside it. */
const revisionAround = ({ document }: Table) =>
  document.settingsRevision + document.changes.revision + document.service(CellMeter).revision;

/**
 * Where a table's rows and columns are. It follows changes of cells, and rows that come or go at the end, by measuring
 * only what they touch; any other change makes a new one.
 */
export class TableLayout {
  readonly grid: Grid;
  /** One more than there are columns. */
  readonly edges: number[];
  readonly pages: Pagination;
  /** The room inside the margins of the pages that it continues on. */
  private readonly inner: Rect;
  private readonly firstRoom: number;
  private readonly meter: CellMeter;
  private readonly lineHeight: number;
  private readonly share: number;
  private readonly cellHeights = new Map<number, number | undefined>();
  private changed: number[] = [];
  /** When `basis` was last found to hold. While only cells change, it need not be compared again. */
  private readonly checked = { revision: -1, around: -1, mode: -1, page: undefined as unknown };
  private repeated = { rows: 0, height: 0, isStrip: false };

  private constructor(
    private readonly table: Table,
    private readonly basis: readonly unknown[],
  ) {
    this.meter = table.document.service(CellMeter);
    this.grid = new Grid(table);
    this.edges = columnEdges(table, this.grid.columns.count);
    this.pages = new Pagination(this.grid);
    ({ inner: this.inner, firstRoom: this.firstRoom } = roomFor(table));
    this.lineHeight = this.meter.plainHeight;
    this.share = this.shareOf(this.grid.rows.count);
    for (const [key] of table.parts) if (typeof key === 'number') this.changed.push(key);
    this.catchUp();
  }

  /** The table's layout as it is now. */
  static of(table: Table): TableLayout {
    const known = table.memo as TableLayout | undefined;
    if (known?.hasSameBasis() && known.follow()) return known;
    const layout = new TableLayout(table, basisOf(table));
    table.memo = layout;
    return layout;
  }

  /** The table's grid. Like `spanOf`, it spares a blank table a new layout for each attribute that is set. */
  static gridOf(table: Table): Grid {
    return table.parts.size === 0 ? new Grid(table) : TableLayout.of(table).grid;
  }

  /** How many pages the table takes. */
  static spanOf(table: Table): number {
    if (table.parts.size === 0) {
      const rowHeight = Math.max(table.document.service(CellMeter).plainHeight, LOWEST_ROW);
      if (new Axis(table.values.rowIds, MOST_ROWS).count * rowHeight <= roomFor(table).firstRoom) return 1;
    }
    return TableLayout.of(table).pages.sheetCount;
  }

  /** Says that a cell or a row has changed, which adds one to the table's revision. */
  static noteChange(table: Table, key: number, attribute?: string): void {
    const layout = table.memo as TableLayout | undefined;
    if (!layout) return;
    layout.checked.revision++;
    if (attribute !== undefined && LOOKS.has(attribute)) return;
    if (layout.changed.length === 0) layout.changed = [key];
    else layout.changed.push(key);
  }

  /** What a page shows: the titles that are repeated, if any, and then its own rows. */
  bandsOn(sheet: number): Band[] {
    if (sheet >= this.pages.sheetCount) return [];
    const { row, endRow, slice } = this.pages.rowsOn(sheet);
    const { rows, height, isStrip } = this.repeated;
    const top = sheet === 0 ? this.table.box.y0 : this.inner.y0;
    if (rows === 0 || row < rows) return [{ row, endRow, slice, top, titleStrip: 0 }];
    const titles = { row: 0, endRow: rows, slice: -1, top, titleStrip: isStrip ? height : 0 };
    return [titles, { row, endRow, slice, top: top + height, titleStrip: 0 }];
  }

  /** The top of each row of a band, and the bottom of the last. */
  topsOf(band: Band): number[] {
    const tops = [band.top];
    for (let row = band.row; row < band.endRow; row++) {
      tops.push(tops[tops.length - 1] + (band.titleStrip || this.pages.heightOn(band, row)));
    }
    return tops;
  }

  /** As much of an area as lies in a band, whose `tops` are given. */
  boxOf(area: Area, band: Band, tops: readonly number[]): Rect {
    const first = Math.max(area.row, band.row);
    const end = Math.min(area.endRow, band.endRow);
    return Rect.of(this.edges[area.column], tops[first - band.row], this.edges[area.endColumn], tops[end - band.row]);
  }

  /** The page on which an area begins, and its box there. */
  place(area: Area): { box: Rect; sheet: number } {
    const sheet = this.pages.sheetOf(area.row);
    const [band] = this.bandsOn(sheet).slice(-1);
    return { box: this.boxOf(area, band, this.topsOf(band)), sheet };
  }

  private hasSameBasis(): boolean {
    const { table, checked } = this;
    const {
      revision,
      holder: page,
      document: { mode },
    } = table;
    const around = revisionAround(table);
    if (revision === checked.revision && around === checked.around && mode === checked.mode && page === checked.page)
      return true;
    const basis = basisOf(table);
    for (let at = 0; at < basis.length; at++) if (basis[at] !== this.basis[at]) return false;
    Object.assign(checked, { revision, around, mode, page });
    return true;
  }

  /** Each row's part of the box, or 0 once that is too little to count. */
  private shareOf(rowCount: number): number {
    const share = Math.min(Rect.height(this.table.box), this.firstRoom) / rowCount;
    return share > LOWEST_ROW ? share : 0;
  }

  /** Returns false if too much has changed. */
  private follow(): boolean {
    const { grid } = this;
    const { rowIds } = this.table.values;
    if (rowIds === grid.rows.stored && (this.changed.length === 0 || this.absorbChange())) return true;
    if (rowIds !== grid.rows.stored) {
      const rows = new Axis(rowIds, MOST_ROWS);
      if (!rows.sharesStartWith(grid.rows) || this.shareOf(rows.count) !== this.share) return false;
      grid.rows = rows;
    }
    this.catchUp();
    return true;
  }

  /** Deals with the usual edit, which moves nothing: a blank cell has got a text that its row has room for. */
  private absorbChange(): boolean {
    const { grid, changed, edges } = this;
    const key = changed[0];
    if (changed.length > 1 || key < 0 || grid.hasMerges || this.cellHeights.has(key)) return false;
    const row = grid.rowOf(key);
    const column = grid.columnOf(key);
    const cell = row >= 0 && column >= 0 ? grid.cellAt(row, column) : undefined;
    if (!cell || cell.values.rowSpan > 1 || cell.values.columnSpan > 1) return false;
    const height = this.meter.oneLineHeightOf(cell, edges[column + 1] - edges[column]);
    // A row that was blank may shrink to a smaller text.
    if (height === undefined || height < this.lineHeight || height > this.pages.heights[row]) return false;
    this.cellHeights.set(key, height);
    changed.pop();
    return true;
  }

  private catchUp(): void {
    const { grid, pages } = this;
    const keys = this.changed.length === 1 ? this.changed : new Set(this.changed);
    const rows: number[] = [];
    this.changed = [];
    pages.resize(grid.rows.count, Math.max(this.share, this.lineHeight, LOWEST_ROW));
    for (const key of keys) this.touchMerge(grid.dropMerge(key), rows);
    for (const key of keys) {
      this.touchMerge(grid.readMerge(key), rows);
      if (this.cellHeights.has(key)) this.cellHeights.set(key, undefined);
      rows.push(grid.rowOf(key));
    }
    for (const row of rows.length === 1 ? rows : new Set(rows))
      if (row >= 0) pages.setHeight(row, this.measureRow(row));
    const room = Math.max(Rect.height(this.inner), LEAST_ROOM);
    if (this.table.values.titleRows > 0 || rows.includes(0)) this.repeated = this.findTitles(room / 2);
    pages.settle(this.firstRoom, room - this.repeated.height);
  }

  /** Adds to `rows` those of a merge that has come or gone. */
  private touchMerge(merge: Area | undefined, rows: number[]): void {
    if (!merge) return;
    for (let row = merge.row; row < Math.min(merge.endRow, this.grid.rows.count); row++) {
      rows.push(row);
      this.pages.forgetAround(row);
    }
  }

  /** A merged cell asks each of its rows for an equal part of its height. */
  private measureRow(row: number): number {
    const { grid } = this;
    let needed = 0;
    for (let column = 0; column < grid.columns.count; ) {
      const area = grid.areaAt(row, column);
      needed = Math.max(needed, this.measureCell(area) / (area.endRow - area.row));
      column = area.endColumn;
    }
    const least = grid.rowAt(row)?.values.height;
    return Math.max(needed || (least ? 0 : this.lineHeight), least || this.share, LOWEST_ROW);
  }

  private measureCell({ row, column, endColumn }: Area): number {
    const key = this.grid.cellKey(row, column);
    let height = this.cellHeights.get(key);
    if (height !== undefined) return height;
    const cell = this.grid.cellAt(row, column);
    height = cell ? this.meter.heightOf(cell, this.edges[endColumn] - this.edges[column]) : 0;
    if (height > 0) this.cellHeights.set(key, height);
    return height;
  }

  /** What heads each later page: the TitleRows, or else the titles of the first row. */
  private findTitles(most: number): TableLayout['repeated'] {
    const { grid, edges } = this;
    const rows = Math.min(this.table.values.titleRows, grid.rows.count);
    let height = this.pages.heights.slice(0, rows).reduce((sum, each) => sum + each, 0);
    for (let column = 0; rows === 0 && column < grid.columns.count; column = grid.areaAt(0, column).endColumn) {
      const cell = grid.cellAt(0, column);
      if (!cell || !hasTitleOnTop(cell)) continue;
      const box = Rect.of(edges[column], 0, edges[grid.areaAt(0, column).endColumn], 0);
      height = Math.max(height, paddedHeight(titleHeight(cell, box)));
    }
    const fits = height > 0 && height <= most;
    return { rows: fits ? rows || 1 : 0, height: fits ? height : 0, isStrip: rows === 0 };
  }
}
