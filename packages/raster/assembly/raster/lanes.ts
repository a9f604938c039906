// Arithmetic on sixteen bytes at a time, where 255 stands for 1.
import { TAIL } from './layout';

/** 255 in the first `count` lanes (all of them if there are more), 0 in the rest. */
// @inline
export function firstLanes(count: i32): v128 {
  return v128.load(TAIL + 16 - min(count, 16));
}

/** The low eight bytes as Q15 fractions: a byte paired with itself is 257 times its value. */
// @inline
export function fractionsLow(a: v128): v128 {
  return i16x8.shr_u(i8x16.shuffle(a, a, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7), 1);
}

/** The high eight bytes as Q15 fractions. */
// @inline
export function fractionsHigh(a: v128): v128 {
  return i16x8.shr_u(i8x16.shuffle(a, a, 8, 8, 9, 9, 10, 10, 11, 11, 12, 12, 13, 13, 14, 14, 15, 15), 1);
}

/** a·b, rounded. */
// @inline
export function multiply(a: v128, b: v128): v128 {
  return i8x16.narrow_i16x8_u(
    i16x8.q15mulr_sat_s(i16x8.extend_low_i8x16_u(a), fractionsLow(b)),
    i16x8.q15mulr_sat_s(i16x8.extend_high_i8x16_u(a), fractionsHigh(b)),
  );
}

/** Moves the bytes at `address` towards `value` (in 16-bit lanes) by the given fractions. */
// @inline
export function moveTowards(address: usize, value: v128, low: v128, high: v128): void {
  const old = v128.load(address);
  const oldLow = i16x8.extend_low_i8x16_u(old);
  const oldHigh = i16x8.extend_high_i8x16_u(old);
  const newLow = i16x8.add(oldLow, i16x8.q15mulr_sat_s(i16x8.sub(value, oldLow), low));
  const newHigh = i16x8.add(oldHigh, i16x8.q15mulr_sat_s(i16x8.sub(value, oldHigh), high));
  v128.store(address, i8x16.narrow_i16x8_u(newLow, newHigh));
}

/** Takes the share `erased` from the bytes at `address`, and adds `added`. */
// @inline
export function eraseAndAdd(address: usize, erased: v128, added: v128): void {
  const old = v128.load(address);
  v128.store(address, i8x16.add_sat_u(i8x16.sub(old, multiply(old, erased)), added));
}

/** Whether every byte is 255. */
// @inline
export function isFull(a: v128): bool {
  return !v128.any_true(v128.not(a));
}

/** Interleaves the low eight bytes of both. */
// @inline
export function zipLow(a: v128, b: v128): v128 {
  return i8x16.shuffle(a, b, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
}

/** Interleaves the high eight bytes of both. */
// @inline
export function zipHigh(a: v128, b: v128): v128 {
  return i8x16.shuffle(a, b, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
}

/** Four bytes as floats from 0 to 1. */
// @inline
export function loadUnit(address: usize): v128 {
  const words = i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(v128.load32_zero(address)));
  return f32x4.mul(f32x4.convert_i32x4_s(words), f32x4.splat(<f32>1 / 255));
}

/**
 * Rounds floats below 2^22 in size to integers. Adding 1.5·2^23 leaves the integer in the low bits, and is much
 * cheaper than the saturating conversion of wasm.
 */
// @inline
export function roundToIntegers(values: v128): v128 {
  const bias = f32x4.splat(12582912);
  return i32x4.sub(f32x4.add(values, bias), bias);
}

/** Stores four floats from 0 to 1 as bytes. */
// @inline
export function storeUnit(address: usize, values: v128): void {
  const words = roundToIntegers(f32x4.mul(values, f32x4.splat(255)));
  const halves = i16x8.narrow_i32x4_s(words, words);
  v128.store32_lane(address, i8x16.narrow_i16x8_u(halves, halves), 0);
}

/** Sets `count` bytes, and may set up to 15 more. Short runs are too common for `memory.fill`, which leaves wasm. */
// @inline
export function fillRow(address: usize, value: i32, count: i32): void {
  const bytes = i8x16.splat(<i8>value);
  for (let i = 0; i < count; i += 16) v128.store(address + i, bytes);
}
