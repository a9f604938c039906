// Scales an image along its own axes, into planes.
//
// Each output pixel is the mean of a box of the source: its own footprint when shrinking or for a blocky enlargement,
// and one source pixel wide for a smooth enlargement, which is the same as interpolating linearly. Rows are mixed
// first, sixteen bytes at a time whatever their format, and the result is taken apart into planes. Columns are then
// mixed in chunks of up to eight output pixels whose first taps lie within one vector, so that a swizzle gathers them.
// Weights are in 1/256, rounded cumulatively so that they always add up.
import { clamp } from './edges';
import { BIT_OF_LANE, HALF } from './layout';
import { splitChannels } from './packing';

/** How output pixels along one axis map to the source. */
@unmanaged
class Axis {
  /** The source position of the first output pixel's centre. */
  centre: f64;
  step: f64;
  radius: f64;
  size: f64;
  /** Whether the source is 0 beyond its ends, rather than a repeat of its last pixel. */
  fadesOut: bool;
}

@unmanaged
class Resampler {
  /** Bytes per pixel, or 0 for packed bits. */
  channels: i32;
  /** How many planes are written. */
  planes: i32;
  width: i32;
  /** Output pixels per chunk, and source pixels for each. */
  lanes: i32;
  taps: i32;
  /** The source columns that matter. The first is a multiple of 16. */
  firstColumn: i32;
  endColumn: i32;
  chunks: usize;
  /** One mixed row, and after it that row as planes, `planeSize` apart. */
  row: usize;
  planeSize: i32;
}

const ACROSS: usize = 64;
const DOWN: usize = 128;
/** The rows being mixed, each an address and a weight. No more than 256 have any weight. */
const ROW_TAPS: usize = 192;
const HEADER: usize = ROW_TAPS + 256 * 8;
/** A chunk has its first column and the swizzle's indices, and then a vector of weights for each tap. */
const CHUNK_HEADER: i32 = 32;

// The box that `measure` worked out.
let boxStart: f64 = 0;
let boxScale: f64 = 0;
let boxFirst: i32 = 0;
let boxEnd: i32 = 0;

// @inline
function measure(axis: Axis, index: i32): void {
  let low = axis.centre + axis.step * index - axis.radius;
  let high = low + 2 * axis.radius;
  if (!axis.fadesOut) {
    low = clamp(low, 0, axis.size - 1e-3);
    high = clamp(high, low + 1e-3, axis.size);
  }
  boxStart = low;
  boxScale = 256 / (high - low);
  boxFirst = <i32>clamp(low + 1e-6, 0, axis.size - 1);
  boxEnd = <i32>clamp(ceil(high - 1e-6), boxFirst + 1, axis.size);
}

/** How much of the box lies before a source position, in 1/256. */
// @inline
function weightBefore(position: i32): i32 {
  return <i32>clamp((position - boxStart) * boxScale + 0.5, 0, 256);
}

/** Sets one axis of the resampler at `address`: output pixel i covers from start + i·step to the next. */
export function setAxis(
  address: usize,
  isDown: bool,
  start: f64,
  step: f64,
  size: i32,
  smooth: bool,
  fades: bool,
): void {
  const axis = changetype<Axis>(address + (isDown ? DOWN : ACROSS));
  axis.centre = start + step / 2;
  axis.step = step;
  axis.radius = max(abs(step), smooth ? 1 : 1e-3) / 2;
  axis.size = size;
  axis.fadesOut = fades;
}

/** The first source row that the output row needs. */
export function firstSourceRow(address: usize, index: i32): i32 {
  measure(changetype<Axis>(address + DOWN), index);
  return boxFirst;
}

/** The source row after the last that the output row needs. */
export function endSourceRow(address: usize, index: i32): i32 {
  measure(changetype<Axis>(address + DOWN), index);
  return boxEnd;
}

function writeChunk(resampler: Resampler, chunk: usize, start: i32): void {
  const axis = changetype<Axis>(changetype<usize>(resampler) + ACROSS);
  const count = min(resampler.lanes, resampler.width - start);
  measure(axis, axis.step < 0 ? start + count - 1 : start);
  const base = boxFirst;
  store<i32>(chunk, base);
  for (let tap = 0; tap < resampler.taps; tap++) v128.store(chunk + CHUNK_HEADER + (tap << 4), i16x8.splat(0));
  for (let lane = 0; lane < count; lane++) {
    measure(axis, start + lane);
    // An index with its top bit set gives 0, which widens the byte beside it.
    store<u16>(chunk + 16 + lane * 2, 0x8000 | (boxFirst - base));
    resampler.firstColumn = min(resampler.firstColumn, boxFirst & ~15);
    resampler.endColumn = max(resampler.endColumn, boxEnd);
    let before = weightBefore(boxFirst);
    for (let tap = 0; tap < boxEnd - boxFirst; tap++) {
      const after = weightBefore(boxFirst + tap + 1);
      store<u16>(chunk + CHUNK_HEADER + (tap << 4) + lane * 2, after - before);
      before = after;
    }
  }
}

