// Quantization and Huffman table segments: ITU-T T.81, B.2.4.
import { wordAt } from './segments';

/** The kernel keeps the four DC tables, then the four AC tables. */
export const FIRST_AC_SLOT = 4;
const COUNTS = 16;
const MAX_SYMBOLS = 256;
export const MAX_HUFFMAN_BYTES = COUNTS + MAX_SYMBOLS;

/** Stores the tables of a DQT segment in their slots. */
export function readQuantizationTables(body: Uint8Array, slots: (Uint16Array | undefined)[]): void {
  for (let at = 0; at + 65 <= body.length; ) {
    const isWide = body[at] > 15;
    const table = new Uint16Array(64);
    slots[body[at++] & 3] = table;
    for (let k = 0; k < 64; k++, at += isWide ? 2 : 1) table[k] = isWide ? wordAt(body, at) : body[at];
  }
}

/** Stores the tables of a DHT segment in their slots, each as its counts and symbols. */
export function readHuffmanTables(body: Uint8Array, slots: (Uint8Array | undefined)[]): void {
  for (let at = 0; at + COUNTS < body.length; ) {
    const slot = (body[at] > 15 ? FIRST_AC_SLOT : 0) + (body[at++] & 3);
    const symbols = body.subarray(at, at + COUNTS).reduce((sum, count) => sum + count);
    if (symbols > MAX_SYMBOLS) return;
    slots[slot] = body.subarray(at, at + COUNTS + symbols);
    at += COUNTS + symbols;
  }
}

// Tables K.3 to K.6: the counts, and the symbols up to the point from which the unused ones follow in order.
const TYPICAL_TABLES = [
  '00010501010101010100000000000000',
  '00030101010101010101010000000000',
  '0002010303020403050504040000017d01020300041105122131410613516107227114328191a1082342b1c11552d1f02433627282',
  '00020102040403040705040400010277000102031104052131061241510761711322328108144291a1b1c109233352f0156272d10a162434e125f1',
];

/** The table that a file implies when it leaves one out, as frames of Motion JPEG do. */
export function typicalHuffmanTable(slot: number): Uint8Array {
  const isAc = slot >= FIRST_AC_SLOT;
  const hex = TYPICAL_TABLES[(isAc ? 2 : 0) + Math.min(slot & 3, 1)];
  const table = (hex.match(/../g) ?? []).map((pair) => Number.parseInt(pair, 16));
  for (let symbol = 0; symbol < MAX_SYMBOLS; symbol++) {
    const size = symbol & 15;
    const exists = isAc ? size >= 1 && size <= 10 : symbol < 12;
    if (exists && !table.includes(symbol, COUNTS)) table.push(symbol);
  }
  return Uint8Array.from(table);
}
