// One level of the inverse 5-3 or 9-7 wavelet transform (T.800 Annex F).
//
// Every lifting step adds a function of two runs of samples to a third, four samples at a time. Along a row the
// runs are the low-pass and high-pass halves, which are interleaved only afterwards; down the columns they are whole
// rows. The vertical steps follow a few rows behind the horizontal ones, so each row is finished while in cache.

const ALPHA: f32 = -1.586134342059924;
const BETA: f32 = -0.052980118572961;
const GAMMA: f32 = 0.882911075530934;
const DELTA: f32 = 0.443506852043971;
const K: f32 = 1.230174104914001;
const WEIGHTS = memory.data<f32>([DELTA, GAMMA, BETA, ALPHA]);

function stepCount(reversible: bool): i32 {
  return reversible ? 2 : 4;
}

/** Even steps change the low-pass samples, and odd steps the high-pass ones (F.3.8). */
function lift(target: usize, before: usize, after: usize, count: i32, step: i32, reversible: bool): void {
  const size = count * 4;
  if (!reversible) {
    const weight = v128.load32_splat(WEIGHTS + step * 4);
    for (let at = 0; at < size; at += 16) {
      const sum = f32x4.add(v128.load(before + at), v128.load(after + at));
      v128.store(target + at, f32x4.sub(v128.load(target + at), f32x4.mul(sum, weight)));
    }
  } else if (step === 0) {
    const two = i32x4.splat(2);
    for (let at = 0; at < size; at += 16) {
      const sum = i32x4.add(v128.load(before + at), v128.load(after + at));
      v128.store(target + at, i32x4.sub(v128.load(target + at), i32x4.shr_s(i32x4.add(sum, two), 2)));
    }
  } else {
    for (let at = 0; at < size; at += 16) {
      const sum = i32x4.add(v128.load(before + at), v128.load(after + at));
      v128.store(target + at, i32x4.add(v128.load(target + at), i32x4.shr_s(sum, 1)));
    }
  }
}

/** The factor on a sample before lifting. A lone high-pass sample is halved (F.3.6). */
function gain(highPass: i32, length: i32): f32 {
  if (length === 1) return highPass ? 0.5 : 1;
  return highPass ? 1 / K : K;
}

function copyRun(target: usize, source: usize, count: i32, factor: f32, reversible: bool): void {
  const factors = f32x4.splat(factor);
  for (let at = 0; at < count * 4; at += 16) {
    const samples = v128.load(source + at);
    v128.store(target + at, reversible ? samples : f32x4.mul(samples, factors));
  }
}

function halveIntegers(run: usize, count: i32): void {
  for (let at = run; at < run + count * 4; at += 4) store<i32>(at, load<i32>(at) >> 1);
}

/** Lifts a row from the samples at its even and its odd places, and interleaves them. `parity` is 1 if it starts high. */
function synthesizeRow(target: usize, even: usize, odd: usize, width: i32, parity: i32, reversible: bool): void {
  const evenCount = (width + 1) >> 1;
  const oddCount = width >> 1;
  if (width === 1 && parity && reversible) halveIntegers(even, 1);
  for (let step = 0; width > 1 && step < stepCount(reversible); step++) {
    // Symmetric extension repeats the end samples of the half that is read.
    if ((step & 1) === parity) {
      store<u32>(odd - 4, load<u32>(odd));
      store<u32>(odd + oddCount * 4, load<u32>(odd + oddCount * 4 - 4));
      lift(even, odd - 4, odd, evenCount, step, reversible);
    } else {
      store<u32>(even + evenCount * 4, load<u32>(even + evenCount * 4 - 4));
      lift(odd, even, even + 4, oddCount, step, reversible);
    }
  }
  for (let at = 0; at < evenCount * 4; at += 16) {
    const a = v128.load(even + at);
    const b = v128.load(odd + at);
    v128.store(target + at * 2, v128.shuffle<u32>(a, b, 0, 4, 1, 5));
    v128.store(target + at * 2, v128.shuffle<u32>(a, b, 2, 6, 3, 7), 16);
  }
}

/** Takes each vertical step on the row that it can reach once row `newest` is there. */
function liftColumns(plane: usize, stride: usize, width: i32, height: i32, newest: i32, reversible: bool): void {
  for (let step = 0; step < stepCount(reversible); step++) {
    const y = newest - 1 - step;
    if (y < 0 || y >= height) continue;
    const row = plane + y * stride;
    const above = y > 0 ? row - stride : row + stride;
    const below = y + 1 < height ? row + stride : row - stride;
    lift(row, above, below, width, step, reversible);
  }
}

/**
 * Turns a plane's bands into its samples, in place. Each row of HL, LH and HH waits in the row of the plane that it
 * stands for: LH at its start, HL and HH `highOffset` bytes in. LL lies apart. The parities are those of the plane's
 * first column and row. Its rows need 8 samples of padding, and `scratch` room for `width` + 32 samples.
 */
export function synthesize(
  plane: usize,
  stride: usize,
  width: i32,
  height: i32,
  parityX: i32,
  parityY: i32,
  highOffset: usize,
  lowPass: usize,
  lowPassStride: usize,
  scratch: usize,
  reversible: bool,
): void {
  const even = scratch;
  const odd = scratch + ((width * 2 + 48) & ~15);
  for (let y = 0; y < height + 4; y++) {
    const highRow = (y + parityY) & 1;
    const row = plane + y * stride;
    for (let place = 0; place < 2 && y < height; place++) {
      const highColumn = place ^ parityX;
      const source = highColumn ? row + highOffset : highRow ? row : lowPass + (y >> 1) * lowPassStride;
      const factor = gain(highColumn, width) * gain(highRow, height);
      copyRun(place ? odd : even, source, (width + 1 - place) >> 1, factor, reversible);
    }
    if (y < height) synthesizeRow(row, even, odd, width, parityX, reversible);
    if (highRow && height > 1) liftColumns(plane, stride, width, height, y, reversible);
  }
  if (height === 1 && parityY && reversible) halveIntegers(plane, width);
}
