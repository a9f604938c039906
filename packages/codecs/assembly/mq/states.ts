// The probability states of the MQ arithmetic decoder, common to JPEG 2000 (T.800 Table C.2) and JBIG2 (T.88 Table E.1).
// A state and its more probable symbol (MPS) form an index, `2 * state + mps`. An entry packs all that a decision needs:
// Qe in bits 16 to 31, the index after an LPS in bits 8 to 14, the index after an MPS in bits 1 to 7, the MPS in bit 0.

const STATE_COUNT = 47;

const QE = memory.data<u16>([
  0x5601, 0x3401, 0x1801, 0x0ac1, 0x0521, 0x0221, 0x5601, 0x5401, 0x4801, 0x3801, 0x3001, 0x2401, 0x1c01, 0x1601,
  0x5601, 0x5401, 0x5101, 0x4801, 0x3801, 0x3401, 0x3001, 0x2801, 0x2401, 0x2201, 0x1c01, 0x1801, 0x1601, 0x1401,
  0x1201, 0x1101, 0x0ac1, 0x09c1, 0x08a1, 0x0521, 0x0441, 0x02a1, 0x0221, 0x0141, 0x0111, 0x0085, 0x0049, 0x0025,
  0x0015, 0x0009, 0x0005, 0x0001, 0x5601,
]);
const NEXT_AFTER_MPS = memory.data<u8>([
  1, 2, 3, 4, 5, 38, 7, 8, 9, 10, 11, 12, 13, 29, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31,
  32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 45, 46,
]);
const NEXT_AFTER_LPS = memory.data<u8>([
  1, 6, 9, 12, 29, 33, 6, 14, 14, 14, 17, 18, 20, 21, 14, 14, 15, 16, 17, 18, 19, 19, 20, 21, 22, 23, 24, 25, 26, 27,
  28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 46,
]);

const ENTRIES = memory.data(STATE_COUNT * 2 * 4, 4);

for (let index = 0; index < STATE_COUNT * 2; index++) {
  const state = index >> 1;
  const mps = index & 1;
  const switches = i32(state === 0 || state === 6 || state === 14);
  const afterMps = i32(load<u8>(NEXT_AFTER_MPS + state)) * 2 + mps;
  const afterLps = i32(load<u8>(NEXT_AFTER_LPS + state)) * 2 + (mps ^ switches);
  store<u32>(ENTRIES + index * 4, (i32(load<u16>(QE + state * 2)) << 16) | (afterLps << 8) | (afterMps << 1) | mps);
}

/** The packed entry of an index. A fresh context has index 0. */
// @inline
export function mqEntry(index: u32): u32 {
  return load<u32>(index << 2, ENTRIES);
}

/** The index that follows an entry's more probable symbol, when the decoder renormalises. */
// @inline
export function indexAfterMps(entry: u32): u32 {
  return (entry >> 1) & 127;
}

/** The index that follows an entry's less probable symbol, with any switch of the MPS applied. */
// @inline
export function indexAfterLps(entry: u32): u32 {
  return (entry >> 8) & 127;
}
