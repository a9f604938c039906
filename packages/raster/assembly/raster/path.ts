// Transforms and flattens a path, and sends the polylines to be filled, stroked or dashed.

import { fillBox } from './box';
import { paintEdges } from './cells';
import { beginDashes, dashFrom, dashTo, endDashes } from './dasher';
import { addEdge, beginEdges, boxBottom, boxLeft, boxRight, boxTop, clamp } from './edges';
import { clipBottom, clipLeft, clipRight, clipTop } from './state';
import { endStroke, FLATNESS, setPen, strokeFrom, strokeReach, strokeTo, THINNEST } from './stroker';
import { isSpent, spend } from './work';

/** The header of a path. Its verbs follow it, a byte each. */
@unmanaged
class StoredPath {
  verbCount: i32;
  /** Where its points are, as pairs of f64. */
  points: usize;
}

const MOVE: i32 = 0;
const LINE: i32 = 1;
const QUAD: i32 = 2;
const CLOSE: i32 = 4;

enum Use {
  /** Filled as it is. */
  Outline = 0,
  /** Filled, with thin rectangles widened. */
  Fill = 1,
  Stroke = 2,
  Dash = 3,
}

const MAX_CURVE_STEPS: f64 = 512;
/** Points are kept within this many pixels, so that sums and squares stay finite. */
const FARTHEST: f64 = 1e15;

let use: Use = Use.Fill;
// The matrix's columns; points are (x, y) vectors.
let xAxis = f64x2.splat(0);
let yAxis = f64x2.splat(0);
let origin = f64x2.splat(0);
let start = f64x2.splat(0);
let current = f64x2.splat(0);

/** Sets the matrix from the path's space to pixels. */
export function setMatrix(a: f64, b: f64, c: f64, d: f64, e: f64, f: f64): void {
  xAxis = f64x2(a, b);
  yAxis = f64x2(c, d);
  origin = f64x2(e, f);
}

/** A point's x. */
// @inline
export function xOf(point: v128): f64 {
  return f64x2.extract_lane(point, 0);
}

/** A point's y. */
// @inline
export function yOf(point: v128): f64 {
  return f64x2.extract_lane(point, 1);
}

/** Where the matrix takes (x, y). The result is finite: a coordinate that is not a number goes far off. */
// @inline
export function pointFrom(x: f64, y: f64): v128 {
  const linear = f64x2.add(f64x2.mul(f64x2.splat(x), xAxis), f64x2.mul(f64x2.splat(y), yAxis));
  return f64x2.pmin(f64x2.splat(FARTHEST), f64x2.pmax(f64x2.splat(-FARTHEST), f64x2.add(linear, origin)));
}

// @inline
function pointAt(address: usize): v128 {
  return pointFrom(load<f64>(address), load<f64>(address, 8));
}

function moveTo(point: v128): void {
  start = current = point;
  if (use === Use.Stroke) strokeFrom(xOf(point), yOf(point), 0, 0);
  else if (use === Use.Dash) dashFrom(xOf(point), yOf(point));
}

// @inline
function lineTo(point: v128, smooth: bool): void {
  if (use < Use.Stroke) addEdge(xOf(current), yOf(current), xOf(point), yOf(point));
  else if (use === Use.Stroke) strokeTo(xOf(point), yOf(point), smooth);
  else dashTo(xOf(point), yOf(point), smooth);
  current = point;
}

function endSubpath(isClosed: bool): void {
  if (use === Use.Stroke) {
    endStroke(isClosed);
    return;
  }
  if (isClosed || use !== Use.Dash) lineTo(start, false);
  if (use === Use.Dash) endDashes();
}

/** Whether nothing within the hull of four points can show. */
// @inline
function isHidden(p0: v128, p1: v128, p2: v128, p3: v128): bool {
  const margin = f64x2.splat(use === Use.Stroke ? strokeReach : 0);
  const low = f64x2.sub(f64x2.pmin(f64x2.pmin(p0, p1), f64x2.pmin(p2, p3)), margin);
  const high = f64x2.add(f64x2.pmax(f64x2.pmax(p0, p1), f64x2.pmax(p2, p3)), margin);
  return v128.any_true(v128.or(f64x2.gt(low, f64x2(boxRight, boxBottom)), f64x2.lt(high, f64x2(boxLeft, boxTop))));
}

// @inline
function lengthSquared(vector: v128): f64 {
  const squares = f64x2.mul(vector, vector);
  return xOf(squares) + yOf(squares);
}

/** Flattens a cubic in equal steps, as many as its second differences ask for (Wang's bound). */
function curveTo(p1: v128, p2: v128, p3: v128): void {
  const p0 = current;
  if (use === Use.Dash || !isHidden(p0, p1, p2, p3)) {
    const first = f64x2.sub(p1, p0);
    const second = f64x2.sub(p2, p1);
    const bend0 = f64x2.sub(second, first);
    const bend1 = f64x2.sub(f64x2.sub(p3, p2), second);
    const bend = sqrt(max(lengthSquared(bend0), lengthSquared(bend1)));
    const steps = clamp(ceil(sqrt(bend * (0.75 / FLATNESS))), 1, MAX_CURVE_STEPS);
    const linear = f64x2.mul(first, f64x2.splat(3));
    const square = f64x2.mul(bend0, f64x2.splat(3));
    const cube = f64x2.sub(bend1, bend0);
    const step = 1 / steps;
    spend((<i32>steps) << 3);
    for (let i: f64 = 1; i < steps; i++) {
      const t = f64x2.splat(i * step);
      const offset = f64x2.mul(f64x2.add(f64x2.mul(f64x2.add(f64x2.mul(cube, t), square), t), linear), t);
      lineTo(f64x2.add(p0, offset), true);
    }
  }
  lineTo(p3, false);
}

