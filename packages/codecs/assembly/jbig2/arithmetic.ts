// The arithmetic decoder (T.88 Annex E) and the integers that it codes (Annex A). A context is one byte: its state
// index. The interval is kept in the top half of its register, level with the code's, so they compare directly.
import { indexAfterLps, indexAfterMps, mqEntry } from '../mq/states';

const HALF: u32 = 0x80000000;
const QE_MASK: u32 = 0xffff0000;

let cursor: usize = 0;
let end: usize = 0;
let interval: u32 = 0;
let code: u32 = 0;
let bitsLeft: u32 = 0;

/** Past its end the data reads as a marker, which feeds the decoder ones. */
// @inline
function byteAt(address: usize): u32 {
  return address < end ? load<u8>(address) : 0xff;
}

// @inline
function readByte(): void {
  const isStuffed = byteAt(cursor) === 0xff;
  const next = byteAt(cursor + 1);
  if (isStuffed && next > 0x8f) {
    code += 0xff00;
    bitsLeft = 8;
  } else {
    cursor++;
    code += next << (8 + u32(isStuffed));
    bitsLeft = 8 - u32(isStuffed);
  }
}

/** Starts decoding the bytes from `start` up to `limit`. */
export function beginArithmetic(start: usize, limit: usize): void {
  cursor = start;
  end = limit;
  code = byteAt(start) << 16;
  readByte();
  code <<= 7;
  bitsLeft -= 7;
  interval = HALF;
}

/** Whether the decoder has taken in its last byte. */
export function isExhausted(): bool {
  return cursor + 1 >= end;
}

// @inline
function renormalize(): void {
  let shift = clz(interval);
  interval <<= shift;
  while (shift > bitsLeft) {
    code <<= bitsLeft;
    shift -= bitsLeft;
    readByte();
  }
  code <<= shift;
  bitsLeft -= shift;
}

/** Decodes one decision in the context at an address. */
// @inline
export function decodeBit(context: usize): u32 {
  const index: u32 = load<u8>(context);
  const entry = mqEntry(index);
  const qe = entry & QE_MASK;
  const rest = interval - qe;
  let bit = index & 1;
  const isUpper = code >= qe;
  if (isUpper && rest >= HALF) {
    code -= qe;
    interval = rest;
  } else {
    const isLps = u32(isUpper) ^ u32(rest >= qe);
    code -= select<u32>(qe, 0, isUpper);
    interval = select<u32>(rest, qe, isUpper);
    store<u8>(context, select<u32>(indexAfterLps(entry), indexAfterMps(entry), isLps));
    bit ^= isLps;
    renormalize();
  }
  return bit;
}

/**
 * Takes up to `limit` (at most 32) decisions of `bit` in one context at once, and returns how many. The more probable
 * symbol only subtracts Qe from both registers until one runs short, so a string of them is one multiplication.
 */
// @inline
export function decodeRepeats(context: usize, bit: u32, limit: u32): u32 {
  const index: u32 = load<u8>(context);
  if ((index & 1) !== bit) return 0;
  const qe = mqEntry(index) >> 16;
  const room = min(interval - HALF, code) >> 16;
  const count = qe * limit <= room ? limit : room / qe;
  interval -= (count * qe) << 16;
  code -= (count * qe) << 16;
  return count;
}

/** Table A.1: how many bits follow each prefix. Each range starts where the one before it ends. */
const RANGE_BITS = memory.data<u8>([2, 4, 6, 8, 12, 32]);

let path: u32 = 0;

function decodeIntegerBit(contexts: usize): u32 {
  const bit = decodeBit(contexts + path);
  path = path < 256 ? (path << 1) | bit : (((path << 1) | bit) & 511) | 256;
  return bit;
}

/** Decodes an integer in 512 contexts (A.2). The out-of-band value is NaN. */
export function decodeInteger(contexts: usize): f64 {
  path = 1;
  const isNegative = decodeIntegerBit(contexts);
  let range = 0;
  let low = 0;
  while (range < 5 && decodeIntegerBit(contexts)) low += 1 << i32(load<u8>(RANGE_BITS + range++));
  let offset: u32 = 0;
  for (let count: i32 = load<u8>(RANGE_BITS + range); count > 0; count--) {
    offset = (offset << 1) | decodeIntegerBit(contexts);
  }
  const size = f64(low) + f64(offset);
  if (!isNegative) return size;
  return size === 0 ? f64.NaN : -size;
}

/** Decodes a symbol's number of `length` bits in `1 << length` contexts (A.3). */
export function decodeSymbolId(contexts: usize, length: i32): i32 {
  let bits: u32 = 1;
  for (let i = 0; i < length; i++) bits = (bits << 1) | decodeBit(contexts + bits);
  return bits - (1 << length);
}
