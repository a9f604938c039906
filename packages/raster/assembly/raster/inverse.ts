// The map from pixels back to the space of a texture or a gradient.

export let uPerX: f64 = 0;
export let vPerX: f64 = 0;
let uPerY: f64 = 0;
let vPerY: f64 = 0;
let uOrigin: f64 = 0;
let vOrigin: f64 = 0;

/** Sets the matrix. */
export function setInverse(a: f64, b: f64, c: f64, d: f64, e: f64, f: f64): void {
  uPerX = a;
  vPerX = b;
  uPerY = c;
  vPerY = d;
  uOrigin = e;
  vOrigin = f;
}

/** The first coordinate of a pixel's centre. */
// @inline
export function uAt(x: i32, y: i32): f64 {
  return uPerX * (x + 0.5) + uPerY * (y + 0.5) + uOrigin;
}

/** The second coordinate of a pixel's centre. */
// @inline
export function vAt(x: i32, y: i32): f64 {
  return vPerX * (x + 0.5) + vPerY * (y + 0.5) + vOrigin;
}

/** How far the first coordinate moves across one pixel, at most. */
export function uPerPixel(): f64 {
  return sqrt(uPerX * uPerX + uPerY * uPerY);
}

/** How far the second coordinate moves across one pixel, at most. */
export function vPerPixel(): f64 {
  return sqrt(vPerX * vPerX + vPerY * vPerY);
}
