// The grid of a halftone region (T.88 6.6.5).
import { Bitmap, combine, pixelAt, rowOf } from './bitmap';

/** The grid's size in cells, then its origin and its vector in 256ths of a pixel. */
@unmanaged
class Grid {
  columns: i32;
  rows: i32;
  x: i32;
  y: i32;
  stepX: i32;
  stepY: i32;
}

// @inline
function cellX(grid: Grid, column: i32, row: i32): i32 {
  return (grid.x + row * grid.stepY + column * grid.stepX) >> 8;
}

// @inline
function cellY(grid: Grid, column: i32, row: i32): i32 {
  return (grid.y + row * grid.stepX - column * grid.stepY) >> 8;
}

/** Marks, in a white bitmap of the grid's size, the cells where a pattern would miss the region (6.6.5.1). */
export function markSkippedCells(skip: usize, gridAddress: usize, regionAddress: usize, patternAddress: usize): void {
  const grid = changetype<Grid>(gridAddress);
  const region = Bitmap.at(regionAddress);
  const pattern = Bitmap.at(patternAddress);
  for (let row = 0; row < grid.rows; row++) {
    for (let column = 0; column < grid.columns; column++) {
      const x = cellX(grid, column, row);
      const y = cellY(grid, column, row);
      if (x + pattern.width > 0 && x < region.width && y + pattern.height > 0 && y < region.height) continue;
      const word = rowOf(Bitmap.at(skip), row) + (column >> 5) * 4;
      store<u32>(word, load<u32>(word) | (1 << (~column & 31)));
    }
  }
}

/**
 * Draws each cell's pattern (6.6.5.2). `planes` and `patterns` are lists of bitmaps' addresses. The planes are the
 * bits of the patterns' numbers in Gray code, the highest first (Annex C).
 */
export function drawHalftone(
  region: usize,
  gridAddress: usize,
  planes: usize,
  planeCount: i32,
  patterns: usize,
  patternCount: u32,
  operator: i32,
): void {
  const grid = changetype<Grid>(gridAddress);
  for (let row = 0; row < grid.rows; row++) {
    for (let column = 0; column < grid.columns; column++) {
      let gray: u32 = 0;
      for (let plane = 0; plane < planeCount; plane++) {
        gray = (gray << 1) | ((gray & 1) ^ pixelAt(Bitmap.at(load<usize>(planes + plane * 4)), column, row));
      }
      const pattern = load<usize>(patterns + min(gray, patternCount - 1) * 4);
      combine(region, pattern, cellX(grid, column, row), cellY(grid, column, row), operator);
    }
  }
}
