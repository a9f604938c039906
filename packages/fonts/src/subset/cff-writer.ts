// The INDEX and DICT structures (Adobe Technical Note 5176, sections 4 and 5).
import { concat, integers, offsetsOf } from './byte-writer';

const LONG_INTEGER = 29;
const REAL = 30;
const ESCAPE = 12;
const ESCAPED_KEYS = 1200;

/** An operator of a DICT, with its operands. */
export type DictEntry = readonly [key: number, operands: readonly number[]];

/** An INDEX of these items. */
export function writeIndex(items: readonly ArrayLike<number>[]): Uint8Array {
  const count = integers(2, [items.length]);
  if (items.length === 0) return count;
  const offsets = offsetsOf(items, 1);
  const size = (39 - Math.clz32(offsets[items.length])) >> 3;
  return concat([count, [size], integers(size, offsets), concat(items)]);
}

function writeReal(value: number): number[] {
  const text = String(value).replace('e-', 'c').replace('e+', 'b').replace('.', 'a').replace('-', 'e');
  const pairs = `${text}ff`.match(/../g) ?? [];
  return [REAL, ...pairs.map((pair) => Number.parseInt(pair, 16))];
}

/** A DICT. Every integer takes five bytes, so its size does not depend on the offsets in it. */
export function writeDict(entries: readonly DictEntry[]): Uint8Array {
  const operand = (value: number) =>
    value === (value | 0) ? [LONG_INTEGER, ...integers(4, [value])] : writeReal(value);
  return Uint8Array.from(
    entries.flatMap(([key, operands]) => [
      ...operands.filter(Number.isFinite).flatMap(operand),
      ...(key >= ESCAPED_KEYS ? [ESCAPE, key - ESCAPED_KEYS] : [key]),
    ]),
  );
}
