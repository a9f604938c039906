// From edges to exact-area coverage.
//
// Each pixel has a cell that holds how much the signed area differs from that of the pixel on its left. An edge adds
// to the cells that it crosses, in any order, and a running sum along the row gives the coverage. A bit for each 16
// cells says whether any was touched, so the sum skips empty stretches, and clears the others as it reads them. A tall
// shape is done in bands that keep the cells in the processor's cache.

import { paintCoverage } from './composite';
import { EDGE_SIZE, Edge, edgeBounds, endOfEdges, firstEdge, hasOverflowed } from './edges';
import { fillRow } from './lanes';
import { CELLS, COVERAGE, TOUCHED } from './layout';
import { isSpent, spend } from './work';

/** The cells of one band. A row wider than this is a band by itself. */
export const BAND_CELLS: i32 = 32768;
const MAX_BAND_ROWS: i32 = 1024;
/** A full pixel is 256 · 512 in a cell, and 256 after this shift. */
const AREA_SHIFT: i32 = 9;

/** The left of the shape, in 1/256 pixel. */
let originX: i32 = 0;
let cellsPerRow: i32 = 0;
let wordsPerRow: i32 = 0;

/** How many cells a row of `width` pixels takes. */
// @inline
export function cellsFor(width: i32): i32 {
  return (width + 17) & ~15;
}

function layOut(left: i32, width: i32): void {
  originX = left << 8;
  cellsPerRow = cellsFor(width);
  wordsPerRow = (cellsPerRow + 511) >> 9;
}

// @inline
function touch(bits: usize, column: i32): void {
  const word = bits + ((column >> 9) << 2);
  store<i32>(word, load<i32>(word) | (1 << (column >> 4)));
}

/** Adds a piece of edge that stays within one pixel. `middle` is twice its mean distance from the pixel's left. */
// @inline
function deposit(cells: usize, column: i32, rise: i32, middle: i32): void {
  const at = cells + (column << 2);
  const right = rise * middle;
  store<i32>(at, load<i32>(at) + (rise << 9) - right);
  store<i32>(at, load<i32>(at, 4) + right, 4);
}

/** Adds a piece of edge that crosses several pixels of one row. */
// @inline
function depositAcross(cells: usize, bits: usize, low: i32, high: i32, rise: i32): void {
  spend((high - low) >> 6);
  const rate = (rise << 22) / (high - low);
  let column = low >> 8;
  let entry = low & 255;
  let done = 0;
  for (let border = (column + 1) << 8; border < high; border += 256) {
    const reached = ((border - low) * rate + (1 << 21)) >> 22;
    deposit(cells, column++, reached - done, entry + 256);
    touch(bits, column);
    done = reached;
    entry = 0;
  }
  deposit(cells, column, rise - done, high - (column << 8));
  touch(bits, column + 1);
}

/** Adds the part of an edge that lies between two heights, which are in 1/256 pixel. */
function accumulate(edge: Edge, top: i32, bottom: i32): void {
  const isDown = edge.y0 < edge.y1;
  const sign = isDown ? 1 : -1;
  const y0 = select(edge.y0, edge.y1, isDown);
  const y1 = select(edge.y1, edge.y0, isDown);
  const x0 = select(edge.x0, edge.x1, isDown) - originX;
  const run = (edge.x1 - edge.x0) * sign;
  const slope: i64 = run === 0 ? 0 : ((<i64>run) << 24) / (y1 - y0);
  const end = min(y1, bottom);
  const cellStep = cellsPerRow << 2;
  const bitStep = wordsPerRow << 2;
  let y = max(y0, top);
  spend(16 + ((end - y) >> 5));
  let x = x0 + <i32>((slope * (y - y0)) >> 24);
  let cells = CELLS + ((y - top) >> 8) * cellStep;
  let bits = TOUCHED + ((y - top) >> 8) * bitStep;
  while (y < end) {
    const nextY = min((y | 255) + 1, end);
    const nextX = x0 + <i32>((slope * (nextY - y0)) >> 24);
    const low = min(x, nextX);
    const high = max(x, nextX);
    const rise = (nextY - y) * sign;
    const column = low >> 8;
    touch(bits, column);
    if (high - (column << 8) <= 256) {
      deposit(cells, column, rise, low + high - (column << 9));
      if ((column & 15) === 15) touch(bits, column + 1);
    } else {
      depositAcross(cells, bits, low, high, rise);
    }
    x = nextX;
    y = nextY;
    cells += cellStep;
    bits += bitStep;
  }
}

/** The running sum of four cells on top of the last lane of `before`. Clears the cells. */
// @inline
function sumFour(at: usize, before: v128): v128 {
  const zero = i32x4.splat(0);
  const cells = v128.load(at);
  v128.store(at, zero);
  const pairs = i32x4.add(cells, i64x2.shl(cells, 32));
  const sums = i32x4.add(pairs, v128.and(i32x4.shuffle(pairs, pairs, 1, 1, 1, 1), i32x4(0, 0, -1, -1)));
  return i32x4.add(sums, i32x4.shuffle(before, before, 3, 3, 3, 3));
}

