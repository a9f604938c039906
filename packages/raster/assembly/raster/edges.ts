// The straight edges of the shape being built, cut to a box and rounded to 1/256 pixel.

import { reserve } from './layout';
import { spend } from './work';

@unmanaged
export class Edge {
  x0: i32;
  y0: i32;
  x1: i32;
  y1: i32;
  /** The next edge in the same band. */
  next: usize;
}

export const EDGE_SIZE: usize = 20;
/** A shape with more edges than fit here is left out. */
const MAX_EDGE_BYTES: usize = 256 << 20;
/** Room after the edges, for the list heads of the bands. */
const SPARE: usize = 1 << 20;

export let firstEdge: usize = 0;
export let endOfEdges: usize = 0;
let limit: usize = 0;
/** Whether edges had to be dropped, which leaves the shape open. */
export let hasOverflowed = false;

export let boxLeft: f64 = 0;
export let boxTop: f64 = 0;
export let boxRight: f64 = 0;
export let boxBottom: f64 = 0;

/** The least and the greatest x0, y0, x1 and y1 so far. */
let least = i32x4.splat(0);
let greatest = i32x4.splat(0);

/** Starts an empty list at `address`, for a shape that matters only within the box. */
export function beginEdges(address: usize, left: i32, top: i32, right: i32, bottom: i32): void {
  firstEdge = address;
  endOfEdges = address;
  limit = address;
  hasOverflowed = false;
  boxLeft = left;
  boxTop = top;
  boxRight = right;
  boxBottom = bottom;
  least = i32x4.splat(i32.MAX_VALUE);
  greatest = i32x4.splat(i32.MIN_VALUE);
}

/** The left, top, right and bottom of the whole pixels that the edges touch. */
// @inline
export function edgeBounds(): v128 {
  const low = i32x4.min_s(least, i32x4.shuffle(least, least, 2, 3, 0, 1));
  const high = i32x4.max_s(greatest, i32x4.shuffle(greatest, greatest, 2, 3, 0, 1));
  return i32x4.shr_s(i32x4.shuffle(low, i32x4.add(high, i32x4.splat(255)), 0, 1, 4, 5), 8);
}

function makeRoom(): bool {
  const wanted = limit + 65536 + ((limit - firstEdge) >> 1);
  if (wanted - firstEdge > MAX_EDGE_BYTES || !reserve(<f64>wanted + <f64>SPARE)) hasOverflowed = true;
  else limit = wanted;
  return !hasOverflowed;
}

/** Adding 1.5·2^44 leaves a coordinate in the low word, rounded to 1/256. */
// @inline
function toFixed(x: f64, y: f64): v128 {
  return f64x2.add(f64x2(x, y), f64x2.splat(26388279066624));
}

// @inline
function push(x0: f64, y0: f64, x1: f64, y1: f64): void {
  const edge = i32x4.shuffle(toFixed(x0, y0), toFixed(x1, y1), 0, 2, 4, 6);
  if (i32x4.extract_lane(edge, 1) === i32x4.extract_lane(edge, 3)) return;
  if (endOfEdges >= limit && !makeRoom()) return;
  v128.store(endOfEdges, edge);
  endOfEdges += EDGE_SIZE;
  least = i32x4.min_s(least, edge);
  greatest = i32x4.max_s(greatest, edge);
}

/** `value` within its limits; NaN becomes `low`. */
// @inline
export function clamp(value: f64, low: f64, high: f64): f64 {
  return value > low ? (value < high ? value : high) : low;
}

/** What lies beside the box still counts towards the winding, so it is pressed flat against the box's side. */
function addClipped(x0: f64, y0: f64, x1: f64, y1: f64): void {
  const ya = clamp(y0, boxTop, boxBottom);
  const yb = clamp(y1, boxTop, boxBottom);
  if (ya === yb) return;
  const slope = (x1 - x0) / (y1 - y0);
  // Measuring from the nearer end keeps precision when the other one is very far away.
  const fromStart = abs(x0) + abs(y0) < abs(x1) + abs(y1);
  const xNear = fromStart ? x0 : x1;
  const yNear = fromStart ? y0 : y1;
  const xa = clamp(ya === y0 ? x0 : xNear + (ya - yNear) * slope, boxLeft, boxRight);
  const xb = clamp(yb === y1 ? x1 : xNear + (yb - yNear) * slope, boxLeft, boxRight);
  if (xa === xb) {
    push(xa, ya, xb, yb);
    return;
  }
  const low = min(ya, yb);
  const high = max(ya, yb);
  const enter = clamp(yNear + (xa - xNear) / slope, low, high);
  const leave = clamp(yNear + (xb - xNear) / slope, low, high);
  push(xa, ya, xa, enter);
  push(xa, enter, xb, leave);
  push(xb, leave, xb, yb);
}

/** Adds an edge. Any coordinates are safe. */
export function addEdge(x0: f64, y0: f64, x1: f64, y1: f64): void {
  spend(16);
  const from = f64x2(x0, y0);
  const to = f64x2(x1, y1);
  const low = f64x2(boxLeft, boxTop);
  const high = f64x2(boxRight, boxBottom);
  const fromInside = v128.and(f64x2.ge(from, low), f64x2.le(from, high));
  const toInside = v128.and(f64x2.ge(to, low), f64x2.le(to, high));
  if (i64x2.all_true(v128.and(fromInside, toInside))) push(x0, y0, x1, y1);
  else addClipped(x0, y0, x1, y1);
}
