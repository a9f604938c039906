// The numbers in symbol dictionaries and text regions, whichever way they are coded.
import type { HuffmanTable } from './huffman';
import { damaged, type Reader } from './reader';
import type { Workspace } from './workspace';

/** Reads the next value of one kind. NaN is the out-of-band value, which ends a list. */
export type Field = () => number;

const INTEGER_CONTEXTS = 512;

/** Reads a value that must be there. */
export function required(field: Field): number {
  const value = field();
  if (Number.isNaN(value)) throw damaged('a number is out of band');
  return value;
}

/** Points the arithmetic decoder at a copy of `bytes`. */
export function beginArithmetic(space: Workspace, bytes: Uint8Array): void {
  const start = space.store(bytes);
  space.kernel.beginArithmetic(start, start + bytes.length);
}

/** A field in the arithmetic decoder's data, with contexts of its own (T.88 A.2). */
export function arithmeticField(space: Workspace, { isCutOff }: Reader): Field {
  const { kernel } = space;
  const contexts = space.allocate(INTEGER_CONTEXTS);
  return () => {
    if (isCutOff && kernel.isExhausted()) throw damaged('a segment ends too early');
    return kernel.decodeInteger(contexts);
  };
}

/** A field in a Huffman code. */
export function huffmanField(reader: Reader, table: HuffmanTable): Field {
  return () => table.read(reader);
}