/** Coverage from 0 to 256 or more. The even-odd rule folds the winding back at each odd number. */
// @inline
function toCoverage(areas: v128, isEvenOdd: bool): v128 {
  const amount = i32x4.shr_u(i32x4.abs(areas), AREA_SHIFT);
  if (!isEvenOdd) return amount;
  const folded = v128.and(amount, i32x4.splat(511));
  return i32x4.min_s(folded, i32x4.sub(i32x4.splat(512), folded));
}

/** Turns 16 cells into 16 bytes of coverage, and gives the sums of the last four. */
// @inline
function sumGroup(cells: usize, to: usize, before: v128, isEvenOdd: bool): v128 {
  const a = sumFour(cells, before);
  const b = sumFour(cells + 16, a);
  const c = sumFour(cells + 32, b);
  const d = sumFour(cells + 48, c);
  const low = i16x8.narrow_i32x4_s(toCoverage(a, isEvenOdd), toCoverage(b, isEvenOdd));
  const high = i16x8.narrow_i32x4_s(toCoverage(c, isEvenOdd), toCoverage(d, isEvenOdd));
  v128.store(to, i8x16.narrow_i16x8_u(low, high));
  return d;
}

// @inline
function paintSpan(left: i32, y: i32, start: i32, end: i32): void {
  if (start < end) paintCoverage(left + start, y, end - start, 1, COVERAGE + start, 0);
}

function paintRow(row: i32, left: i32, y: i32, width: i32, isEvenOdd: bool): void {
  const cells = CELLS + ((row * cellsPerRow) << 2);
  const bits = TOUCHED + ((row * wordsPerRow) << 2);
  let sums = i32x4.splat(0);
  let start = 0;
  let end = 0;
  for (let word = 0; word < wordsPerRow; word++) {
    let touched = load<i32>(bits + (word << 2));
    store<i32>(bits + (word << 2), 0);
    for (; touched !== 0; touched &= touched - 1) {
      const column = (word << 9) + (ctz(touched) << 4);
      if (column > end) {
        const between = min(i32x4.extract_lane(toCoverage(sums, isEvenOdd), 3), 255);
        if (between === 0) {
          paintSpan(left, y, start, end);
          start = column;
        } else {
          fillRow(COVERAGE + end, between, column - end);
        }
      }
      sums = sumGroup(cells + (column << 2), COVERAGE + column, sums, isEvenOdd);
      end = column + 16;
    }
  }
  paintSpan(left, y, start, min(end, width));
}

// @inline
function link(edge: Edge, head: usize): void {
  edge.next = load<usize>(head);
  store<usize>(head, changetype<usize>(edge));
}

/** Adds a band's edges, and passes those that go on to the next band. */
function accumulateBand(head: usize, top: i32, bottom: i32): void {
  for (let at = load<usize>(head); at !== 0; ) {
    const edge = changetype<Edge>(at);
    at = edge.next;
    accumulate(edge, top, bottom);
    if (isSpent()) return;
    if (max(edge.y0, edge.y1) > bottom) link(edge, head + 4);
  }
}

/** Paints the shape that the edges enclose. */
export function paintEdges(isEvenOdd: bool): void {
  if (endOfEdges === firstEdge || hasOverflowed) return;
  const bounds = edgeBounds();
  const left = i32x4.extract_lane(bounds, 0);
  const top = i32x4.extract_lane(bounds, 1);
  const width = i32x4.extract_lane(bounds, 2) - left;
  const bottom = i32x4.extract_lane(bounds, 3);
  if (width === 0) return;
  layOut(left, width);
  const bandShift = 31 - clz(min(max(BAND_CELLS / cellsPerRow, 1), MAX_BAND_ROWS));
  const heads = endOfEdges;
  fillRow(heads, 0, (((bottom - top) >> bandShift) + 1) << 2);
  for (let at = firstEdge; at < heads; at += EDGE_SIZE) {
    const edge = changetype<Edge>(at);
    link(edge, heads + ((((min(edge.y0, edge.y1) >> 8) - top) >> bandShift) << 2));
  }
  for (let bandTop = top, head = heads; bandTop < bottom; bandTop += 1 << bandShift, head += 4) {
    const bandBottom = min(bandTop + (1 << bandShift), bottom);
    if (isSpent()) return;
    spend((bandBottom - bandTop) * (4 + wordsPerRow));
    accumulateBand(head, bandTop << 8, bandBottom << 8);
    for (let y = bandTop; y < bandBottom; y++) paintRow(y - bandTop, left, y, width, isEvenOdd);
  }
}

/** Writes the non-zero coverage of a shape that fits one band to `to`, and up to 32 bytes after it. */
export function captureEdges(to: usize, left: i32, top: i32, width: i32, height: i32): void {
  layOut(left, width);
  for (let at = firstEdge; at < endOfEdges; at += EDGE_SIZE) {
    accumulate(changetype<Edge>(at), top << 8, (top + height) << 8);
  }
  let cells = CELLS;
  for (let row = 0; row < height; row++, to += width) {
    let sums = i32x4.splat(0);
    for (let column = 0; column < cellsPerRow; column += 16, cells += 64) {
      sums = sumGroup(cells, to + column, sums, false);
    }
  }
  fillRow(TOUCHED, 0, (height * wordsPerRow) << 2);
}
