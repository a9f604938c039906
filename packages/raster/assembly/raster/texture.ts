// Paints premultiplied RGBA pixels under any matrix, once or repeating. Positions are 32.32 fixed point.

import { isRowHidden } from './composite';
import { clamp } from './edges';
import { uAt, uPerPixel, uPerX, vAt, vPerPixel, vPerX } from './inverse';
import { PACKED } from './layout';
import { compositePacked } from './packing';
import { clipBottom, clipLeft, clipRight, clipTop } from './state';
import { spend } from './work';

const ONE: f64 = 4294967296;
/** An image takes in pixel centres this far outside it, so that images that abut leave no seam. */
const BLEED: f64 = 0.36;

let texels: usize = 0;
let width: i32 = 0;
let height: i32 = 0;

// The columns of the current row that the image covers.
let rowStart: f64 = 0;
let rowEnd: f64 = 0;

// @inline
function texel(column: i32, row: i32): v128 {
  return v128.load32_zero(texels + ((row * width + column) << 2));
}

// @inline
function fractionOf(position: i64): v128 {
  return i16x8.splat(<i16>(<u32>position >> 17));
}

/** Interpolates between four texels, by the fractions of `u` and `v`. */
// @inline
function interpolate(left: i32, top: i32, right: i32, bottom: i32, u: i64, v: i64): v128 {
  const upper = i16x8.extend_low_i8x16_u(i32x4.shuffle(texel(left, top), texel(right, top), 0, 4, 1, 5));
  const lower = i16x8.extend_low_i8x16_u(i32x4.shuffle(texel(left, bottom), texel(right, bottom), 0, 4, 1, 5));
  const pair = i16x8.add(upper, i16x8.q15mulr_sat_s(i16x8.sub(lower, upper), fractionOf(v)));
  const second = i64x2.shuffle(pair, pair, 1, 1);
  const mixed = i16x8.add(pair, i16x8.q15mulr_sat_s(i16x8.sub(second, pair), fractionOf(u)));
  return i8x16.narrow_i16x8_u(mixed, mixed);
}

// @inline
function within(index: i32, size: i32): i32 {
  return min(max(index, 0), size - 1);
}

function sampleOnce(x: i32, y: i32, count: i32, isSmooth: bool): void {
  const shift: f64 = isSmooth ? 0.5 : 0;
  let u = <i64>((uAt(x, y) - shift) * ONE);
  let v = <i64>((vAt(x, y) - shift) * ONE);
  const du = <i64>(uPerX * ONE);
  const dv = <i64>(vPerX * ONE);
  for (let to = PACKED, end = PACKED + count * 4; to < end; to += 4, u += du, v += dv) {
    const column = <i32>(u >> 32);
    const row = <i32>(v >> 32);
    const left = within(column, width);
    const top = within(row, height);
    const pixel = isSmooth
      ? interpolate(left, top, within(column + 1, width), within(row + 1, height), u, v)
      : texel(left, top);
    v128.store32_lane(to, pixel, 0);
  }
}

/** A position brought into the first repeat. */
function wrap(position: f64, size: i32): i64 {
  return <i64>clamp((position - floor(position / size) * size) * ONE, 0, size * ONE - 1);
}

function sampleRepeating(x: i32, y: i32, count: i32, isSmooth: bool): void {
  const shift: f64 = isSmooth ? 0.5 : 0;
  let u = wrap(uAt(x, y) - shift, width);
  let v = wrap(vAt(x, y) - shift, height);
  const du = wrap(uPerX, width);
  const dv = wrap(vPerX, height);
  const uEnd = (<i64>width) << 32;
  const vEnd = (<i64>height) << 32;
  for (let to = PACKED, end = PACKED + count * 4; to < end; to += 4) {
    const left = <i32>(u >> 32);
    const top = <i32>(v >> 32);
    const pixel = isSmooth
      ? interpolate(left, top, left + 1 === width ? 0 : left + 1, top + 1 === height ? 0 : top + 1, u, v)
      : texel(left, top);
    v128.store32_lane(to, pixel, 0);
    u += du;
    v += dv;
    if (u >= uEnd) u -= uEnd;
    if (v >= vEnd) v -= vEnd;
  }
}

/** Narrows the row to where a coordinate, which is `start` at column 0, is within the image. */
function narrow(start: f64, step: f64, size: i32, bleed: f64): void {
  const a = (-bleed - start) / step;
  const b = (size + bleed - start) / step;
  rowStart = clamp(ceil(min(a, b)), rowStart, clipRight);
  rowEnd = clamp(floor(max(a, b)) + 1, clipLeft, rowEnd);
}

/** Paints a texture, placed by the inverse matrix. */
export function paintTexture(address: usize, columns: i32, rows: i32, isRepeating: bool, isSmooth: bool): void {
  texels = address;
  width = columns;
  height = rows;
  for (let y = clipTop; y < clipBottom; y++) {
    if (isRowHidden(y)) continue;
    rowStart = clipLeft;
    rowEnd = clipRight;
    if (!isRepeating) {
      narrow(uAt(0, y), uPerX, width, uPerPixel() * BLEED);
      narrow(vAt(0, y), vPerX, height, vPerPixel() * BLEED);
    }
    const x = <i32>rowStart;
    const count = <i32>rowEnd - x;
    if (count <= 0) continue;
    spend(count << 2);
    if (isRepeating) sampleRepeating(x, y, count, isSmooth);
    else sampleOnce(x, y, count, isSmooth);
    compositePacked(x, y, count);
  }
}
