// An image in several scans (ITU-T T.81, annex G): coefficients are gathered first and transformed at the end.
// A sequential scan of such an image reads as a first progressive scan of the whole band.
//
// Blocks are kept in zigzag order, so a 64-bit mask of their non-zero coefficients is a few vector compares away.
// Refinement and the transform walk that mask instead of all 64 places.
import { bitsAt, isExhausted, leading, origin, peek, position, seek, signedValue } from './bit-stream';
import { componentAt } from './component';
import { afterCode, lookUp, totalLength, valueSize, zeroRun } from './huffman';
import { BLOCK, BLOCK_OFFSETS, transformBlock } from './idct';
import { beginUnit, decodeDc, endRow, UNIT_BLOCK_BYTES, UNIT_BLOCKS, UnitBlock, unitBlocksEnd } from './scan';

let bandStart = 0;
let bandEnd = 0;
let isRefinement = false;
let lowBit = 0;
/** How many blocks from here on bring no new coefficient. */
let endOfBandRun = 0;

export function setProgression(start: i32, end: i32, refines: bool, bit: i32): void {
  bandStart = start;
  bandEnd = end;
  isRefinement = refines;
  lowBit = bit;
  endOfBandRun = 0;
}

// @inline
function zerosAmong16(at: usize): u64 {
  const bytes = i8x16.narrow_i16x8_s(v128.load(at), v128.load(at, 16));
  return u64(i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(0))));
}

// @inline
function nonZeroMask(block: usize): u64 {
  const low = zerosAmong16(block) | (zerosAmong16(block + 32) << 16);
  return ~(low | (zerosAmong16(block + 64) << 32) | (zerosAmong16(block + 96) << 48));
}

/** Reads the length of an end-of-band run, whose code `bits` start with. */
// @inline
function readEndOfBandRun(bits: u64, entry: i32): void {
  const size = zeroRun(entry);
  endOfBandRun = (1 << size) + leading(afterCode(bits, entry), size);
  seek(position + size);
}

// @inline
function decodeFirstAc(block: usize, table: usize): void {
  const from = origin();
  let at = position;
  for (let k = max(bandStart, 1); k <= bandEnd; k++) {
    const bits = bitsAt(from, at);
    const entry = lookUp(table, bits);
    at += totalLength(entry);
    if (valueSize(entry) === 0 && zeroRun(entry) !== 15) {
      seek(at);
      readEndOfBandRun(bits, entry);
      endOfBandRun--;
      return;
    }
    k += zeroRun(entry);
    store<i16>(block + min(k, 63) * 2, signedValue(afterCode(bits, entry), valueSize(entry)) << lowBit);
  }
  seek(at);
}

/** Reads a correction bit for each coefficient in `places` (G.1.2.3). */
// @inline
function correct(block: usize, places: u64): void {
  const from = origin();
  const bit = lowBit;
  let at = position;
  for (let left = places; left !== 0; left &= left - 1) {
    const address = block + usize(ctz(left)) * 2;
    const value = i32(load<i16>(address));
    const step = i32(bitsAt(from, at++) >> 63) << bit;
    store<i16>(address, value + ((step ^ (value >> 31)) - (value >> 31)));
  }
  seek(at);
}

// @inline
function refineAc(block: usize, table: usize): void {
  const known = nonZeroMask(block);
  let ahead = (u64.MAX_VALUE << u64(bandStart)) & (u64.MAX_VALUE >> u64(63 - bandEnd));
  while (endOfBandRun === 0 && ahead !== 0) {
    const bits = peek();
    const entry = lookUp(table, bits);
    seek(position + totalLength(entry));
    if (valueSize(entry) === 0 && zeroRun(entry) !== 15) {
      readEndOfBandRun(bits, entry);
      break;
    }
    let zeros = ahead & ~known;
    for (let run = zeroRun(entry); run > 0; run--) zeros &= zeros - 1;
    const passed = zeros ^ (zeros - 1);
    correct(block, known & ahead & passed);
    const value = signedValue(afterCode(bits, entry), valueSize(entry)) << lowBit;
    if (zeros !== 0) store<i16>(block + usize(ctz(zeros)) * 2, value);
    ahead &= ~passed;
  }
  if (endOfBandRun > 0) {
    correct(block, known & ahead);
    endOfBandRun--;
  }
}

/** Reads one row of the current scan's units into the stored coefficients. */
export function gatherRow(unitRow: i32, units: i32): void {
  for (let unit = 0; unit < units; unit++) {
    if (beginUnit()) endOfBandRun = 0;
    for (let at = UNIT_BLOCKS; at < unitBlocksEnd && !isExhausted(); at += UNIT_BLOCK_BYTES) {
      const place = changetype<UnitBlock>(at);
      const component = place.component;
      const block = component.storedBlock(unit * place.across + place.column, unitRow * place.down + place.row);
      if (!isRefinement) {
        if (bandStart === 0) store<i16>(block, decodeDc(component) << lowBit);
        if (endOfBandRun > 0) endOfBandRun--;
        else decodeFirstAc(block, component.acTable);
      } else if (bandStart === 0) {
        store<i16>(block, i32(load<i16>(block)) | (leading(peek(), 1) << lowBit));
        seek(position + 1);
      } else refineAc(block, component.acTable);
    }
  }
  endRow();
}

/** Turns a component's stored blocks into samples, for the units of one row from `first` up to `end`. */
export function transformStoredRow(index: i32, unitRow: i32, first: i32, end: i32): void {
  const component = componentAt(index);
  const size = component.blockSize;
  for (let row = unitRow * component.down; row < (unitRow + 1) * component.down; row++) {
    const samples = component.sampleRow(row * size);
    for (let column = first * component.across; column < end * component.across; column++) {
      const block = component.storedBlock(column, row);
      let last = 0;
      for (let left: u64 = size > 1 ? nonZeroMask(block) & ~1 : 0; left !== 0; left &= left - 1) {
        last = i32(ctz(left));
        store<i16>(load<u8>(last, BLOCK_OFFSETS), load<i16>(block + last * 2), BLOCK);
      }
      transformBlock(component, load<i16>(block), last, samples + column * size);
    }
  }
}
