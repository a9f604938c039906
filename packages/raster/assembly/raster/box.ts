// Axis-aligned rectangles, whose coverage is a product of two overlaps and needs no cells.
import { paintCoverage } from './composite';
import { clamp } from './edges';
import { fillRow } from './lanes';
import { COVERAGE } from './layout';
import { clipBottom, clipLeft, clipRight, clipTop } from './state';

/** How much of the pixel that starts at `at` lies between `low` and `high`. */
// @inline
function overlap(at: i32, low: f64, high: f64): f64 {
  return min<f64>(at + 1, high) - max<f64>(at, low);
}

function paintRows(x0: f64, x1: f64, y: i32, rows: i32, share: f64): void {
  const left = <i32>floor(x0);
  const count = <i32>ceil(x1) - left;
  const full = share * 255;
  fillRow(COVERAGE, <i32>(full + 0.5), count);
  store<u8>(COVERAGE, <i32>(overlap(left, x0, x1) * full + 0.5));
  store<u8>(COVERAGE + count - 1, <i32>(overlap(left + count - 1, x0, x1) * full + 0.5));
  paintCoverage(left, y, count, rows, COVERAGE, 0);
}

/** Paints a rectangle with its edges in order. */
export function fillBox(left: f64, top: f64, right: f64, bottom: f64): void {
  const x0 = clamp(left, clipLeft, clipRight);
  const x1 = clamp(right, clipLeft, clipRight);
  const y0 = clamp(top, clipTop, clipBottom);
  const y1 = clamp(bottom, clipTop, clipBottom);
  if (x0 >= x1 || y0 >= y1) return;
  const first = <i32>floor(y0);
  const last = <i32>ceil(y1) - 1;
  paintRows(x0, x1, first, 1, overlap(first, y0, y1));
  if (last > first + 1) paintRows(x0, x1, first + 1, last - first - 1, 1);
  if (last > first) paintRows(x0, x1, last, 1, overlap(last, y0, y1));
}