// @inline
function twoThirdsTo(from: v128, to: v128): v128 {
  return f64x2.add(from, f64x2.mul(f64x2.sub(to, from), f64x2.splat(2.0 / 3.0)));
}

/** How many points the subpath at `verbs` has if it is an upright rectangle in device space, else 0. */
function rectanglePoints(verbs: usize, end: usize, points: usize): i32 {
  let count = 1;
  while (count < 6 && verbs + count < end && load<u8>(verbs + count) === LINE) count++;
  if (count < 4 || count > 5) return 0;
  const after = verbs + count + <usize>(verbs + count < end && load<u8>(verbs + count) === CLOSE);
  if (after < end && load<u8>(after) !== MOVE) return 0;
  const p0 = pointAt(points);
  const p2 = pointAt(points + 32);
  if (count === 5 && v128.any_true(f64x2.ne(p0, pointAt(points + 64)))) return 0;
  const p1 = pointAt(points + 16);
  const p3 = pointAt(points + 48);
  const startsAcross = yOf(p0) === yOf(p1) && xOf(p1) === xOf(p2) && yOf(p2) === yOf(p3) && xOf(p3) === xOf(p0);
  const startsUpright = xOf(p0) === xOf(p1) && yOf(p1) === yOf(p2) && xOf(p2) === xOf(p3) && yOf(p3) === yOf(p0);
  return startsAcross || startsUpright ? count : 0;
}

/** Adds an upright rectangle, widened if it is thin; or paints it at once if it is the whole path. */
function addRectangle(points: usize, isAlone: bool): void {
  const p0 = pointAt(points);
  const p2 = pointAt(points + 32);
  const size = f64x2.abs(f64x2.sub(p2, p0));
  if (!v128.any_true(f64x2.gt(size, f64x2.splat(0)))) return;
  const growth = f64x2.mul(f64x2.pmax(f64x2.sub(f64x2.splat(THINNEST), size), f64x2.splat(0)), f64x2.splat(0.5));
  const low = f64x2.sub(f64x2.pmin(p0, p2), growth);
  const high = f64x2.add(f64x2.pmax(p0, p2), growth);
  if (isAlone) {
    fillBox(xOf(low), yOf(low), xOf(high), yOf(high));
    return;
  }
  const first = f64x2.sub(pointAt(points + 16), p0);
  const diagonal = f64x2.sub(p2, p0);
  const isClockwise = xOf(first) * yOf(diagonal) >= yOf(first) * xOf(diagonal);
  const down = isClockwise ? xOf(high) : xOf(low);
  const up = isClockwise ? xOf(low) : xOf(high);
  addEdge(down, yOf(low), down, yOf(high));
  addEdge(up, yOf(high), up, yOf(low));
}

function walk(address: usize, pathUse: Use): void {
  const path = changetype<StoredPath>(address);
  const first = address + offsetof<StoredPath>();
  const end = first + path.verbCount;
  let points = path.points;
  let isOpen = false;
  use = pathUse;
  spend(path.verbCount << 3);
  for (let at = first; at < end && !isSpent(); at++) {
    const verb = <i32>load<u8>(at);
    if (verb === MOVE) {
      if (isOpen) endSubpath(false);
      const corners = pathUse === Use.Fill ? rectanglePoints(at, end, points) : 0;
      isOpen = corners === 0;
      if (isOpen) {
        moveTo(pointAt(points));
        points += 16;
      } else {
        addRectangle(points, at === first && path.verbCount <= corners + 1);
        points += corners << 4;
        at += corners - 1;
      }
    } else if (verb === CLOSE) {
      if (isOpen) endSubpath(true);
      isOpen = false;
    } else {
      if (!isOpen) moveTo(start);
      isOpen = true;
      const next = pointAt(points);
      if (verb === LINE) {
        lineTo(next, false);
      } else if (verb === QUAD) {
        const last = pointAt(points + 16);
        curveTo(twoThirdsTo(current, next), twoThirdsTo(last, next), last);
      } else {
        curveTo(next, pointAt(points + 16), pointAt(points + 32));
      }
      points += verb << 4;
    }
  }
  if (isOpen) endSubpath(false);
}

/** Adds the edges of a glyph's outline. */
export function addOutline(path: usize): void {
  walk(path, Use.Outline);
}

/** Fills a path. The memory from `scratch` upwards is free to use. */
export function fillPath(path: usize, scratch: usize, isEvenOdd: bool): void {
  beginEdges(scratch, clipLeft, clipTop, clipRight, clipBottom);
  walk(path, Use.Fill);
  paintEdges(isEvenOdd);
}

/** Strokes a path, in the line style and dash pattern that were set last. */
export function strokePath(path: usize, scratch: usize, width: f64): void {
  beginEdges(scratch, clipLeft, clipTop, clipRight, clipBottom);
  setPen(width, xOf(xAxis), yOf(xAxis), xOf(yAxis), yOf(yAxis));
  walk(path, beginDashes(xOf(xAxis), yOf(xAxis), xOf(yAxis), yOf(yAxis)) ? Use.Dash : Use.Stroke);
  paintEdges(false);
}