/** The bytes that a resampler needs before its axes are set. */
export function resamplerHeader(): usize {
  return HEADER;
}

/** Plans a resampler whose axes are set, and gives the bytes that it needs after its header. */
export function planResampler(address: usize, width: i32, channels: i32, planes: i32): f64 {
  const resampler = changetype<Resampler>(address);
  const axis = changetype<Axis>(address + ACROSS);
  let taps = 1;
  for (let i = 0; i < width; i++) {
    measure(axis, i);
    taps = max(taps, boxEnd - boxFirst);
  }
  resampler.channels = channels;
  resampler.planes = planes;
  resampler.width = width;
  resampler.lanes = <i32>clamp(15 / (abs(axis.step) + 1e-6) + 1, 1, 8);
  resampler.taps = taps;
  const chunkBytes = ceil(<f64>width / resampler.lanes) * (CHUNK_HEADER + <f64>taps * 16);
  resampler.planeSize = <i32>axis.size + taps + 80;
  return chunkBytes + <f64>resampler.planeSize * (planes === 1 ? 1 : channels + 4);
}

/** Works out the weights of the columns, once the planned memory is there. */
export function prepareResampler(address: usize): void {
  const resampler = changetype<Resampler>(address);
  let chunk = address + HEADER;
  resampler.chunks = chunk;
  resampler.firstColumn = i32.MAX_VALUE;
  resampler.endColumn = 0;
  for (let start = 0; start < resampler.width; start += resampler.lanes) {
    writeChunk(resampler, chunk, start);
    chunk += CHUNK_HEADER + (resampler.taps << 4);
  }
  resampler.row = chunk;
}

// @inline
function addWeighted(sum: v128, from: usize, weight: v128): v128 {
  return i16x8.add(sum, i16x8.mul(v128.load8x8_u(from), weight));
}

// @inline
function storeSums(to: usize, low: v128, high: v128): void {
  v128.store(to, i8x16.narrow_i16x8_u(i16x8.shr_u(low, 8), i16x8.shr_u(high, 8)));
}

function mixBytes(resampler: Resampler, taps: usize, endOfTaps: usize): void {
  const row = resampler.row;
  const half = v128.load16_splat(HALF);
  const end = resampler.endColumn * resampler.channels;
  for (let i = resampler.firstColumn * resampler.channels; i < end; i += 64) {
    let a = half;
    let b = half;
    let c = half;
    let d = half;
    let e = half;
    let f = half;
    let g = half;
    let h = half;
    for (let tap = taps; tap < endOfTaps; tap += 8) {
      const from = load<usize>(tap) + i;
      const weight = v128.load16_splat(tap, 4);
      a = addWeighted(a, from, weight);
      b = addWeighted(b, from + 8, weight);
      c = addWeighted(c, from + 16, weight);
      d = addWeighted(d, from + 24, weight);
      e = addWeighted(e, from + 32, weight);
      f = addWeighted(f, from + 40, weight);
      g = addWeighted(g, from + 48, weight);
      h = addWeighted(h, from + 56, weight);
    }
    storeSums(row + i, a, b);
    storeSums(row + i + 16, c, d);
    storeSums(row + i + 32, e, f);
    storeSums(row + i + 48, g, h);
  }
}

/** The weighted sum of the 16 pixels from `column` on. */
// @inline
function sumBits(taps: usize, endOfTaps: usize, column: i32): v128 {
  const bitOfLane = v128.load(BIT_OF_LANE);
  const byteOfLane = v128.load(BIT_OF_LANE, 16);
  let sum = i8x16.splat(0);
  for (let tap = taps; tap < endOfTaps; tap += 8) {
    const spread = i8x16.swizzle(v128.load32_zero(load<usize>(tap) + (column >> 3)), byteOfLane);
    const isSet = i8x16.eq(v128.and(spread, bitOfLane), bitOfLane);
    sum = i8x16.add_sat_u(sum, v128.and(isSet, v128.load8_splat(tap, 6)));
  }
  return sum;
}

