// Scales an image along its own axes, into planes.
//
// Each output pixel is the mean of a box of the source: its own footprint when shrinking or for a blocky enlargement,
// and one source pixel wide for a smooth enlargement, which is the same as interpolating linearly. Rows are mixed
// first, sixteen bytes at a time whatever their format. Columns are then mixed in chunks of up to eight output pixels
// whose first taps lie within one vector: a swizzle gathers them, and takes interleaved channels apart for free.
// Weights are in 1/256, rounded cumulatively so that they always add up.
import { clamp } from './edges';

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
  /** The source bytes that matter in each row, once bits are unpacked. */
  firstByte: i32;
  endByte: i32;
  chunks: usize;
  row: usize;
}

const ACROSS: usize = 64;
const DOWN: usize = 128;
/** The rows being mixed, each an address and a weight. No more than 256 have any weight. */
const ROW_TAPS: usize = 192;
const HEADER: usize = ROW_TAPS + 256 * 8;
/** A chunk has the offset of its first byte and the swizzle's indices, and then a vector of weights for each tap. */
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
  const bytes = max(resampler.channels, 1);
  const count = min(resampler.lanes, resampler.width - start);
  measure(axis, axis.step < 0 ? start + count - 1 : start);
  const base = boxFirst;
  store<i32>(chunk, base * bytes);
  for (let tap = 0; tap < resampler.taps; tap++) v128.store(chunk + CHUNK_HEADER + (tap << 4), i16x8.splat(0));
  for (let lane = 0; lane < count; lane++) {
    measure(axis, start + lane);
    // An index with its top bit set gives 0, which widens the byte beside it.
    store<u16>(chunk + 16 + lane * 2, 0x8000 | ((boxFirst - base) * bytes));
    resampler.firstByte = min(resampler.firstByte, (boxFirst * bytes) & ~15);
    resampler.endByte = max(resampler.endByte, boxEnd * bytes);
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
  const bytes = max(channels, 1);
  let taps = 1;
  for (let i = 0; i < width; i++) {
    measure(axis, i);
    taps = max(taps, boxEnd - boxFirst);
  }
  resampler.channels = channels;
  resampler.planes = planes;
  resampler.width = width;
  const pixelsAfterFirst = 15 / bytes;
  resampler.lanes = <i32>clamp(<f64>pixelsAfterFirst / (abs(axis.step) + 1e-6) + 1, 1, 8);
  resampler.taps = taps;
  const chunkBytes = ceil(<f64>width / resampler.lanes) * (CHUNK_HEADER + <f64>taps * 16);
  return chunkBytes + (axis.size + taps) * bytes + 64;
}

/** Works out the weights of the columns, once the planned memory is there. */
export function prepareResampler(address: usize): void {
  const resampler = changetype<Resampler>(address);
  let chunk = address + HEADER;
  resampler.chunks = chunk;
  resampler.firstByte = i32.MAX_VALUE;
  resampler.endByte = 0;
  for (let start = 0; start < resampler.width; start += resampler.lanes) {
    writeChunk(resampler, chunk, start);
    chunk += CHUNK_HEADER + (resampler.taps << 4);
  }
  resampler.row = chunk;
}

function mixBytes(resampler: Resampler, taps: usize, endOfTaps: usize): void {
  const row = resampler.row;
  for (let i = resampler.firstByte, end = resampler.endByte; i < end; i += 16) {
    let low = i16x8.splat(128);
    let high = low;
    for (let tap = taps; tap < endOfTaps; tap += 8) {
      const from = load<usize>(tap) + i;
      const weight = v128.load16_splat(tap, 4);
      low = i16x8.add(low, i16x8.mul(v128.load8x8_u(from), weight));
      high = i16x8.add(high, i16x8.mul(v128.load8x8_u(from, 8), weight));
    }
    v128.store(row + i, i8x16.narrow_i16x8_u(i16x8.shr_u(low, 8), i16x8.shr_u(high, 8)));
  }
}

function mixBits(resampler: Resampler, taps: usize, endOfTaps: usize): void {
  const row = resampler.row;
  const bitOfLane = i64x2.splat(0x0102040810204080);
  for (let i = resampler.firstByte, end = resampler.endByte; i < end; i += 16) {
    let sum = i8x16.splat(0);
    for (let tap = taps; tap < endOfTaps; tap += 8) {
      const pair = v128.load32_zero(load<usize>(tap) + (i >> 3));
      const spread = i8x16.swizzle(pair, i32x4(0, 0, 0x01010101, 0x01010101));
      const isFull = i8x16.eq(v128.and(spread, bitOfLane), bitOfLane);
      sum = i8x16.add_sat_u(sum, v128.and(isFull, v128.load8_splat(tap, 6)));
    }
    v128.store(row + i, sum);
  }
}

/** Mixes the source rows of one output row, and gives the address of the result. */
function mixRows(resampler: Resampler, index: i32, source: usize, stride: i32, firstRow: i32): usize {
  const taps = changetype<usize>(resampler) + ROW_TAPS;
  measure(changetype<Axis>(changetype<usize>(resampler) + DOWN), index);
  let endOfTaps = taps;
  let before = weightBefore(boxFirst);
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
  if (resampler.channels === 0) mixBits(resampler, taps, endOfTaps);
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

function mixColumns(resampler: Resampler, row: usize, to: usize): void {
  const bytes = max(resampler.channels, 1);
  const lanes = resampler.lanes;
  const weightBytes = resampler.taps << 4;
  let at = resampler.chunks;
  for (const end = to + resampler.width; to < end; to += lanes) {
    let from = row + load<i32>(at);
    const indices = v128.load(at, 16);
    let sum = i16x8.splat(128);
    at += CHUNK_HEADER;
    for (const last = at + weightBytes; at < last; at += 16, from += bytes) {
      sum = addTap(sum, from, indices, v128.load(at));
    }
    storeSum(to, sum);
  }
}

function mixColorColumns(resampler: Resampler, row: usize, to: usize, planeSize: usize): void {
  const bytes = resampler.channels;
  const lanes = resampler.lanes;
  const weightBytes = resampler.taps << 4;
  let at = resampler.chunks;
  for (const end = to + resampler.width; to < end; to += lanes) {
    let from = row + load<i32>(at);
    const indices = v128.load(at, 16);
    let red = i16x8.splat(128);
    let green = red;
    let blue = red;
    at += CHUNK_HEADER;
    for (const last = at + weightBytes; at < last; at += 16, from += bytes) {
      const weights = v128.load(at);
      red = addTap(red, from, indices, weights);
      green = addTap(green, from + 1, indices, weights);
      blue = addTap(blue, from + 2, indices, weights);
    }
    storeSum(to, red);
    storeSum(to + planeSize, green);
    storeSum(to + 2 * planeSize, blue);
  }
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
  if (resampler.planes === 1) mixColumns(resampler, row, to);
  else mixColorColumns(resampler, row, to, planeSize);
  if (resampler.planes === 4) mixColumns(resampler, row + 3, to + 3 * planeSize);
}
