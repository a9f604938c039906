// Puts one row of paint on the target. Every draw ends here, with its row already cut to the clip box.

import { blendRow } from './blend';
import { eraseAndAdd, fillRow, firstLanes, fractionsHigh, fractionsLow, isFull, moveTowards, multiply } from './lanes';
import { BLANK, COLOR, GREY, isGray, Layer, MASK, OPAQUE, TRANSPARENT } from './layer';
import { BLENDED, ROW, SOURCE } from './layout';
import { blendMode, clipMask, paintAlpha, paintColor, target } from './state';
import { spend } from './work';

/** Whether the clip mask lets nothing through on this row. */
// @inline
export function isRowHidden(y: i32): bool {
  return clipMask !== 0 && changetype<Layer>(clipMask).state(y) === BLANK;
}

// @inline
function clipRow(x: i32, y: i32): usize {
  return clipMask ? changetype<Layer>(clipMask).address(x, y) : 0;
}

/** Fills the source rows with the paint colour, and gives the distance between them: 0 for a grey. */
function spreadPaint(count: i32): usize {
  fillRow(SOURCE, paintColor >> 16, count);
  if (isGray(paintColor)) return 0;
  fillRow(SOURCE + ROW, paintColor >> 8, count);
  fillRow(SOURCE + 2 * ROW, paintColor, count);
  return ROW;
}

/**
 * Paints the paint colour through coverage. The flags are constants at each use, so each use compiles to a loop with
 * no more in it than it needs: `isScaled` for a clip mask or constant alpha, `isNarrow` for one vector to a row.
 */
// @inline
function paintRows(
  x: i32,
  y: i32,
  count: i32,
  rows: i32,
  coverage: usize,
  stride: i32,
  isScaled: bool,
  isNarrow: bool,
): void {
  const layer = target;
  const color = paintColor;
  const wanted = isGray(color) ? GREY : COLOR;
  const hasAlpha = layer.kind === TRANSPARENT;
  // Painting the background's colour on a blank row, as many files do to a whole page, leaves it blank.
  const isBackground = color === layer.background && layer.kind === OPAQUE;
  const red = i16x8.splat(<i16>(color >> 16));
  const green = i16x8.splat(<i16>((color >> 8) & 255));
  const blue = i16x8.splat(<i16>(color & 255));
  const alpha = i8x16.splat(<i8>paintAlpha);
  const last = (count - 1) & ~15;
  const lastLanes = firstLanes(count - last);
  const plane = layer.planeSize;
  const width = layer.width;
  let row = layer.address(x, y);
  let states = layer.stateAddress(y);
  for (const end = y + rows; y < end; y++, states++, coverage += stride, row += width) {
    if (isScaled && isRowHidden(y)) continue;
    let state = <i32>load<u8>(states);
    if (state < wanted) {
      if (isBackground && state === BLANK) continue;
      state = layer.raise(y, wanted);
    }
    const clip = isScaled ? clipRow(x, y) : 0;
    let i = 0;
    do {
      const to = row + i;
      let amount = v128.load(coverage + i);
      if (isNarrow || i === last) amount = v128.and(amount, lastLanes);
      if (isScaled) amount = multiply(clip ? multiply(amount, v128.load(clip + i)) : amount, alpha);
      if (!isNarrow && isFull(amount)) {
        v128.store(to, i8x16.narrow_i16x8_u(red, red));
        if (state === COLOR) {
          v128.store(to + plane, i8x16.narrow_i16x8_u(green, green));
          v128.store(to + 2 * plane, i8x16.narrow_i16x8_u(blue, blue));
        }
        if (hasAlpha) v128.store(to + 3 * plane, amount);
      } else {
        const low = fractionsLow(amount);
        const high = fractionsHigh(amount);
        moveTowards(to, red, low, high);
        if (state === COLOR) {
          moveTowards(to + plane, green, low, high);
          moveTowards(to + 2 * plane, blue, low, high);
        }
        if (hasAlpha) moveTowards(to + 3 * plane, i16x8.splat(255), low, high);
      }
      i += 16;
    } while (!isNarrow && i <= last);
  }
}