/** Most of a scan is plain paper, so 128 columns are first tested at once for being the same in every row. */
function mixBits(resampler: Resampler, taps: usize, endOfTaps: usize, weight: i32): void {
  const row = resampler.row;
  const full = i8x16.splat(<i8>min(weight, 255));
  const end = resampler.endColumn;
  for (let block = resampler.firstColumn; block < end; block += 128) {
    let inAll = i8x16.splat(-1);
    let inAny = i8x16.splat(0);
    for (let tap = taps; tap < endOfTaps; tap += 8) {
      const bits = v128.load(load<usize>(tap) + (block >> 3));
      inAll = v128.and(inAll, bits);
      inAny = v128.or(inAny, bits);
    }
    let allSet = i16x8.bitmask(i16x8.eq(inAll, i8x16.splat(-1)));
    let allClear = i16x8.bitmask(i16x8.eq(inAny, i8x16.splat(0)));
    for (let i = block, last = min(block + 128, end); i < last; i += 16, allSet >>= 1, allClear >>= 1) {
      v128.store(row + i, allSet & 1 ? full : allClear & 1 ? i8x16.splat(0) : sumBits(taps, endOfTaps, i));
    }
  }
}

/** Mixes the source rows of one output row, and gives the address of the result. */
function mixRows(resampler: Resampler, index: i32, source: usize, stride: i32, firstRow: i32): usize {
  const taps = changetype<usize>(resampler) + ROW_TAPS;
  measure(changetype<Axis>(changetype<usize>(resampler) + DOWN), index);
  let endOfTaps = taps;
  const start = weightBefore(boxFirst);
  let before = start;
  for (let y = boxFirst; y < boxEnd; y++) {
    const weight = weightBefore(y + 1) - before;
    if (weight === 0) continue;
    const row = source + (y - firstRow) * stride;
    if (weight === 256 && resampler.channels !== 0) return row;
    store<usize>(endOfTaps, row);
    store<u16>(endOfTaps, weight, 4);
    store<u8>(endOfTaps, min(weight, 255), 6);
    endOfTaps += 8;
    before += weight;
  }
  if (resampler.channels === 0) mixBits(resampler, taps, endOfTaps, before - start);
  else mixBytes(resampler, taps, endOfTaps);
  return resampler.row;
}

// @inline
function addTap(sum: v128, from: usize, indices: v128, weights: v128): v128 {
  return i16x8.add(sum, i16x8.mul(i8x16.swizzle(v128.load(from), indices), weights));
}

// @inline
function storeSum(to: usize, sum: v128): void {
  const values = i16x8.shr_u(sum, 8);
  v128.store64_lane(to, i8x16.narrow_i16x8_u(values, values), 0);
}

/** Mixes the columns of one plane, or of three whose results lie `toStep` apart. */
// @inline
function mixChunks(resampler: Resampler, row: usize, to: usize, toStep: usize, isColor: bool): void {
  const lanes = resampler.lanes;
  const fromStep = resampler.planeSize;
  const weightBytes = resampler.taps << 4;
  const half = v128.load16_splat(HALF);
  let at = resampler.chunks;
  for (const end = to + resampler.width; to < end; to += lanes) {
    let from = row + load<i32>(at);
    const indices = v128.load(at, 16);
    let red = half;
    let green = half;
    let blue = half;
    at += CHUNK_HEADER;
    const last = at + weightBytes;
    do {
      const weights = v128.load(at);
      red = addTap(red, from, indices, weights);
      if (isColor) {
        green = addTap(green, from + fromStep, indices, weights);
        blue = addTap(blue, from + 2 * fromStep, indices, weights);
      }
      at += 16;
      from++;
    } while (at < last);
    storeSum(to, red);
    if (isColor) {
      storeSum(to + toStep, green);
      storeSum(to + 2 * toStep, blue);
    }
  }
}

function mixColumns(resampler: Resampler, row: usize, to: usize): void {
  mixChunks(resampler, row, to, 0, false);
}

/** Writes one output row to planes at `to`. The source rows from `firstRow` on are at `source`. */
export function resampleRow(
  address: usize,
  index: i32,
  source: usize,
  stride: i32,
  firstRow: i32,
  to: usize,
  planeSize: usize,
): void {
  const resampler = changetype<Resampler>(address);
  const row = mixRows(resampler, index, source, stride, firstRow);
  if (resampler.planes === 1) {
    mixColumns(resampler, row, to);
    return;
  }
  const channels = resampler.channels;
  const first = resampler.firstColumn;
  const step = resampler.planeSize;
  const planes = resampler.row + channels * step;
  splitChannels(row + first * channels, channels, resampler.endColumn - first, planes + first, step);
  mixChunks(resampler, planes, to, planeSize, true);
  if (resampler.planes === 4) mixColumns(resampler, planes + 3 * step, to + 3 * planeSize);
}
