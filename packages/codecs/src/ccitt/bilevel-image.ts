/** Pixels of one bit each, the leftmost in a byte's top bit. Every row starts on a byte. */
export interface BilevelImage {
  width: number;
  height: number;
  /** The bytes in a row. */
  stride: number;
  data: Uint8Array;
}

/** A decoder's result. The pixels are the caller's to keep. */
export interface DecodedBilevelImage extends BilevelImage {
  /** What was wrong with the data, if it could only be decoded in part. */
  damage?: string;
}

/** 32 MiB of packed pixels: A0 at 400 dpi. */
export const DEFAULT_MAX_PIXELS = 2 ** 28;

/** The longest side, and the most coded bytes, for which the kernels' 32-bit arithmetic is safe. */
export const MAX_SIDE = 2 ** 24;
export const MAX_INPUT_SIZE = 2 ** 28;

/** A copy of `bytes`, cut or padded to `length`. */
export function resized(bytes: Uint8Array, length: number): Uint8Array {
  const copy = new Uint8Array(length);
  copy.set(bytes.subarray(0, length));
  return copy;
}
