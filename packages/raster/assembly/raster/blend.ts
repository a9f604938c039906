// Blend modes (ISO 32000-1, 11.3.5).
//
// Blending is a change of the source colour, (1 − αb)·Cs + αb·B(Cb, Cs), after which the source is painted normally.
// Normal painting is associative, so a non-isolated group can start transparent like any other, provided that a
// blend inside it sees the layers under it as well. Its backdrop then never has to be copied in or taken out again.
import { fillRow, loadUnit, multiply, storeUnit } from './lanes';
import { BLANK, COLOR, GREY, Layer, TRANSPARENT } from './layer';
import { BACKDROP, BLENDED, ROW } from './layout';
import { blendMode, target } from './state';

enum Mode {
  Multiply = 1,
  Screen = 2,
  Overlay = 3,
  Darken = 4,
  Lighten = 5,
  ColorDodge = 6,
  ColorBurn = 7,
  HardLight = 8,
  SoftLight = 9,
  Difference = 10,
  Exclusion = 11,
  Hue = 12,
  Saturation = 13,
  Color = 14,
  Luminosity = 15,
}

const TINY: f32 = 1e-6;

// @inline
function addUnder(address: usize, value: v128, room: v128): void {
  v128.store(address, i8x16.add_sat_u(v128.load(address), multiply(value, room)));
}

/** Collects the premultiplied backdrop of a row, from the target downwards, and says whether it has any colour. */
function gatherBackdrop(x: i32, y: i32, count: i32): bool {
  for (let channel: usize = 0; channel < 4; channel++) fillRow(BACKDROP + channel * ROW, 0, count);
  let hasColor = false;
  for (let layer = target; changetype<usize>(layer) !== 0; layer = changetype<Layer>(layer.under)) {
    const hasAlpha = layer.kind === TRANSPARENT;
    if (layer.isKnockout || (hasAlpha && layer.state(y) === BLANK)) continue;
    const step = layer.prepare(y, GREY) === COLOR ? layer.planeSize : 0;
    if (step) hasColor = true;
    const row = layer.address(x, y);
    for (let i = 0; i < count; i += 16) {
      const to = BACKDROP + i;
      const room = v128.not(v128.load(to + 3 * ROW));
      addUnder(to, v128.load(row + i), room);
      addUnder(to + ROW, v128.load(row + i + step), room);
      addUnder(to + 2 * ROW, v128.load(row + i + 2 * step), room);
      addUnder(to + 3 * ROW, hasAlpha ? v128.load(row + i + 3 * layer.planeSize) : i8x16.splat(-1), room);
    }
  }
  return hasColor;
}

// @inline
function screen(b: v128, s: v128): v128 {
  return f32x4.sub(f32x4.add(b, s), f32x4.mul(b, s));
}

// @inline
function hardLight(b: v128, s: v128): v128 {
  const twice = f32x4.add(s, s);
  const one = f32x4.splat(1);
  return v128.bitselect(f32x4.mul(b, twice), screen(b, f32x4.sub(twice, one)), f32x4.le(twice, one));
}

// @inline
function softLight(b: v128, s: v128): v128 {
  const one = f32x4.splat(1);
  const linear = f32x4.sub(f32x4.mul(b, f32x4.splat(16)), f32x4.splat(12));
  const cubic = f32x4.mul(f32x4.add(f32x4.mul(linear, b), f32x4.splat(4)), b);
  const lifted = v128.bitselect(cubic, f32x4.sqrt(b), f32x4.le(b, f32x4.splat(0.25)));
  const strength = f32x4.sub(f32x4.add(s, s), one);
  const isDark = f32x4.le(strength, f32x4.splat(0));
  const reach = v128.bitselect(f32x4.mul(b, f32x4.sub(one, b)), f32x4.sub(lifted, b), isDark);
  return f32x4.add(b, f32x4.mul(strength, reach));
}

/** a / b, at most 1, and 0 where a is 0. */
// @inline
function ratio(a: v128, b: v128): v128 {
  return f32x4.pmin(f32x4.div(a, f32x4.pmax(b, f32x4.splat(TINY))), f32x4.splat(1));
}

// @inline
function separable(mode: i32, b: v128, s: v128): v128 {
  const one = f32x4.splat(1);
  switch (mode) {
    case Mode.Multiply:
      return f32x4.mul(b, s);
    case Mode.Screen:
      return screen(b, s);
    case Mode.Overlay:
      return hardLight(s, b);
    case Mode.Darken:
      return f32x4.pmin(b, s);
    case Mode.Lighten:
      return f32x4.pmax(b, s);
    case Mode.ColorDodge:
      return ratio(b, f32x4.sub(one, s));
    case Mode.ColorBurn:
      return f32x4.sub(one, ratio(f32x4.sub(one, b), s));
    case Mode.HardLight:
      return hardLight(b, s);
    case Mode.SoftLight:
      return softLight(b, s);
    case Mode.Difference:
      return f32x4.abs(f32x4.sub(b, s));
    default:
      return f32x4.sub(screen(b, s), f32x4.mul(b, s));
  }
}

