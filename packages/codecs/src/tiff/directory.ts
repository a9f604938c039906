// Image file directories (TIFF 6.0, section 2), in little-endian order.

/** A field's type code, the bytes in each of its numbers, and the numbers in each of its values. */
interface FieldType {
  code: number;
  size: number;
  parts: number;
}

export const SHORT: FieldType = { code: 3, size: 2, parts: 1 };
export const LONG: FieldType = { code: 4, size: 4, parts: 1 };
export const RATIONAL: FieldType = { code: 5, size: 4, parts: 2 };

export type Field = readonly [tag: number, type: FieldType, numbers: readonly number[]];

/** The bytes of numbers of one type. */
export function bytesOf({ size }: FieldType, numbers: readonly number[]): number[] {
  return numbers.flatMap((number) => Array.from({ length: size }, (_, i) => (number >>> (i * 8)) & 255));
}

/**
 * Lays out fields, given in the order of their tags, from the even offset `start`: first the values that are too long
 * for their entries, then the directory at `offset`. The pointer to the next directory is left for the caller to add.
 */
export function encodeDirectory(fields: readonly Field[], start: number): { bytes: Uint8Array; offset: number } {
  let longValues: number[] = [];
  const entries = bytesOf(SHORT, [fields.length]);
  for (const [tag, type, numbers] of fields) {
    const value = bytesOf(type, numbers);
    entries.push(...bytesOf(SHORT, [tag, type.code]), ...bytesOf(LONG, [numbers.length / type.parts]));
    if (value.length <= 4) {
      entries.push(...[...value, 0, 0].slice(0, 4));
    } else {
      entries.push(...bytesOf(LONG, [start + longValues.length]));
      longValues = longValues.concat(value);
    }
  }
  return { bytes: Uint8Array.from(longValues.concat(entries)), offset: start + longValues.length };
}
