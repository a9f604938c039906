// Huffman tables: ITU-T T.81, annex C and F.2.2.3.
//
// A code is looked up as an entry that holds, from the low byte up: the bits taken by the code and the value after
// it, the bits of the code alone, the size of the value, and the run of zeros. Finding the next code thus waits for
// one load and one shift, while the value is worked out alongside.
import { noteDamage } from './bit-stream';

const LOOKUP_BITS = 10;
const LONGEST_CODE = 16;
// After the lookup table: for each length, the first code that is too high and the distance from code to symbol.
const CODE_ENDS: usize = 4 << LOOKUP_BITS;
const SYMBOL_OFFSETS: usize = CODE_ENDS + 80;
const SYMBOLS: usize = SYMBOL_OFFSETS + 80;
const TABLE_BYTES: usize = SYMBOLS + 256;
const TABLES = memory.data(i32(TABLE_BYTES) * 8, 16);

// @inline
export function huffmanTable(slot: i32): usize {
  return TABLES + usize(slot & 7) * TABLE_BYTES;
}

// @inline
export function totalLength(entry: i32): i32 {
  return entry & 255;
}

// @inline
export function afterCode(bits: u64, entry: i32): u64 {
  return bits << u64(entry >> 8);
}

// @inline
export function valueSize(entry: i32): i32 {
  return (entry >> 16) & 255;
}

// @inline
export function zeroRun(entry: i32): i32 {
  return entry >> 24;
}

function entryOf(length: i32, symbol: i32): i32 {
  const size = symbol & 15;
  return (length + size) | (length << 8) | (size << 16) | ((symbol >> 4) << 24);
}

/** Builds a table from its form in the file: 16 counts, then at most 256 symbols. */
export function defineHuffmanTable(slot: i32, specification: usize): void {
  const table = huffmanTable(slot);
  memory.fill(table, 0, CODE_ENDS);
  memory.copy(table + SYMBOLS, specification + LONGEST_CODE, 256);
  let code = 0;
  let index = 0;
  for (let length = 1; length <= LONGEST_CODE; length++) {
    const end = min(code + i32(load<u8>(specification + length - 1)), 1 << length);
    store<i32>(table + length * 4, end, CODE_ENDS);
    store<i32>(table + length * 4, index - code, SYMBOL_OFFSETS);
    for (; code < end; code++, index++) {
      if (length > LOOKUP_BITS) continue;
      const entry = entryOf(length, load<u8>(table + (index & 255), SYMBOLS));
      const spare = LOOKUP_BITS - length;
      for (let i = code << spare; i < (code + 1) << spare; i++) store<i32>(table + i * 4, entry);
    }
    code <<= 1;
  }
}

function longEntry(table: usize, bits: u64): i32 {
  for (let length = LOOKUP_BITS + 1; length <= LONGEST_CODE; length++) {
    const code = i32(bits >> u64(64 - length));
    if (code < load<i32>(table + length * 4, CODE_ENDS)) {
      const index = code + load<i32>(table + length * 4, SYMBOL_OFFSETS);
      return entryOf(length, load<u8>(table + (index & 255), SYMBOLS));
    }
  }
  noteDamage();
  return entryOf(LONGEST_CODE, 0);
}

/** The entry of the code that `bits` start with; the first 16 must be valid. */
// @inline
export function lookUp(table: usize, bits: u64): i32 {
  let entry = load<i32>(table + (usize(bits >> (64 - LOOKUP_BITS)) << 2));
  if (entry === 0) entry = longEntry(table, bits);
  return entry;
}
