// The inverse DCT (ITU-T T.81, A.3.3), giving 8, 4, 2 or 1 samples each way.
//
// Each pass is a matrix product in 16-bit pairs with 32-bit sums. A reduced matrix is the full one with neighbouring
// outputs averaged, so a reduced block equals the box-filtered full one. Outputs x and n-1-x are the sum and the
// difference of an even-frequency and an odd-frequency part, so inputs are paired as (0,2) (4,6) (1,3) (5,7). Rows
// are stored in that order, which lets the row pass broadcast each pair: no transposition is needed.
import { Component, componentAt } from './component';

const WEIGHT_BITS = 14;
/** The fraction bits that are kept between the two passes. */
const FRACTION_BITS = 4;
const ROW_SHIFT = WEIGHT_BITS - FRACTION_BITS;
const COLUMN_SHIFT = WEIGHT_BITS + FRACTION_BITS;
/** The first zigzag index in the lower half of a block. */
const LOWER_HALF = 10;

/** The block to transform. It is all zeros again afterwards. */
export const BLOCK = memory.data(128, 16);
/** For each zigzag index, the offset in BLOCK. A damaged run can reach 15 past the end; those stay 0. */
export const BLOCK_OFFSETS = memory.data(80);
const ROWS = memory.data(128, 16);
const QUANTIZATION = memory.data(4 * 128, 16);
/** For sizes 2, 4 and 8: a vector for each input pair, with the pair's weights for outputs 0 to 3. */
const WEIGHTS = memory.data(3 * 64, 16);
/** cos(nπ/16) for n from 0 to 8. */
const COSINES = memory.data<f64>([
  1,
  0.98078528040323,
  0.923879532511287,
  0.831469612302545,
  Math.SQRT1_2,
  0.555570233019602,
  0.38268343236509,
  0.195090322016128,
  0,
]);

// @inline
function weightsFor(size: i32): usize {
  return WEIGHTS + usize(size >> 2) * 64;
}

function placeInRow(frequency: i32): i32 {
  return (frequency & 1) * 4 + (frequency >> 1);
}

function basis(frequency: i32, x: i32): f64 {
  const turn = frequency === 0 ? 4 : ((2 * x + 1) * frequency) & 31;
  const angle = min(turn, 32 - turn);
  return angle > 8 ? -load<f64>(COSINES + (16 - angle) * 8) / 2 : load<f64>(COSINES + angle * 8) / 2;
}

function buildWeights(size: i32): void {
  const span = 8 / size;
  for (let frequency = 0; frequency < 8; frequency++) {
    const place = placeInRow(frequency);
    for (let x = 0; x < min(size, 4); x++) {
      let sum = 0.0;
      for (let i = 0; i < span; i++) sum += basis(frequency, x * span + i);
      const weight = i16(nearest((sum / span) * f64(1 << WEIGHT_BITS)));
      store<i16>(weightsFor(size) + (place >> 1) * 16 + x * 4 + (place & 1) * 2, weight);
    }
  }
}

/** Builds the tables. Call it once. */
export function prepareTransforms(): void {
  for (let size = 2; size <= 8; size <<= 1) buildWeights(size);
  let index = 0;
  for (let diagonal = 0; diagonal < 15; diagonal++) {
    for (let step = max(0, diagonal - 7); step <= min(diagonal, 7); step++) {
      const row = diagonal & 1 ? step : diagonal - step;
      store<u8>(BLOCK_OFFSETS + index++, row * 16 + placeInRow(diagonal - row) * 2);
    }
  }
}

/** Takes a component's 64 quantizers, 16 bits each, in zigzag order. */
export function setQuantization(index: i32, values: usize): void {
  const table = QUANTIZATION + index * 128;
  componentAt(index).quantization = table;
  for (let k = 0; k < 64; k++) store<u16>(table + load<u8>(BLOCK_OFFSETS + k), load<u16>(values + k * 2));
}

