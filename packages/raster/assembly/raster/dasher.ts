// Cuts polylines in device space into dashes for the stroker (ISO 32000-1, 8.4.3.6). Lengths are in the path's units.

import { boxBottom, boxLeft, boxRight, boxTop, clamp } from './edges';
import { endStroke, penRadius, strokeFrom, strokeReach, strokeTo } from './stroker';
import { spend } from './work';

/** A pattern that repeats within this many pixels is drawn as a solid line. */
const FINEST: f64 = 0.25;
/** The most dashes and gaps in one path; the rest of it is solid. Each costs more under a wider pen, which gets fewer. */
const MAX_STEPS: f64 = 2097152;
const MAX_STEPS_WHEN_WIDE: f64 = 4096;

/** An even number of lengths, as f64. */
let lengths: usize = 0;
let count: i32 = 0;
let period: f64 = 0;
let phase: f64 = 0;
/** The linear map from device space back to the path's. */
let backA: f64 = 0;
let backB: f64 = 0;
let backC: f64 = 0;
let backD: f64 = 0;

let index: i32 = 0;
/** What is left of the current dash or gap. */
let remaining: f64 = 0;
let stepsLeft: i32 = 0;
let isDrawing = false;
let atX: f64 = 0;
let atY: f64 = 0;
/** The part of the current segment that can show, as fractions of it. */
let enter: f64 = 0;
let leave: f64 = 0;

/** Sets the pattern; `total` is the positive sum of its lengths. */
export function setDash(address: usize, lengthCount: i32, total: f64, start: f64): void {
  lengths = address;
  count = lengthCount;
  period = total;
  phase = start;
}

/** Prepares for a path with this matrix, once the pen is set, and says whether it is dashed. */
export function beginDashes(a: f64, b: f64, c: f64, d: f64): bool {
  if (count === 0) return false;
  const scale = 1 / (a * d - b * c);
  backA = d * scale;
  backB = -b * scale;
  backC = -c * scale;
  backD = a * scale;
  stepsLeft = <i32>clamp(MAX_STEPS / penRadius, MAX_STEPS_WHEN_WIDE, MAX_STEPS);
  return abs(scale) < Infinity;
}

// @inline
function nextStep(): void {
  index = index + 1 === count ? 0 : index + 1;
  spend(4);
  remaining = load<f64>(lengths + (index << 3));
}

/** Moves along the pattern without drawing. */
function skip(distance: f64): void {
  let rest = distance - floor(distance / period) * period;
  for (let i = 0; i <= count && rest > 0 && rest >= remaining; i++) {
    rest -= remaining;
    nextStep();
  }
  if (rest > 0 && rest < remaining) remaining -= rest;
}

/** Ends the current dash. */
export function endDashes(): void {
  if (isDrawing) endStroke(false);
  isDrawing = false;
}

/** Starts a subpath, and the pattern with it. */
export function dashFrom(x: f64, y: f64): void {
  atX = x;
  atY = y;
  index = -1;
  nextStep();
  skip(phase);
}

function narrow(from: f64, delta: f64, low: f64, high: f64): void {
  const a = (low - strokeReach - from) / delta;
  const b = (high + strokeReach - from) / delta;
  enter = max(enter, min(a, b));
  leave = min(leave, max(a, b));
}

// @inline
function drawPiece(dx: f64, dy: f64, from: f64, to: f64, smooth: bool): void {
  if (!isDrawing) strokeFrom(atX + dx * from, atY + dy * from, dx, dy);
  isDrawing = true;
  strokeTo(atX + dx * to, atY + dy * to, smooth);
}

function dashVisiblePart(dx: f64, dy: f64, length: f64, smooth: bool): void {
  const isTooFine = period * sqrt(dx * dx + dy * dy) < FINEST * length;
  let at = enter;
  for (; !isTooFine && stepsLeft > 0; stepsLeft--) {
    const end = at + remaining / length;
    const isOn = (index & 1) === 0;
    if (end > leave) {
      if (isOn && at < leave) drawPiece(dx, dy, at, leave, smooth);
      remaining = (end - leave) * length;
      return;
    }
    if (isOn) drawPiece(dx, dy, at, end, smooth);
    endDashes();
    nextStep();
    at = end;
  }
  drawPiece(dx, dy, at, leave, smooth);
}

/** Continues the subpath. What lies outside the box only moves the pattern on, so a huge line costs nothing extra. */
export function dashTo(x: f64, y: f64, smooth: bool): void {
  const dx = x - atX;
  const dy = y - atY;
  const u = backA * dx + backC * dy;
  const v = backB * dx + backD * dy;
  const length = sqrt(u * u + v * v);
  enter = 0;
  leave = 1;
  narrow(atX, dx, boxLeft, boxRight);
  narrow(atY, dy, boxTop, boxBottom);
  if (length === 0) {
    if ((index & 1) === 0) drawPiece(0, 0, 0, 0, smooth);
  } else if (enter < leave && length < Infinity) {
    if (enter > 0) {
      endDashes();
      skip(enter * length);
    }
    dashVisiblePart(dx, dy, length, smooth);
    if (leave < 1) {
      endDashes();
      skip((1 - leave) * length);
    }
  } else {
    endDashes();
    skip(length);
  }
  atX = x;
  atY = y;
}
