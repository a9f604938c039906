// Huffman tables (T.88 Annex B).
import { damaged, type Reader } from './reader';

/** A table line (B.2). Its values run from `base` upwards, or downwards where `direction` is -1. NaN is out of band. */
export interface Line {
  prefixLength: number;
  rangeLength: number;
  base: number;
  direction: 1 | -1;
}

/** A table as B.2 codes it: consecutive ranges from `low`, then the prefix lengths of the three special lines. */
export interface TableLayout {
  low: number;
  /** Where the upper range starts, if not at the end of the others. */
  high?: number;
  /** A prefix length and a range length for each line. */
  ranges: readonly number[];
  lower?: number;
  upper?: number;
  outOfBand?: number;
}

const LONGEST_PREFIX = 32;

/** A canonical prefix code (B.3): codes are given out in order of length, then of line. */
export class HuffmanTable {
  private readonly lines: Line[];
  private readonly counts = new Uint32Array(LONGEST_PREFIX + 1);

  constructor(lines: readonly Line[]) {
    this.lines = lines.filter((line) => line.prefixLength > 0).sort((a, b) => a.prefixLength - b.prefixLength);
    for (const { prefixLength } of this.lines) {
      if (prefixLength <= LONGEST_PREFIX) this.counts[prefixLength]++;
    }
  }

  /** Reads a value (B.4); NaN if it is out of band. */
  read(reader: Reader): number {
    let shorterLines = 0;
    let offset = 0;
    for (let length = 1; length <= LONGEST_PREFIX; length++) {
      offset = offset * 2 + reader.bit();
      const count = this.counts[length];
      if (offset < count) {
        const line = this.lines[shorterLines + offset];
        return line.base + line.direction * reader.bits(line.rangeLength);
      }
      offset -= count;
      shorterLines += count;
    }
    throw damaged('a Huffman code is not in its table');
  }
}

/** A table whose values are the indices of its code lengths. */
export function tableOfLengths(lengths: readonly number[]): HuffmanTable {
  return new HuffmanTable(lengths.map((prefixLength, base) => ({ prefixLength, rangeLength: 0, base, direction: 1 })));
}

/** The lines that a layout stands for, in the standard's order. */
export function linesOf({ low, high, ranges, lower = 0, upper = 0, outOfBand = 0 }: TableLayout): Line[] {
  const lines: Line[] = [];
  let base = low;
  for (let i = 0; i < ranges.length; i += 2) {
    lines.push({ prefixLength: ranges[i], rangeLength: ranges[i + 1], base, direction: 1 });
    base += 2 ** ranges[i + 1];
  }
  lines.push(
    { prefixLength: lower, rangeLength: 32, base: low - 1, direction: -1 },
    { prefixLength: upper, rangeLength: 32, base: high ?? base, direction: 1 },
    { prefixLength: outOfBand, rangeLength: 0, base: Number.NaN, direction: 1 },
  );
  return lines;
}

const MAX_CUSTOM_LINES = 2 ** 16;

/** Reads a code table segment (B.2). */
export function readCodeTable(reader: Reader): HuffmanTable {
  reader.skip(1);
  const rangeBits = reader.bits(3) + 1;
  const prefixBits = reader.bits(3) + 1;
  const hasOutOfBand = reader.flag();
  const low = reader.signed(32);
  const high = reader.signed(32);
  const ranges: number[] = [];
  for (let base = low; base < high; ) {
    const prefixLength = reader.bits(prefixBits);
    const rangeLength = reader.bits(rangeBits);
    if (rangeLength > 32 || ranges.length >= MAX_CUSTOM_LINES * 2) throw damaged('a code table is too large');
    ranges.push(prefixLength, rangeLength);
    base += 2 ** rangeLength;
  }
  const lower = reader.bits(prefixBits);
  const upper = reader.bits(prefixBits);
  const outOfBand = hasOutOfBand ? reader.bits(prefixBits) : 0;
  return new HuffmanTable(linesOf({ low, high, ranges, lower, upper, outOfBand }));
}
