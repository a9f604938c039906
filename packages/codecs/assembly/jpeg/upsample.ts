// Brings subsampled components to the size of the output. Halved ones are interpolated: a sample lies between two
// pixels (JFIF, "Spatial relationship of components"), so a pixel is 3/4 of the nearer and 1/4 of the farther one.
// Other ratios, which are rare, repeat samples.
import { Component } from './component';

let unitWidth = 0;
let unitHeight = 0;
let blendedRow: usize = 0;

/** Takes the size of a unit in output pixels, and room for a row of 16-bit samples with 32 bytes on either side. */
export function setUpsampling(width: i32, height: i32, row: usize): void {
  unitWidth = width;
  unitHeight = height;
  blendedRow = row;
}

// @inline
function tripled(value: v128): v128 {
  return i16x8.add(value, i16x8.add(value, value));
}

/** Fills blendedRow with four times the vertically interpolated samples. */
function blendRows(near: usize, far: usize, start: i32, end: i32): void {
  const row = blendedRow;
  for (let x = start; x < end; x += 8) {
    v128.store(row + x * 2, i16x8.add(tripled(v128.load8x8_u(near + x)), v128.load8x8_u(far + x)));
  }
}

function doubleAcross(out: usize, start: i32, end: i32, width: i32): void {
  const row = blendedRow;
  const half = i16x8.splat(8);
  store<u16>(row - 2, load<u16>(row));
  store<u16>(row + width * 2, load<u16>(row + width * 2 - 2));
  for (let x = start; x < end; x += 8) {
    const at = row + x * 2 - 2;
    const centre = i16x8.add(tripled(v128.load(at, 2)), half);
    const left = i16x8.shr_u(i16x8.add(centre, v128.load(at)), 4);
    const right = i16x8.shr_u(i16x8.add(centre, v128.load(at, 4)), 4);
    v128.store(out + x * 2, v128.or(left, i16x8.shl(right, 8)));
  }
}

function keepAcross(out: usize, start: i32, end: i32): void {
  for (let x = start; x < end; x += 8) {
    const samples = i16x8.shr_u(i16x8.add(v128.load(blendedRow + x * 2), i16x8.splat(2)), 2);
    v128.store64_lane(out + x, i8x16.narrow_i16x8_u(samples, samples), 0);
  }
}

/** The component's samples for output row `y`, valid from column `start` up to `end`. */
export function fullSizeRow(component: Component, y: i32, start: i32, end: i32): usize {
  const across = component.across * component.blockSize;
  const down = component.down * component.blockSize;
  const nearY = (y * down) / unitHeight;
  const near = component.sampleRow(nearY);
  const isHalvedDown = down * 2 === unitHeight;
  if (across === unitWidth && !isHalvedDown) return near;
  const out = component.enlargedRow;
  const farY = min(max(nearY + (y & 1) * 2 - 1, 0), component.height - 1);
  const far = isHalvedDown ? component.sampleRow(farY) : near;
  if (across * 2 === unitWidth) {
    blendRows(near, far, max((start >> 1) - 1, 0), (end >> 1) + 2);
    doubleAcross(out, start >> 1, (end + 1) >> 1, component.width);
  } else if (across === unitWidth) {
    blendRows(near, far, start, end);
    keepAcross(out, start, end);
  } else {
    for (let x = start; x < end; x++) store<u8>(out + x, load<u8>(near + (x * across) / unitWidth));
  }
  return out;
}
