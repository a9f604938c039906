// Paints a strip of up to 16 resampled image rows, upright or turned so that its rows become columns.
import { compositeRow, paintCoverage } from './composite';
import { zipHigh, zipLow } from './lanes';
import { PACKED } from './layout';

const BLOCK: i32 = 256;

/** How many colour planes the strip has: 3, 1, or 0 for a stencil. The alpha plane is always the fourth. */
let colorPlanes: i32 = 0;
let hasAlpha = false;
let isPremultiplied = false;

/** Describes the strips that follow. */
export function setStripFormat(planes: i32, alpha: bool, premultiplied: bool): void {
  colorPlanes = planes;
  hasAlpha = alpha;
  isPremultiplied = premultiplied;
}

/** Paints `rows` rows of planes that are 16 rows of `stride` bytes each. */
export function paintStrip(x: i32, y: i32, count: i32, rows: i32, strip: usize, stride: i32): void {
  const plane: usize = stride << 4;
  if (colorPlanes === 0) {
    paintCoverage(x, y, count, rows, strip + 3 * plane, stride);
    return;
  }
  for (let i = 0; i < rows; i++, strip += stride) {
    compositeRow(
      x,
      y + i,
      count,
      strip,
      colorPlanes === 3 ? plane : 0,
      hasAlpha ? strip + 3 * plane : 0,
      isPremultiplied,
    );
  }
}

/** Interleaves row i with row i + 8. Doing so four times transposes 16 by 16 bytes. */
// @inline
function riffle(from: usize, stride: i32, to: usize): void {
  for (let i = 0; i < 8; i++, from += stride, to += 32) {
    const upper = v128.load(from);
    const lower = v128.load(from + (stride << 3));
    v128.store(to, zipLow(upper, lower));
    v128.store(to, zipHigh(upper, lower), 16);
  }
}

function transpose(from: usize, stride: i32, to: usize): void {
  const spare = PACKED + 4 * BLOCK;
  riffle(from, stride, spare);
  riffle(spare, 16, to);
  riffle(to, 16, spare);
  riffle(spare, 16, to);
}

/** As `paintStrip`, with the strip's rows running down the target. */
export function paintTurnedStrip(x: i32, y: i32, count: i32, rows: i32, strip: usize, stride: i32): void {
  for (let i = 0; i < count; i += 16) {
    for (let plane = 0; plane < 4; plane++) {
      if (plane < colorPlanes || (plane === 3 && hasAlpha)) {
        transpose(strip + plane * (stride << 4) + i, stride, PACKED + plane * BLOCK);
      }
    }
    paintStrip(x, y + i, rows, min(count - i, 16), PACKED, 16);
  }
}
