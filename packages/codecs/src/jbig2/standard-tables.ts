import { HuffmanTable, linesOf, type TableLayout } from './huffman';
import { damaged } from './reader';

/** Tables B.1 to B.15 of T.88, by number. */
export const STANDARD_LAYOUTS: Readonly<Record<number, TableLayout>> = {
  1: { low: 0, ranges: [1, 4, 2, 8, 3, 16], upper: 3 },
  2: { low: 0, ranges: [1, 0, 2, 0, 3, 0, 4, 3, 5, 6], upper: 6, outOfBand: 6 },
  3: { low: -256, ranges: [8, 8, 1, 0, 2, 0, 3, 0, 4, 3, 5, 6], lower: 8, upper: 7, outOfBand: 6 },
  4: { low: 1, ranges: [1, 0, 2, 0, 3, 0, 4, 3, 5, 6], upper: 5 },
  5: { low: -255, ranges: [7, 8, 1, 0, 2, 0, 3, 0, 4, 3, 5, 6], lower: 7, upper: 6 },
  6: {
    low: -2048,
    ranges: [5, 10, 4, 9, 4, 8, 4, 7, 5, 6, 5, 5, 4, 5, 2, 7, 3, 7, 3, 8, 4, 9, 4, 10],
    lower: 6,
    upper: 6,
  },
  7: {
    low: -1024,
    ranges: [4, 9, 3, 8, 4, 7, 5, 6, 5, 5, 4, 5, 4, 5, 5, 5, 5, 6, 4, 7, 3, 8, 3, 9, 3, 10],
    lower: 5,
    upper: 5,
  },
  8: {
    low: -15,
    ranges: [
      8, 3, 9, 1, 8, 1, 9, 0, 7, 0, 4, 0, 2, 1, 5, 0, 6, 0, 3, 4, 6, 1, 4, 4, 4, 5, 5, 6, 5, 7, 6, 7, 7, 8, 6, 10,
    ],
    lower: 9,
    upper: 9,
    outOfBand: 2,
  },
  9: {
    low: -31,
    ranges: [
      8, 4, 9, 2, 8, 2, 9, 1, 7, 1, 4, 1, 3, 1, 3, 1, 5, 1, 6, 1, 3, 5, 6, 2, 4, 5, 4, 6, 5, 7, 5, 8, 6, 8, 7, 9, 6, 11,
    ],
    lower: 9,
    upper: 9,
    outOfBand: 2,
  },
  10: {
    low: -21,
    ranges: [
      7, 4, 8, 0, 7, 0, 5, 0, 2, 2, 5, 0, 6, 0, 7, 0, 8, 0, 2, 6, 5, 5, 6, 5, 6, 6, 6, 7, 6, 8, 6, 9, 6, 10, 7, 11,
    ],
    lower: 8,
    upper: 8,
    outOfBand: 2,
  },
  11: { low: 1, ranges: [1, 0, 2, 1, 4, 0, 4, 1, 5, 1, 5, 2, 6, 2, 7, 2, 7, 3, 7, 4, 7, 5, 7, 6], upper: 7 },
  12: { low: 1, ranges: [1, 0, 2, 0, 3, 1, 5, 0, 5, 1, 6, 1, 7, 0, 7, 1, 7, 2, 7, 3, 7, 4, 8, 5], upper: 8 },
  13: { low: 1, ranges: [1, 0, 3, 0, 4, 0, 5, 0, 4, 1, 3, 3, 6, 1, 6, 2, 6, 3, 6, 4, 6, 5, 7, 6], upper: 7 },
  14: { low: -2, ranges: [3, 0, 3, 0, 1, 0, 3, 0, 3, 0] },
  15: { low: -24, ranges: [7, 4, 6, 2, 5, 1, 4, 0, 3, 0, 1, 0, 3, 0, 4, 0, 5, 1, 6, 2, 7, 4], lower: 7, upper: 7 },
};

const built: HuffmanTable[] = [];

/** The standard table B.`number`. */
export function standardTable(number: number): HuffmanTable {
  built[number] ??= new HuffmanTable(linesOf(STANDARD_LAYOUTS[number]));
  return built[number];
}

/**
 * Returns a function that resolves a segment's table selections, in order (7.4.2.1.6, 7.4.3.1.6). A selection is an
 * index into the numbers of the standard tables on offer; beyond them it takes the next of the `custom` tables.
 */
export function tableSelector(custom: readonly HuffmanTable[]): (selection: number, offer: number[]) => HuffmanTable {
  let used = 0;
  return (selection, offer) => {
    if (selection < offer.length) return standardTable(offer[selection]);
    if (used === custom.length) throw damaged('a custom Huffman table is missing');
    return custom[used++];
  };
}