/** Paints the paint colour through `rows` rows of coverage, `stride` bytes apart. */
export function paintCoverage(x: i32, y: i32, count: i32, rows: i32, coverage: usize, stride: i32): void {
  spend(rows * (8 + (count >> 2)));
  if (blendMode !== 0 || target.isKnockout) {
    const step = spreadPaint(count);
    for (let i = 0; i < rows; i++) compositeRow(x, y + i, count, SOURCE, step, coverage + i * stride, false);
  } else if (clipMask !== 0 || paintAlpha !== 255) {
    paintRows(x, y, count, rows, coverage, stride, true, false);
  } else if (count > 16) {
    paintRows(x, y, count, rows, coverage, stride, false, false);
  } else {
    paintRows(x, y, count, rows, coverage, stride, false, true);
  }
}

/**
 * Paints a row of pixels. Green and blue follow `color` at distances of `step`, which is 0 for a grey row. `shape` is
 * the row's alpha, or 0 if it is opaque. In a knockout group a pixel erases by its shape rather than by its opacity
 * (ISO 32000-1, 11.4.6).
 */
export function compositeRow(
  x: i32,
  y: i32,
  count: i32,
  color: usize,
  step: usize,
  shape: usize,
  isPremultiplied: bool,
): void {
  spend(16 + count * (blendMode === 0 ? 2 : 8));
  if (isRowHidden(y)) return;
  const layer = target;
  const isMask = layer.kind === MASK;
  if (blendMode !== 0) {
    step = blendRow(x, y, count, color, step, shape, isPremultiplied);
    color = BLENDED;
    isPremultiplied = false;
  }
  const isColor = layer.prepare(y, step === 0 || isMask ? GREY : COLOR) === COLOR;
  const hasAlpha = layer.kind === TRANSPARENT;
  const isKnockout = layer.isKnockout;
  const plane = layer.planeSize;
  const row = layer.address(x, y);
  const clip = clipRow(x, y);
  const alpha = paintAlpha;
  for (let i = 0; i < count; i += 16) {
    let visible = firstLanes(count - i);
    if (clip) visible = v128.and(visible, v128.load(clip + i));
    const own = shape ? v128.load(shape + i) : i8x16.splat(-1);
    if (!v128.any_true(own) || !v128.any_true(visible)) continue;
    const to = row + i;
    const from = color + i;
    if (alpha === 255 && !isMask && isFull(v128.and(own, visible))) {
      v128.store(to, v128.load(from));
      if (isColor) {
        v128.store(to + plane, v128.load(from + step));
        v128.store(to + 2 * plane, v128.load(from + 2 * step));
      }
      if (hasAlpha) v128.store(to + 3 * plane, own);
      continue;
    }
    const strength = multiply(visible, i8x16.splat(<i8>alpha));
    const opacity = multiply(own, strength);
    const erased = isKnockout ? multiply(own, visible) : opacity;
    const weight = isPremultiplied ? strength : opacity;
    eraseAndAdd(to, erased, isMask ? opacity : multiply(v128.load(from), weight));
    if (isColor) {
      eraseAndAdd(to + plane, erased, multiply(v128.load(from + step), weight));
      eraseAndAdd(to + 2 * plane, erased, multiply(v128.load(from + 2 * step), weight));
    }
    if (hasAlpha) eraseAndAdd(to + 3 * plane, erased, opacity);
  }
}

/** Paints a finished group, which lies within the clip box. */
export function compositeLayer(address: usize): void {
  const group = changetype<Layer>(address);
  const plane = group.planeSize;
  for (let y = group.top; y < group.top + group.height; y++) {
    const state = group.state(y);
    if (state === BLANK) continue;
    const row = group.address(group.left, y);
    compositeRow(group.left, y, group.width, row, state === COLOR ? plane : 0, row + 3 * plane, true);
  }
}
