import { bisect } from './axis';
import type { Grid } from './grid';

/** Rows that share a box exactly must fit in it, whatever the rounding. */
const TOLERANCE = 1e-3;
/** What a page of a row that is cut leaves free, so that its last line fits whole. */
const SLACK = 24;
const UNKNOWN = -1;

/** The rows on one page. `slice` counts the pages of a row that is taller than one; it is -1 for whole rows. */
export interface SheetRows {
  readonly row: number;
  readonly endRow: number;
  readonly slice: number;
}

/**
 * Where a table's pages break.
 *
 * Each page takes as many rows as fit. Where a page that starts at a given row would end is remembered, and a change of
 * one row's height forgets that only for the rows within a page above it. The pages after it then cost one look-up each.
 */
export class Pagination {
  readonly heights: number[] = [];
  private readonly ends: number[] = [];
  private readonly starts = [0];
  private readonly slices = [-1];
  private firstRoom = 0;
  private room = 0;
  /** The pages that start at this row or later must be found again. */
  private staleFrom = 0;

  constructor(private readonly grid: Grid) {}

  get sheetCount(): number {
    return this.starts.length;
  }

  /** How much of a cut row's text each of its pages shows. */
  get sliceHeight(): number {
    return this.room - Math.min(SLACK, this.room / 2);
  }

  /** Makes it `count` rows. New ones have `height`. */
  resize(count: number, height: number): void {
    const { heights, ends } = this;
    if (count === heights.length) return;
    this.forgetAround(Math.min(count, heights.length) - 1);
    for (let row = heights.length; row < count; row++) [heights[row], ends[row]] = [height, UNKNOWN];
    heights.length = ends.length = count;
  }

  setHeight(row: number, height: number): void {
    if (this.heights[row] !== height) this.forgetAround(row);
    this.heights[row] = height;
  }

  /** Forgets the breaks that `row` bears on. */
  forgetAround(row: number): void {
    let at = row;
    for (let left = Math.max(this.room, this.firstRoom) + TOLERANCE; at >= 0 && left >= 0; at--) {
      this.ends[at] = UNKNOWN;
      left -= this.heights[at - 1] ?? 0;
    }
    this.staleFrom = Math.min(this.staleFrom, at + 1);
  }

  /** Brings the breaks up to date, for that much room on the first page and on each later one. */
  settle(firstRoom: number, room: number): void {
    if (firstRoom !== this.firstRoom || room !== this.room) {
      [this.firstRoom, this.room, this.staleFrom] = [firstRoom, room, 0];
      this.ends.fill(UNKNOWN);
    }
    if (this.staleFrom === Infinity) return;
    const { starts, heights, ends } = this;
    let row = this.reopen(starts[bisect(starts.length, (sheet) => starts[sheet] < this.staleFrom)]);
    while (row < heights.length) {
      if (ends[row] === UNKNOWN) ends[row] = this.endOfPage(row, room);
      if (ends[row] > row) this.addSheet(row, -1);
      else for (let slice = 0; slice * this.sliceHeight < heights[row]; slice++) this.addSheet(row, slice);
      row = Math.max(ends[row], row + 1);
    }
    this.staleFrom = Infinity;
  }

  rowsOn(sheet: number): SheetRows {
    const [row, slice] = [this.starts[sheet], this.slices[sheet]];
    return { row, endRow: slice < 0 ? (this.starts[sheet + 1] ?? this.heights.length) : row + 1, slice };
  }

  /** The page on which a row begins. */
  sheetOf(row: number): number {
    const sheet = bisect(this.starts.length, (at) => this.starts[at] <= row);
    return sheet - Math.max(0, this.slices[sheet]);
  }

  /** How much of a row shows on a page. */
  heightOn({ slice }: SheetRows, row: number): number {
    if (slice < 0) return this.heights[row];
    const rest = this.heights[row] - slice * this.sliceHeight;
    return Math.min(this.room, rest + this.room - this.sliceHeight);
  }

  /** Drops the pages from the one that starts at `row`, and returns the first row that is on none. */
  private reopen(row: number): number {
    const { starts, slices } = this;
    starts.length = slices.length = row === 0 ? 0 : this.sheetOf(row);
    if (row > 0) return row;
    const end = this.endOfPage(0, this.firstRoom);
    if (end > 0 || this.firstRoom < this.room) this.addSheet(0, -1);
    return end;
  }

  private addSheet(row: number, slice: number): void {
    this.starts.push(row);
    this.slices.push(slice);
  }

  /** A merged cell is kept on one page, if it fits on one. */
  private endOfPage(start: number, room: number): number {
    const { heights, grid } = this;
    let end = start;
    for (let left = room + TOLERANCE; end < heights.length && heights[end] <= left; end++) left -= heights[end];
    let whole = end;
    while (whole > start && grid.mergesOn(whole).some(({ row }) => row < whole)) whole--;
    return whole > start ? whole : end;
  }
}
