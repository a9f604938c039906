// Between planes and interleaved RGBA.

import { compositeRow } from './composite';
import { firstLanes, isFull, loadUnit, multiply, storeUnit, zipHigh, zipLow } from './lanes';
import { BLANK, COLOR, Layer, TRANSPARENT } from './layer';
import { PACKED, ROW, SORT_CHANNELS, SOURCE, TAIL } from './layout';
import { spend } from './work';

// @inline
function storePixels(to: usize, redGreen: v128, blueAlpha: v128): void {
  v128.store(to, i8x16.shuffle(redGreen, blueAlpha, 0, 1, 16, 17, 2, 3, 18, 19, 4, 5, 20, 21, 6, 7, 22, 23));
  v128.store(to, i8x16.shuffle(redGreen, blueAlpha, 8, 9, 24, 25, 10, 11, 26, 27, 12, 13, 28, 29, 14, 15, 30, 31), 16);
}

function interleave(to: usize, count: i32, color: usize, step: usize, alpha: usize): void {
  const opaque = v128.load(TAIL);
  for (let i = 0; i < count; i += 16, to += 64) {
    const r = v128.load(color + i);
    const g = v128.load(color + i + step);
    const b = v128.load(color + i + 2 * step);
    const a = alpha ? v128.load(alpha + i) : opaque;
    storePixels(to, zipLow(r, g), zipLow(b, a));
    storePixels(to + 32, zipHigh(r, g), zipHigh(b, a));
  }
}

/** Divides a row's colours by its alpha, into the source rows. */
function unpremultiply(count: i32, color: usize, step: usize, alpha: usize): void {
  for (let i = 0; i < count; i += 4) {
    const scale = f32x4.div(f32x4.splat(1), f32x4.pmax(loadUnit(alpha + i), f32x4.splat(0.001)));
    storeUnit(SOURCE + i, f32x4.mul(loadUnit(color + i), scale));
    storeUnit(SOURCE + ROW + i, f32x4.mul(loadUnit(color + step + i), scale));
    storeUnit(SOURCE + 2 * ROW + i, f32x4.mul(loadUnit(color + 2 * step + i), scale));
  }
}

/** Writes rows of a layer to `to` as straight RGBA, and up to 64 bytes after them. */
export function exportRows(address: usize, top: i32, bottom: i32, to: usize): void {
  const layer = changetype<Layer>(address);
  const width = layer.width;
  const hasAlpha = layer.kind === TRANSPARENT;
  const blank = i32x4.splat(hasAlpha ? 0 : bswap<i32>((layer.background << 8) | 255));
  for (let y = top; y < bottom; y++, to += width * 4) {
    const state = layer.state(y);
    const row = layer.address(layer.left, y);
    const step = state === COLOR ? layer.planeSize : 0;
    if (state === BLANK) {
      for (let i = 0; i < width * 4; i += 16) v128.store(to + i, blank);
    } else if (hasAlpha) {
      const alpha = row + 3 * layer.planeSize;
      unpremultiply(width, row, step, alpha);
      interleave(to, width, SOURCE, ROW, alpha);
    } else {
      interleave(to, width, row, step, 0);
    }
  }
}

/** Multiplies the colours of RGBA pixels by their alpha, four pixels at a time. */
export function premultiply(pixels: usize, count: i32): void {
  const alphaLanes = i32x4.splat(0xff000000);
  spend(count);
  for (let at = pixels; at < pixels + count * 4; at += 16) {
    const four = v128.load(at);
    const alphas = i8x16.shuffle(four, four, 3, 3, 3, 3, 7, 7, 7, 7, 11, 11, 11, 11, 15, 15, 15, 15);
    if (!isFull(alphas)) v128.store(at, multiply(four, v128.or(alphas, alphaLanes)));
  }
}

/**
 * Takes `count` pixels of 3 or 4 channels apart into four planes, `step` apart, rounding the count up to 16. Says
 * whether any of them has colour.
 */
export function splitChannels(from: usize, channels: i32, count: i32, to: usize, step: usize): bool {
  const sort = v128.load(SORT_CHANNELS + ((channels - 3) << 4));
  const quarter = channels << 2;
  let tint = i8x16.splat(0);
  for (let i = 0; i < count; i += 16, from += quarter << 2) {
    const p0 = i8x16.swizzle(v128.load(from), sort);
    const p1 = i8x16.swizzle(v128.load(from + quarter), sort);
    const p2 = i8x16.swizzle(v128.load(from + 2 * quarter), sort);
    const p3 = i8x16.swizzle(v128.load(from + 3 * quarter), sort);
    const redGreen01 = i32x4.shuffle(p0, p1, 0, 4, 1, 5);
    const redGreen23 = i32x4.shuffle(p2, p3, 0, 4, 1, 5);
    const blueAlpha01 = i32x4.shuffle(p0, p1, 2, 6, 3, 7);
    const blueAlpha23 = i32x4.shuffle(p2, p3, 2, 6, 3, 7);
    const red = i64x2.shuffle(redGreen01, redGreen23, 0, 2);
    const green = i64x2.shuffle(redGreen01, redGreen23, 1, 3);
    const blue = i64x2.shuffle(blueAlpha01, blueAlpha23, 0, 2);
    v128.store(to + i, red);
    v128.store(to + i + step, green);
    v128.store(to + i + 2 * step, blue);
    v128.store(to + i + 3 * step, i64x2.shuffle(blueAlpha01, blueAlpha23, 1, 3));
    tint = v128.or(tint, v128.and(v128.or(v128.xor(red, green), v128.xor(red, blue)), firstLanes(count - i)));
  }
  return v128.any_true(tint);
}

/** Paints the premultiplied RGBA row in PACKED. A row that turns out to be grey is painted as one. */
export function compositePacked(x: i32, y: i32, count: i32): void {
  const isColor = splitChannels(PACKED, 4, count, SOURCE, ROW);
  compositeRow(x, y, count, SOURCE, isColor ? ROW : 0, SOURCE + 3 * ROW, true);
}
