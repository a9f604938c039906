// Turns polylines in device space into the edges of their stroke (ISO 32000-1, 8.4.3).
//
// The pen is an ellipse: the image of the round pen under the path's matrix, with neither axis thinner than a line
// may be. Directions are measured in the space where that ellipse is the unit circle. Edges need no order, so the
// stroker only keeps the point that each side has reached: the left side's edges run forwards, the right side's
// backwards, and the non-zero rule does the rest.
import { addEdge } from './edges';

const ROUND: i32 = 1;
const MITER_JOIN: i32 = 0;
const SQUARE_CAP: i32 = 2;

/** How far a flattened curve may be from the true one, in pixels. */
export const FLATNESS: f64 = 0.1;
/** The thinnest that a line or a rectangle is drawn, in pixels. */
export const THINNEST: f64 = 0.7;
/** Shorter segments are merged into the next, in pixels: their joins would only pile up area. */
const SHORTEST: f64 = 0.2;

let cap: i32 = 0;
let join: i32 = 0;
let miterLimit: f64 = 10;
/** The symmetric matrix from the unit circle to the pen, and its inverse. */
let penXX: f64 = 0;
let penXY: f64 = 0;
let penYY: f64 = 0;
let backXX: f64 = 0;
let backXY: f64 = 0;
let backYY: f64 = 0;
/** An arc is flat enough once the cosine of its angle is above this. */
let flatCosine: f64 = 0;
/** The square of the shortest segment that is not merged. */
let shortestSquared: f64 = 0;
/** The pen's longer radius, in pixels. */
export let penRadius: f64 = 0;
/** The farthest that the stroke can reach from the path, in pixels. */
export let strokeReach: f64 = 0;

// The subpath's start and the current point, each with its segment's unit direction and length in pen space.
let startX: f64 = 0;
let startY: f64 = 0;
let startU: f64 = 0;
let startV: f64 = 0;
let startLength: f64 = 0;
let atX: f64 = 0;
let atY: f64 = 0;
let atU: f64 = 1;
let atV: f64 = 0;
let atLength: f64 = 0;
/** Where the path has really got to, if the last segments were merged. */
let wantedX: f64 = 0;
let wantedY: f64 = 0;
let hasSegment = false;
let hasLine = false;
/** Whether the current point is inside a curve, where the join is always round. */
let isSmooth = false;

let leftX: f64 = 0;
let leftY: f64 = 0;
let rightX: f64 = 0;
let rightY: f64 = 0;

/** Sets the caps, joins and miter limit. */
export function setLineStyle(lineCap: i32, lineJoin: i32, limit: f64): void {
  cap = lineCap;
  join = lineJoin;
  miterLimit = limit > 1 ? limit : 1;
}

/** Sets the pen from the line width and the linear part of the matrix, by the eigenvalues of M·Mᵀ. */
export function setPen(width: f64, a: f64, b: f64, c: f64, d: f64): void {
  const xx = a * a + c * c;
  const xy = a * b + c * d;
  const yy = b * b + d * d;
  const gap = sqrt((xx - yy) * (xx - yy) + 4 * xy * xy);
  const lesser = max((xx + yy - gap) / 2, 0);
  const long = max(sqrt(lesser + gap) * width, THINNEST) / 2;
  const short = max(sqrt(lesser) * width, THINNEST) / 2;
  const stretch = gap > 0 ? (long - short) / gap : 0;
  penXX = short + (xx - lesser) * stretch;
  penXY = xy * stretch;
  penYY = short + (yy - lesser) * stretch;
  const scale = 1 / (long * short);
  backXX = penYY * scale;
  backXY = -penXY * scale;
  backYY = penXX * scale;
  // The round end of a thin line is too small to tell from a diamond.
  const halfCosine = 1 - (long < 0.5 ? 0.3 : FLATNESS / 2 / min(long, 4096));
  flatCosine = 2 * halfCosine * halfCosine - 1;
  // The direction of even a tiny segment shows when the pen is wide.
  const shortest = long < 1.5 ? SHORTEST : 1e-4;
  shortestSquared = shortest * shortest;
  penRadius = long;
  strokeReach = long * (join === MITER_JOIN ? max(miterLimit, 1.5) : 1.5) + 1;
}

/** Takes one side to the point (u, v) of the pen at the current point. */
// @inline
function sideTo(isLeft: bool, u: f64, v: f64): void {
  const x = atX + penXX * u + penXY * v;
  const y = atY + penXY * u + penYY * v;
  if (isLeft) {
    addEdge(leftX, leftY, x, y);
    leftX = x;
    leftY = y;
  } else {
    addEdge(x, y, rightX, rightY);
    rightX = x;
    rightY = y;
  }
}

function extend(isLeft: bool, u: f64, v: f64): void {
  sideTo(isLeft, u, v);
}

/** Takes one side round the pen between two unit vectors less than a half turn apart, by halving the angle. */
function arc(isLeft: bool, u0: f64, v0: f64, u1: f64, v1: f64): void {
  const cosine = u0 * u1 + v0 * v1;
  if (cosine < flatCosine && cosine > -0.9) {
    const scale = 1 / sqrt(2 + 2 * cosine);
    const u = (u0 + u1) * scale;
    const v = (v0 + v1) * scale;
    arc(isLeft, u0, v0, u, v);
    arc(isLeft, u, v, u1, v1);
  } else {
    extend(isLeft, u1, v1);
  }
}