/** Four straight colour values, premultiplied by the bytes at `alpha` unless that is 0. */
// @inline
function straight(address: usize, alpha: usize): v128 {
  return alpha ? ratio(loadUnit(address), loadUnit(alpha)) : loadUnit(address);
}

// @inline
function storeBlended(offset: usize, source: v128, blended: v128, backdropAlpha: v128): void {
  storeUnit(BLENDED + offset, f32x4.add(source, f32x4.mul(f32x4.sub(blended, source), backdropAlpha)));
}

function blendChannel(offset: usize, count: i32, color: usize, shape: usize, isPremultiplied: bool): void {
  const mode = blendMode;
  for (let i = 0; i < count; i += 4) {
    if (shape && load<u32>(shape + i) === 0) continue;
    const alpha = BACKDROP + 3 * ROW + i;
    const s = straight(color + i, isPremultiplied ? shape + i : 0);
    const b = straight(BACKDROP + offset + i, load<i32>(alpha) === -1 ? 0 : alpha);
    storeBlended(offset + i, s, separable(mode, b, s), loadUnit(alpha));
  }
}

/** The luminosity of four colours. */
// @inline
export function luminosity(r: v128, g: v128, b: v128): v128 {
  const redAndGreen = f32x4.add(f32x4.mul(r, f32x4.splat(0.3)), f32x4.mul(g, f32x4.splat(0.59)));
  return f32x4.add(redAndGreen, f32x4.mul(b, f32x4.splat(0.11)));
}

// @inline
function lowest(r: v128, g: v128, b: v128): v128 {
  return f32x4.pmin(r, f32x4.pmin(g, b));
}

// @inline
function highest(r: v128, g: v128, b: v128): v128 {
  return f32x4.pmax(r, f32x4.pmax(g, b));
}

// @inline
function saturation(r: v128, g: v128, b: v128): v128 {
  return f32x4.sub(highest(r, g, b), lowest(r, g, b));
}

/**
 * Each non-separable mode takes a hue, a saturation and a luminosity from one side or the other. SetSat, SetLum and
 * ClipColor all scale a colour's distance from its own grey, so together they are one factor.
 */
function blendTogether(count: i32, color: usize, step: usize, premultiplier: usize): void {
  const mode = blendMode;
  const hueFromSource = mode === Mode.Hue || mode === Mode.Color;
  const saturationFromSource = mode === Mode.Saturation || mode === Mode.Color;
  for (let i = 0; i < count; i += 4) {
    const own = premultiplier ? premultiplier + i : 0;
    const alpha = BACKDROP + 3 * ROW + i;
    const sr = straight(color + i, own);
    const sg = straight(color + step + i, own);
    const sb = straight(color + 2 * step + i, own);
    const br = straight(BACKDROP + i, alpha);
    const bg = straight(BACKDROP + ROW + i, alpha);
    const bb = straight(BACKDROP + 2 * ROW + i, alpha);
    const hr = hueFromSource ? sr : br;
    const hg = hueFromSource ? sg : bg;
    const hb = hueFromSource ? sb : bb;
    const spread = saturation(hr, hg, hb);
    const wanted = saturationFromSource ? saturation(sr, sg, sb) : saturation(br, bg, bb);
    const stretch = v128.and(f32x4.div(wanted, spread), f32x4.gt(spread, f32x4.splat(TINY)));
    const grey = luminosity(hr, hg, hb);
    const r = f32x4.mul(f32x4.sub(hr, grey), stretch);
    const g = f32x4.mul(f32x4.sub(hg, grey), stretch);
    const b = f32x4.mul(f32x4.sub(hb, grey), stretch);
    const light = mode === Mode.Luminosity ? luminosity(sr, sg, sb) : luminosity(br, bg, bb);
    const roomBelow = ratio(light, f32x4.neg(lowest(r, g, b)));
    const roomAbove = ratio(f32x4.abs(f32x4.sub(f32x4.splat(1), light)), highest(r, g, b));
    const fit = f32x4.pmin(roomBelow, roomAbove);
    const backdropAlpha = loadUnit(alpha);
    storeBlended(i, sr, f32x4.add(light, f32x4.mul(r, fit)), backdropAlpha);
    storeBlended(ROW + i, sg, f32x4.add(light, f32x4.mul(g, fit)), backdropAlpha);
    storeBlended(2 * ROW + i, sb, f32x4.add(light, f32x4.mul(b, fit)), backdropAlpha);
  }
}

/** Writes the straight colours that stand in for a source row to BLENDED, and gives the distance between its rows. */
export function blendRow(
  x: i32,
  y: i32,
  count: i32,
  color: usize,
  step: usize,
  shape: usize,
  premultiplied: bool,
): usize {
  const hasColor = gatherBackdrop(x, y, count) || step !== 0;
  if (blendMode >= Mode.Hue) {
    blendTogether(count, color, step, premultiplied ? shape : 0);
  } else {
    for (let channel: usize = 0; channel < <usize>(hasColor ? 3 : 1); channel++) {
      blendChannel(channel * ROW, count, color + channel * step, shape, premultiplied);
    }
  }
  return hasColor ? ROW : 0;
}
