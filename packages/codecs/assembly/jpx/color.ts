// From the planes of a tile to interleaved 8-bit samples (T.800 Annex G).

const RED_FROM_CR: f32 = 1.402;
const GREEN_FROM_CB: f32 = 0.344136;
const GREEN_FROM_CR: f32 = 0.714136;
const BLUE_FROM_CB: f32 = 1.772;

/** Adding 1.5 * 2^23 to a small float leaves the nearest integer in its low bits. */
const ROUNDING_BIAS: f32 = 12582912;

// @inline
function times(samples: v128, factor: f32): v128 {
  return f32x4.mul(samples, f32x4.splat(factor));
}

/** The inverse RCT (G.2) or ICT (G.3), in place on three planes of `size` bytes. */
export function inverseComponentTransform(
  first: usize,
  second: usize,
  third: usize,
  size: usize,
  reversible: bool,
): void {
  for (let at: usize = 0; at < size; at += 16) {
    const luma = v128.load(first + at);
    const cb = v128.load(second + at);
    const cr = v128.load(third + at);
    if (reversible) {
      const green = i32x4.sub(luma, i32x4.shr_s(i32x4.add(cb, cr), 2));
      v128.store(first + at, i32x4.add(cr, green));
      v128.store(second + at, green);
      v128.store(third + at, i32x4.add(cb, green));
    } else {
      v128.store(first + at, f32x4.add(luma, times(cr, RED_FROM_CR)));
      v128.store(second + at, f32x4.sub(f32x4.sub(luma, times(cb, GREEN_FROM_CB)), times(cr, GREEN_FROM_CR)));
      v128.store(third + at, f32x4.add(luma, times(cb, BLUE_FROM_CB)));
    }
  }
}

/** Shifts samples by `middle` (G.1.2), rounds, clamps and scales them. The low 16 bits of each lane hold the result. */
// @inline
function toLevels(samples: v128, reversible: bool, middle: v128, top: v128, scale: v128): v128 {
  const bias = f32x4.splat(ROUNDING_BIAS);
  const whole = reversible ? f32x4.convert_i32x4_s(samples) : f32x4.nearest(samples);
  // In this order of operands a NaN becomes 0.
  const clamped = f32x4.pmin(top, f32x4.pmax(f32x4.splat(0), f32x4.add(whole, middle)));
  return f32x4.add(f32x4.mul(clamped, scale), bias);
}

/**
 * Writes a row of one channel to every `pixelSize`th byte. The row of `source` has `sourceCount` samples, each of which
 * covers `repeat` pixels; the first starts `phase` pixels before `target`. Levels run from 0 to `maximum`, and then
 * pass through the table at `palette`, if that is not 0.
 */
export function storeChannel(
  target: usize,
  pixelSize: usize,
  count: i32,
  source: usize,
  sourceCount: i32,
  repeat: i32,
  phase: i32,
  depth: i32,
  maximum: i32,
  palette: usize,
  reversible: bool,
): void {
  const middle = f32x4.splat(f32(1 << (depth - 1)));
  const top = f32x4.splat(f32((1 << depth) - 1));
  const scale = f32x4.div(f32x4.splat(f32(maximum)), top);
  let to = target;
  let x = 0;
  for (; repeat === 1 && !palette && x + 4 <= count; x += 4) {
    const levels = toLevels(v128.load(source + (x + phase) * 4), reversible, middle, top, scale);
    v128.store8_lane(to, levels, 0);
    v128.store8_lane(to + pixelSize, levels, 4);
    v128.store8_lane(to + pixelSize * 2, levels, 8);
    v128.store8_lane(to + pixelSize * 3, levels, 12);
    to += pixelSize * 4;
  }
  for (; x < count; x++, to += pixelSize) {
    const sample = v128.load32_splat(source + max(0, min((x + phase) / repeat, sourceCount - 1)) * 4);
    const level = i16x8.extract_lane_u(toLevels(sample, reversible, middle, top, scale), 0);
    store<u8>(to, palette ? load<u8>(palette + level) : u8(level));
  }
}

// @inline
function toByte(value: f32): i32 {
  return max(0, min(255, reinterpret<i32>(value + ROUNDING_BIAS) - reinterpret<i32>(ROUNDING_BIAS)));
}

/** Turns the first three channels of each pixel from sYCC to sRGB. */
export function syccToRgb(pixels: usize, size: usize, pixelSize: usize): void {
  for (let at = pixels; at < pixels + size; at += pixelSize) {
    const luma = f32(load<u8>(at));
    const cb = f32(load<u8>(at, 1)) - 128;
    const cr = f32(load<u8>(at, 2)) - 128;
    store<u8>(at, toByte(luma + RED_FROM_CR * cr));
    store<u8>(at, toByte(luma - GREEN_FROM_CB * cb - GREEN_FROM_CR * cr), 1);
    store<u8>(at, toByte(luma + BLUE_FROM_CB * cb), 2);
  }
}