/** Joins the current segment to one with the direction (u, v). */
function addJoin(u: f64, v: f64, length: f64): void {
  const cosine = atU * u + atV * v;
  const sine = atU * v - atV * u;
  const isLeftOuter = sine < 0;
  const side: f64 = isLeftOuter ? 1 : -1;
  const u0 = -atV * side;
  const v0 = atU * side;
  const u1 = -v * side;
  const v1 = u * side;
  const miterU = (u0 + u1) / (1 + cosine);
  const miterV = (v0 + v1) / (1 + cosine);

  // The inner sides meet at their crossing if both segments are long enough; else they detour through the vertex.
  if (2 * abs(sine) < (1 + cosine) * min(length, atLength)) {
    sideTo(!isLeftOuter, -miterU, -miterV);
  } else {
    extend(!isLeftOuter, -u0, -v0);
    extend(!isLeftOuter, 0, 0);
    extend(!isLeftOuter, -u1, -v1);
  }

  const kind = isSmooth ? ROUND : join;
  if (cosine > flatCosine || (kind === MITER_JOIN && miterLimit * miterLimit * (1 + cosine) >= 2)) {
    sideTo(isLeftOuter, miterU, miterV);
    return;
  }
  extend(isLeftOuter, u0, v0);
  if (kind === ROUND) {
    const scale = 1 / sqrt(2 - 2 * cosine);
    const midU = (atU - u) * scale;
    const midV = (atV - v) * scale;
    arc(isLeftOuter, u0, v0, midU, midV);
    arc(isLeftOuter, midU, midV, u1, v1);
  } else {
    extend(isLeftOuter, u1, v1);
  }
}

/** Puts both sides beside the current point, for a segment with the direction (u, v). */
function placeSides(u: f64, v: f64): void {
  const x = penXY * u - penXX * v;
  const y = penYY * u - penXY * v;
  leftX = atX + x;
  leftY = atY + y;
  rightX = atX - x;
  rightY = atY - y;
}

/** Closes the stroke across the current point, which is an end that faces (u, v). */
function addCap(u: f64, v: f64): void {
  if (cap === ROUND) {
    arc(true, -v, u, u, v);
    arc(true, u, v, v, -u);
  } else if (cap === SQUARE_CAP) {
    extend(true, u - v, v + u);
    extend(true, u + v, v - u);
  }
  addEdge(leftX, leftY, rightX, rightY);
}

function addSegment(x: f64, y: f64): void {
  const dx = x - atX;
  const dy = y - atY;
  const alongU = backXX * dx + backXY * dy;
  const alongV = backXY * dx + backYY * dy;
  const length = sqrt(alongU * alongU + alongV * alongV);
  if (!(length > 1e-9 && length < Infinity)) return;
  const u = alongU / length;
  const v = alongV / length;
  if (hasSegment) {
    addJoin(u, v, length);
  } else {
    hasSegment = true;
    startU = u;
    startV = v;
    startLength = length;
    placeSides(u, v);
  }
  atX = x;
  atY = y;
  atU = u;
  atV = v;
  atLength = length;
}

/** Starts a polyline. (dx, dy) is the direction that it has if it turns out to have no length. */
export function strokeFrom(x: f64, y: f64, dx: f64, dy: f64): void {
  startX = atX = wantedX = x;
  startY = atY = wantedY = y;
  atU = backXX * dx + backXY * dy;
  atV = backXY * dx + backYY * dy;
  hasSegment = false;
  hasLine = false;
}

/** Continues the polyline. `smooth` says that (x, y) is inside a curve. */
export function strokeTo(x: f64, y: f64, smooth: bool): void {
  wantedX = x;
  wantedY = y;
  hasLine = true;
  if ((x - atX) * (x - atX) + (y - atY) * (y - atY) >= shortestSquared) {
    addSegment(x, y);
    isSmooth = smooth;
  } else if (!smooth) {
    isSmooth = false;
  }
}

/** A polyline with no length is a dot if its caps are round, or if they are square and it has a direction. */
function addDot(): void {
  const length = sqrt(atU * atU + atV * atV);
  if (cap !== ROUND && !(cap === SQUARE_CAP && length > 0)) return;
  startU = atU = length > 0 ? atU / length : 1;
  startV = atV = length > 0 ? atV / length : 0;
  placeSides(atU, atV);
  hasSegment = true;
}

/** Ends the polyline, with caps or by joining it to its start. */
export function endStroke(isClosed: bool): void {
  if (isClosed) strokeTo(startX, startY, false);
  if (!hasLine) return;
  hasLine = false;
  const isLoop = isClosed && hasSegment;
  if (!isLoop) {
    isSmooth = true;
    addSegment(wantedX, wantedY);
  }
  if (!hasSegment) addDot();
  if (!hasSegment) return;
  if (isLoop) {
    atX = startX;
    atY = startY;
    addJoin(startU, startV, startLength);
    extend(true, -startV, startU);
    extend(false, startV, -startU);
    return;
  }
  extend(true, -atV, atU);
  extend(false, atV, -atU);
  addCap(atU, atV);
  atX = startX;
  atY = startY;
  placeSides(-startU, -startV);
  addCap(-startU, -startV);
}