// @inline
function dotPairs(a: v128, weightsA: v128, b: v128, weightsB: v128): v128 {
  return i32x4.add(i32x4.dot_i16x8_s(a, weightsA), i32x4.dot_i16x8_s(b, weightsB));
}

// @inline
function narrow(low: v128, high: v128, shift: i32): v128 {
  return i16x8.narrow_i32x4_s(i32x4.shr_s(low, shift), i32x4.shr_s(high, shift));
}

/** Dequantizes and transforms each row into ROWS. At size 8 the outputs are in the order 0 1 2 3 7 6 5 4. */
// @inline
function transformRows(quantization: usize, weights: usize, last: i32, isFullSize: bool): void {
  const weights02 = v128.load(weights);
  const weights46 = v128.load(weights, 16);
  const weights13 = v128.load(weights, 32);
  const weights57 = v128.load(weights, 48);
  const half = i32x4.splat(1 << (ROW_SHIFT - 1));
  const zero = i32x4.splat(0);
  const end: usize = last < LOWER_HALF ? 64 : 128;
  v128.store(ROWS, zero, 64);
  v128.store(ROWS, zero, 80);
  v128.store(ROWS, zero, 96);
  v128.store(ROWS, zero, 112);
  for (let at: usize = 0; at < end; at += 16) {
    const row = i16x8.mul(v128.load(at, BLOCK), v128.load(quantization + at));
    v128.store(at, zero, BLOCK);
    const pair02 = i32x4.shuffle(row, row, 0, 0, 0, 0);
    const pair46 = i32x4.shuffle(row, row, 1, 1, 1, 1);
    const pair13 = i32x4.shuffle(row, row, 2, 2, 2, 2);
    const pair57 = i32x4.shuffle(row, row, 3, 3, 3, 3);
    const even = i32x4.add(dotPairs(pair02, weights02, pair46, weights46), half);
    const odd = dotPairs(pair13, weights13, pair57, weights57);
    v128.store(at, narrow(i32x4.add(even, odd), isFullSize ? i32x4.sub(even, odd) : zero, ROW_SHIFT), ROWS);
  }
}

// @inline
function leftPairs(first: usize): v128 {
  return i16x8.shuffle(v128.load(ROWS + first * 16), v128.load(ROWS + first * 16, 32), 0, 8, 1, 9, 2, 10, 3, 11);
}

// @inline
function rightPairs(first: usize): v128 {
  return i16x8.shuffle(v128.load(ROWS + first * 16), v128.load(ROWS + first * 16, 32), 4, 12, 5, 13, 6, 14, 7, 15);
}

/** Rounds, and undoes the level shift. */
// @inline
function columnBias(): v128 {
  return i32x4.splat(257 << (COLUMN_SHIFT - 1));
}

function transformFull(quantization: usize, last: i32, out: usize, stride: usize): void {
  const weights = weightsFor(8);
  transformRows(quantization, weights, last, true);
  const left02 = leftPairs(0);
  const left46 = leftPairs(4);
  const left13 = leftPairs(1);
  const left57 = leftPairs(5);
  const right02 = rightPairs(0);
  const right46 = rightPairs(4);
  const right13 = rightPairs(1);
  const right57 = rightPairs(5);
  let top = out;
  let bottom = out + 7 * stride;
  for (let at = weights; at < weights + 16; at += 4, top += stride, bottom -= stride) {
    const weights02 = v128.load32_splat(at);
    const weights46 = v128.load32_splat(at, 16);
    const leftEven = i32x4.add(dotPairs(left02, weights02, left46, weights46), columnBias());
    const rightEven = i32x4.add(dotPairs(right02, weights02, right46, weights46), columnBias());
    const weights13 = v128.load32_splat(at, 32);
    const weights57 = v128.load32_splat(at, 48);
    const leftOdd = dotPairs(left13, weights13, left57, weights57);
    const rightOdd = dotPairs(right13, weights13, right57, weights57);
    const bytes = i8x16.narrow_i16x8_u(
      narrow(i32x4.add(leftEven, leftOdd), i32x4.add(rightEven, rightOdd), COLUMN_SHIFT),
      narrow(i32x4.sub(leftEven, leftOdd), i32x4.sub(rightEven, rightOdd), COLUMN_SHIFT),
    );
    const ordered = i8x16.shuffle(bytes, bytes, 0, 1, 2, 3, 7, 6, 5, 4, 8, 9, 10, 11, 15, 14, 13, 12);
    v128.store64_lane(top, ordered, 0);
    v128.store64_lane(bottom, ordered, 1);
  }
}

