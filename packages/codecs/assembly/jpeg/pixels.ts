// Interleaves components into pixels, undoing the YCbCr transform (JFIF; Adobe Technical Note 5116 for YCCK).
// Rows are written 16 pixels at a time and may spill past their end, into what the next row then overwrites.
import { componentAt } from './component';
import { fullSizeRow } from './upsample';

// @inline
function storeInterleaved(out: usize, a: v128, b: v128, c: v128, d: v128): void {
  const abLow = i8x16.shuffle(a, b, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
  const cdLow = i8x16.shuffle(c, d, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
  v128.store(out, i16x8.shuffle(abLow, cdLow, 0, 8, 1, 9, 2, 10, 3, 11));
  v128.store(out, i16x8.shuffle(abLow, cdLow, 4, 12, 5, 13, 6, 14, 7, 15), 16);
  const abHigh = i8x16.shuffle(a, b, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
  const cdHigh = i8x16.shuffle(c, d, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
  v128.store(out, i16x8.shuffle(abHigh, cdHigh, 0, 8, 1, 9, 2, 10, 3, 11), 32);
  v128.store(out, i16x8.shuffle(abHigh, cdHigh, 4, 12, 5, 13, 6, 14, 7, 15), 48);
}

// Each factor is split into a whole part and 256ths, so that the products fit in 16 bits: 1.402 is 1 + 103/256,
// -0.344 is -88/256, -0.714 is -1 + 73/256 and 1.772 is 2 - 58/256. The last value rounds. They are loaded from
// memory because V8 rebuilds a vector constant at each use.
const FACTORS = memory.data<i16>([103, -88, 73, -58, 128]);

// @inline
function plusFraction(whole: v128, fraction: v128, half: v128): v128 {
  return i16x8.add(whole, i16x8.shr_s(i16x8.add(fraction, half), 8));
}

/** `fourth` is the black component, or 0 for RGB with opaque alpha. */
function convertRow(lumas: usize, blues: usize, reds: usize, fourth: usize, out: usize, count: usize): void {
  const redByCr = v128.load16_splat(FACTORS);
  const greenByCb = v128.load16_splat(FACTORS, 2);
  const greenByCr = v128.load16_splat(FACTORS, 4);
  const blueByCb = v128.load16_splat(FACTORS, 6);
  const half = v128.load16_splat(FACTORS, 8);
  for (let x: usize = 0; x < count; x += 16) {
    const y0 = v128.load8x8_u(lumas + x);
    const y1 = v128.load8x8_u(lumas + x, 8);
    const cb0 = i16x8.sub(v128.load8x8_u(blues + x), half);
    const cb1 = i16x8.sub(v128.load8x8_u(blues + x, 8), half);
    const cr0 = i16x8.sub(v128.load8x8_u(reds + x), half);
    const cr1 = i16x8.sub(v128.load8x8_u(reds + x, 8), half);
    const red = i8x16.narrow_i16x8_u(
      plusFraction(i16x8.add(y0, cr0), i16x8.mul(cr0, redByCr), half),
      plusFraction(i16x8.add(y1, cr1), i16x8.mul(cr1, redByCr), half),
    );
    const green = i8x16.narrow_i16x8_u(
      plusFraction(i16x8.sub(y0, cr0), i16x8.add(i16x8.mul(cb0, greenByCb), i16x8.mul(cr0, greenByCr)), half),
      plusFraction(i16x8.sub(y1, cr1), i16x8.add(i16x8.mul(cb1, greenByCb), i16x8.mul(cr1, greenByCr)), half),
    );
    const blue = i8x16.narrow_i16x8_u(
      plusFraction(i16x8.add(y0, i16x8.add(cb0, cb0)), i16x8.mul(cb0, blueByCb), half),
      plusFraction(i16x8.add(y1, i16x8.add(cb1, cb1)), i16x8.mul(cb1, blueByCb), half),
    );
    if (fourth === 0) storeInterleaved(out + x * 4, red, green, blue, i8x16.splat(-1));
    else storeInterleaved(out + x * 4, v128.not(red), v128.not(green), v128.not(blue), v128.load(fourth + x));
  }
}

function interleaveRow(a: usize, b: usize, c: usize, d: usize, out: usize, count: usize): void {
  for (let x: usize = 0; x < count; x += 16) {
    const fourth = d === 0 ? i8x16.splat(-1) : v128.load(d + x);
    storeInterleaved(out + x * 4, v128.load(a + x), v128.load(b + x), v128.load(c + x), fourth);
  }
}

// @inline
function rowOf(index: i32, y: i32, left: i32, right: i32): usize {
  return fullSizeRow(componentAt(index), y, left, right) + left;
}

/** Writes a rectangle of the output to `out`: a byte to a pixel for one component, and four bytes otherwise. */
export function writePixels(
  components: i32,
  isYcc: bool,
  left: i32,
  top: i32,
  right: i32,
  bottom: i32,
  out: usize,
): void {
  const count = usize(right - left);
  for (let y = top; y < bottom; y++) {
    const a = rowOf(0, y, left, right);
    const offset = usize(y - top) * count;
    if (components === 1) {
      memory.copy(out + offset, a, count);
      continue;
    }
    const b = rowOf(1, y, left, right);
    const c = components > 2 ? rowOf(2, y, left, right) : b;
    const d = components > 3 ? rowOf(3, y, left, right) : 0;
    if (isYcc) convertRow(a, b, c, d, out + offset * 4, count);
    else interleaveRow(a, b, c, d, out + offset * 4, count);
  }
}
