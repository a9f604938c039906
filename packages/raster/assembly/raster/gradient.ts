// Linear and radial gradients through the colour table (ISO 32000-1, 8.7.4.5.3 and 8.7.4.5.4), four pixels at a time.

import { isRowHidden } from './composite';
import { uAt, uPerX, vAt, vPerX } from './inverse';
import { roundToIntegers } from './lanes';
import { PACKED, TABLE } from './layout';
import { compositePacked } from './packing';
import { clipBottom, clipLeft, clipRight, clipTop } from './state';
import { spend } from './work';

/** Beyond any parameter that matters, yet finite. */
const ENDLESS: f32 = 1e30;
/** The table's entry for a pixel that the gradient does not reach. */
const UNPAINTED: i32 = 256;

let lowest = f32x4.splat(0);
let highest = f32x4.splat(0);

/** Says whether the gradient goes on before its start and after its end. */
export function setExtends(before: bool, after: bool): void {
  lowest = f32x4.splat(before ? -ENDLESS : 0);
  highest = f32x4.splat(after ? ENDLESS : 1);
  store<i32>(TABLE + UNPAINTED * 4, 0);
}

// @inline
function isInRange(t: v128): v128 {
  return v128.and(f32x4.ge(t, lowest), f32x4.le(t, highest));
}

// @inline
function storeColors(to: usize, t: v128, isPainted: v128): void {
  const unit = f32x4.pmin(f32x4.splat(1), f32x4.pmax(f32x4.splat(0), t));
  const index = roundToIntegers(f32x4.mul(unit, f32x4.splat(255)));
  const offsets = i32x4.shl(v128.bitselect(index, i32x4.splat(UNPAINTED), isPainted), 2);
  let colors = v128.load32_zero(i32x4.extract_lane(offsets, 0), TABLE);
  colors = v128.load32_lane(i32x4.extract_lane(offsets, 1), colors, 1, TABLE);
  colors = v128.load32_lane(i32x4.extract_lane(offsets, 2), colors, 2, TABLE);
  v128.store(to, v128.load32_lane(i32x4.extract_lane(offsets, 3), colors, 3, TABLE));
}

/** start + (i + lane)·step. */
// @inline
function ramp(start: f64, step: f64, i: i32): v128 {
  return f32x4.add(f32x4.splat(<f32>(start + step * i)), f32x4.mul(f32x4(0, 1, 2, 3), f32x4.splat(<f32>step)));
}

function linearRow(start: f64, count: i32): void {
  for (let i = 0; i < count; i += 4) {
    const t = ramp(start, uPerX, i);
    storeColors(PACKED + i * 4, t, isInRange(t));
  }
}

/** Covers the clip with a gradient whose parameter is the inverse matrix's first coordinate. */
export function paintLinearGradient(): void {
  const count = clipRight - clipLeft;
  let previous = NaN;
  for (let y = clipTop; y < clipBottom; y++) {
    if (isRowHidden(y)) continue;
    const start = uAt(clipLeft, y);
    if (start !== previous) linearRow(start, count);
    previous = start;
    compositePacked(clipLeft, y, count);
  }
}

/** A root where its circle is painted, else −∞. */
// @inline
function usable(t: v128, radius: v128, growth: v128): v128 {
  const hasRadius = f32x4.ge(f32x4.add(radius, f32x4.mul(t, growth)), f32x4.splat(0));
  return v128.bitselect(t, f32x4.splat(-Infinity), v128.and(isInRange(t), hasRadius));
}

/** Solves a·t² − 2b·t + c = 0 for the last circle through each pixel, in the form that is stable as a nears 0. */
function radialRow(y: i32, count: i32, dx: f64, dy: f64, r0: f64, dr: f64): void {
  const a = f32x4.splat(<f32>(dx * dx + dy * dy - dr * dr));
  const radius = f32x4.splat(<f32>r0);
  const growth = f32x4.splat(<f32>dr);
  const u0 = uAt(clipLeft, y);
  const v0 = vAt(clipLeft, y);
  const b0 = u0 * dx + v0 * dy + r0 * dr;
  const bPerX = uPerX * dx + vPerX * dy;
  for (let i = 0; i < count; i += 4) {
    const u = ramp(u0, uPerX, i);
    const v = ramp(v0, vPerX, i);
    const b = ramp(b0, bPerX, i);
    const c = f32x4.sub(f32x4.add(f32x4.mul(u, u), f32x4.mul(v, v)), f32x4.mul(radius, radius));
    // The slack keeps rounding from leaving a hole where the two roots meet.
    const root = f32x4.sqrt(f32x4.sub(f32x4.mul(f32x4.mul(b, b), f32x4.splat(1.000001)), f32x4.mul(a, c)));
    const q = f32x4.add(b, v128.or(root, v128.and(b, i32x4.splat(i32.MIN_VALUE))));
    const t = f32x4.pmax(usable(f32x4.div(q, a), radius, growth), usable(f32x4.div(c, q), radius, growth));
    storeColors(PACKED + i * 4, t, isInRange(t));
  }
}

/** Covers the clip with a gradient from a circle of radius r0 at the origin to one at (dx, dy) that is dr larger. */
export function paintRadialGradient(dx: f64, dy: f64, r0: f64, dr: f64): void {
  const count = clipRight - clipLeft;
  for (let y = clipTop; y < clipBottom; y++) {
    if (isRowHidden(y)) continue;
    spend(count << 2);
    radialRow(y, count, dx, dy, r0, dr);
    compositePacked(clipLeft, y, count);
  }
}
