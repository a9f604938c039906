// The entropy-coded segments of a scan: ITU-T T.81, B.1.1.5 and F.2.2.5.
//
// Before a segment is decoded it is copied without its stuffed zeros, and back to front. One little-endian load then
// gives the next 57 or more bits in their right order, so the reader's whole state is a bit position and it never
// has to branch to refill.

/** More than one block can consume, so that running off the end is only checked between blocks. */
const PADDING: usize = 320;
const RESTART_0 = 0xd0;
const LOWEST_MARKER = 0xc0;

let cursor: usize = 0;
let dataEnd: usize = 0;
let segmentTop: usize = 0;
let segmentBits = 0;
let expectedRestart = 0;
let damaged = false;

export let position = 0;

/** The file ends at `end`. Segments are copied down from `top`, which needs room for the file and 512 bytes more. */
export function openData(end: usize, top: usize): void {
  dataEnd = end;
  segmentTop = top;
  damaged = false;
}

/** Where the marker that ended the last segment is. */
export function markerAddress(): usize {
  return cursor;
}

export function isDamaged(): bool {
  return damaged;
}

export function noteDamage(): void {
  damaged = true;
}

/** The address that `bitsAt` counts from. Hot loops keep it in a local. */
// @inline
export function origin(): usize {
  return segmentTop - 8;
}

// @inline
export function bitsAt(from: usize, at: i32): u64 {
  return load<u64>(from - usize(at >>> 3)) << u64(at & 7);
}

// @inline
export function peek(): u64 {
  return bitsAt(origin(), position);
}

// @inline
export function seek(to: i32): void {
  position = to;
}

// @inline
export function isExhausted(): bool {
  return position > segmentBits;
}

/** The first `count` of `bits`; `count` may be 0. */
// @inline
export function leading(bits: u64, count: i32): i32 {
  return i32((bits >> 1) >> u64(63 - count));
}

/** The signed value that the first `size` of `bits` stand for (EXTEND, F.2.2.1). */
// @inline
export function signedValue(bits: u64, size: i32): i32 {
  const negative = ~(i64(bits) >> 63);
  return (leading(bits ^ u64(negative), size) ^ i32(negative)) - i32(negative);
}

function loadSegment(): void {
  const end = dataEnd;
  let from = cursor;
  let to = segmentTop;
  while (from < end) {
    const chunk = v128.load(from);
    v128.store(to - 16, i8x16.shuffle(chunk, chunk, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0));
    const plain = min(usize(ctz(i8x16.bitmask(i8x16.eq(chunk, i8x16.splat(-1))) | 0x10000)), end - from);
    from += plain;
    to -= plain;
    if (plain === 16) continue;
    if (from + 1 >= end) break;
    const next = i32(load<u8>(from + 1));
    if (next === 0xff) from++;
    else if (next >= LOWEST_MARKER) break;
    else {
      from += next === 0 ? 2 : 1;
      to--;
    }
  }
  for (let i: usize = 16; i <= PADDING; i += 16) v128.store(to - i, i8x16.splat(0));
  cursor = from;
  segmentBits = i32(segmentTop - to) << 3;
  position = 0;
}

export function openScan(start: usize): void {
  cursor = start;
  expectedRestart = 0;
  loadSegment();
}

/**
 * Moves on to the next restart interval. Markers count modulo 8, so one that is slightly ahead means that intervals
 * were lost, which then stay empty, and one that is slightly behind starts data that is surplus.
 */
export function restart(): void {
  if (isExhausted()) damaged = true;
  const expected = expectedRestart++;
  while (cursor + 1 < dataEnd && (load<u8>(cursor + 1) & 0xf8) === RESTART_0) {
    const ahead = (i32(load<u8>(cursor + 1)) - expected) & 7;
    if (ahead !== 0) damaged = true;
    if (ahead === 1 || ahead === 2) break;
    cursor += 2;
    loadSegment();
    if (ahead < 6) return;
  }
  position = 0;
  segmentBits = -1;
}