function transformReduced(quantization: usize, last: i32, out: usize, stride: usize, size: i32): void {
  const weights = weightsFor(size);
  transformRows(quantization, weights, last, false);
  const rows02 = leftPairs(0);
  const rows46 = leftPairs(4);
  const rows13 = leftPairs(1);
  const rows57 = leftPairs(5);
  let top = out;
  let bottom = out + usize(size - 1) * stride;
  for (let at = weights; top < bottom; at += 4, top += stride, bottom -= stride) {
    const even = i32x4.add(dotPairs(rows02, v128.load32_splat(at), rows46, v128.load32_splat(at, 16)), columnBias());
    const odd = dotPairs(rows13, v128.load32_splat(at, 32), rows57, v128.load32_splat(at, 48));
    const words = narrow(i32x4.add(even, odd), i32x4.sub(even, odd), COLUMN_SHIFT);
    const bytes = i8x16.narrow_i16x8_u(words, words);
    if (size === 4) {
      v128.store32_lane(top, bytes, 0);
      v128.store32_lane(bottom, bytes, 1);
    } else {
      v128.store16_lane(top, bytes, 0);
      v128.store16_lane(bottom, bytes, 2);
    }
  }
}

/** Fills a block with one level. */
// @inline
function fillBlock(out: usize, stride: usize, size: i32, level: i32): void {
  const bytes = u64(min(max(level, 0), 255)) * (u64.MAX_VALUE / 255);
  if (size === 8) {
    const lower = out + 4 * stride;
    store<u64>(out, bytes);
    store<u64>(out + stride, bytes);
    store<u64>(out + 2 * stride, bytes);
    store<u64>(out + 3 * stride, bytes);
    store<u64>(lower, bytes);
    store<u64>(lower + stride, bytes);
    store<u64>(lower + 2 * stride, bytes);
    store<u64>(lower + 3 * stride, bytes);
  } else if (size === 4) {
    store<u32>(out, u32(bytes));
    store<u32>(out + stride, u32(bytes));
    store<u32>(out + 2 * stride, u32(bytes));
    store<u32>(out + 3 * stride, u32(bytes));
  } else if (size === 2) {
    store<u16>(out, u16(bytes));
    store<u16>(out + stride, u16(bytes));
  } else store<u8>(out, u8(bytes));
}

// @inline
export function clearBlock(): void {
  for (let at: usize = 0; at < 128; at += 32) {
    v128.store(at, i32x4.splat(0), BLOCK);
    v128.store(at, i32x4.splat(0), BLOCK + 16);
  }
}

/** Turns `dc` and the AC coefficients in BLOCK, of which `last` is the highest zigzag index, into samples at `out`. */
// @inline
export function transformBlock(component: Component, dc: i32, last: i32, out: usize): void {
  const size = component.blockSize;
  if (last === 0 || size === 1) {
    if (last !== 0) clearBlock();
    fillBlock(out, component.stride, size, ((dc * i32(load<u16>(component.quantization)) + 4) >> 3) + 128);
  } else {
    store<i16>(BLOCK, dc);
    if (size === 8) transformFull(component.quantization, last, out, component.stride);
    else transformReduced(component.quantization, last, out, component.stride, size);
  }
}
