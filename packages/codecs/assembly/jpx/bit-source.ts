// The bits of one codeword segment, read raw or through the MQ decoder (T.800 Annex C and D.6).
//
// The segment is first freed of its bit stuffing, so that a refill is one 16-bit load. The whole decoder is then a
// single 64-bit value, the `coder`, which the passes keep in a register:
//
//   bits 48-63  the top of the code register C
//   bits 16-47  code bits read ahead, then a 1 that marks their end
//   bits  0-15  the interval A
//
// One subtraction updates C and A together, and one shift renormalises both. A decision takes no branch, since on
// well-compressed data no branch could be predicted.
import { indexAfterLps, indexAfterMps, mqEntry } from '../mq/states';

/** Four times what 4,096 samples of 30 bits need; the bytes of a longer segment are ignored. */
const CAPACITY = 1 << 16;
const WORDS = memory.data(CAPACITY + 16, 16);

let readAt: usize = 0;
let writeAt: usize = WORDS;
let heldBits: u32 = 0;
let heldCount: u32 = 0;
let lastByte: u32 = 0;

/** Adds one to the number that ends before `end`. */
function carryInto(end: usize): void {
  for (let at = end - 2; at >= WORDS; at -= 2) {
    store<u16>(at, load<u16>(at) + 1);
    if (load<u16>(at) !== 0) return;
  }
}

/** Adds bytes to the next segment. A byte after 0xFF holds seven bits and a carry, or is a marker that ends the data. */
export function appendBytes(start: usize, length: usize): void {
  let bits = heldBits;
  let count = heldCount;
  let last = lastByte;
  let out = writeAt;
  for (let at = start; at < start + length && out < WORDS + CAPACITY; at++) {
    const byte: u32 = load<u8>(at);
    if (last !== 0xff) {
      bits = (bits << 8) | byte;
      count += 8;
    } else {
      if (byte > 0x8f) break;
      bits = (bits << 7) + byte;
      count += 7;
      if (bits >> count) carryInto(out);
      bits &= (1 << count) - 1;
    }
    last = byte;
    if (count >= 16) {
      count -= 16;
      store<u16>(out, bits >> count);
      bits &= (1 << count) - 1;
      out += 2;
    }
  }
  heldBits = bits;
  heldCount = count;
  lastByte = last;
  writeAt = out;
}

let lastWordAt: usize = 0;

/** Ends the appended segment with endless 1 bits, and returns the coder at its start (C.3.5). */
export function openSegment(raw: bool): u64 {
  store<u16>(writeAt, (heldBits << (16 - heldCount)) | (0xffff >> heldCount));
  store<u32>(writeAt, 0xffffffff, 2);
  lastWordAt = writeAt + 4;
  readAt = WORDS + 4;
  writeAt = WORDS;
  heldBits = 0;
  heldCount = 0;
  lastByte = 0;
  const code = (u64(load<u16>(WORDS)) << 47) | (u64(load<u16>(WORDS, 2)) << 31) | (1 << 30);
  return raw ? code : code | 0x8000;
}

// @inline
function refilled(coder: u64): u64 {
  if (u32(coder) >= 0x10000) return coder;
  const at = readAt;
  readAt = min(at + 2, lastWordAt);
  // The word takes the place of the old end mark, and a new mark follows it.
  return coder ^ (((u64(load<u16>(at)) << 1) ^ 0x10001) << ctz(coder >> 16));
}

// @inline
function inLowerPart(coder: u64, qe: u32): bool {
  return coder < u64(qe) << 48;
}

/** The lower part of the interval means the less probable symbol, unless it is the larger part (C.3.2). */
// @inline
function isLessProbable(coder: u64, qe: u32): u32 {
  return u32(inLowerPart(coder, qe)) ^ u32((u32(coder) & 0xffff) < qe << 1);
}

/** The next decision in the context at address `context`. `afterBit` must follow. */
// @inline
export function peekBit(coder: u64, context: usize, raw: bool): u32 {
  if (raw) return u32(coder >> 62) & 1;
  const entry = load<u32>(context);
  return (entry & 1) ^ isLessProbable(coder, entry >> 16);
}

/** The coder after the decision that `peekBit` gave. Adapts the context. */
// @inline
export function afterBit(coder: u64, context: usize, raw: bool): u64 {
  if (raw) return refilled(coder << 1);
  const entry = load<u32>(context);
  const qe = entry >> 16;
  const lower = (coder & ~0xffff) | u64(qe);
  const upper = coder - ((u64(qe) << 48) | u64(qe));
  const narrowed = select<u64>(lower, upper, inLowerPart(coder, qe));
  const shift = clz(u32(narrowed) << 16);
  const adapted = select<u32>(mqEntry(indexAfterLps(entry)), mqEntry(indexAfterMps(entry)), isLessProbable(coder, qe));
  store<u32>(context, select<u32>(adapted, entry, shift));
  return refilled(narrowed << u64(shift));
}
