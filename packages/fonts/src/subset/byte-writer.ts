/** Writes a big-endian integer of `size` bytes. */
export function putInteger(bytes: Uint8Array, at: number, size: number, value: number): void {
  for (let i = 0; i < size; i++) bytes[at + i] = value >> (8 * (size - 1 - i));
}

/** Where each part would start if they stood in a row from `start`, and where the last would end. */
export function offsetsOf(parts: readonly ArrayLike<number>[], start = 0): number[] {
  const offsets = [start];
  for (const [index, part] of parts.entries()) offsets.push(offsets[index] + part.length);
  return offsets;
}

/** The parts in a row. */
export function concat(parts: readonly ArrayLike<number>[]): Uint8Array {
  const offsets = offsetsOf(parts);
  const bytes = new Uint8Array(offsets[parts.length]);
  for (const [index, part] of parts.entries()) bytes.set(part, offsets[index]);
  return bytes;
}

/** Big-endian integers of `size` bytes each. */
export function integers(size: number, values: readonly number[]): Uint8Array {
  const bytes = new Uint8Array(size * values.length);
  for (const [index, value] of values.entries()) putInteger(bytes, index * size, size, value);
  return bytes;
}

/** A copy that is cut, or filled with zeros, to `length`. */
export function resized(bytes: Uint8Array, length: number): Uint8Array {
  const copy = new Uint8Array(length);
  copy.set(bytes.subarray(0, length));
  return copy;
}

/** A copy that is filled with zeros to a multiple of four bytes. */
export const padded = (bytes: Uint8Array): Uint8Array => resized(bytes, (bytes.length + 3) & ~3);

/** One byte for each character. */
export const bytesOfText = (text: string): Uint8Array => Uint8Array.from(text, (letter) => letter.charCodeAt(0));
