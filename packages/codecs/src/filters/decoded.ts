import { CodecError } from '../codec-error';

/** What a byte filter could read. `damage` says what was wrong, if anything was. */
export interface Decoded {
  data: Uint8Array;
  damage?: string;
}

/** The bound on a filter that can expand its input many times over. */
export interface ExpansionLimit {
  /** A longer result throws a `limit` CodecError. The default is 1 GiB. */
  maxBytes?: number;
}

export const DEFAULT_MAX_BYTES = 2 ** 30;

export function limitError(maxBytes: number): CodecError {
  return new CodecError('limit', `The stream expands to more than ${maxBytes} bytes`);
}

/** A larger copy of `bytes` with room for `needed`, which must not pass `maxBytes`. */
export function grown(bytes: Uint8Array, needed: number, maxBytes: number): Uint8Array<ArrayBuffer> {
  if (needed > maxBytes) throw limitError(maxBytes);
  const larger = new Uint8Array(Math.min(Math.max(needed, bytes.length * 2), maxBytes));
  larger.set(bytes);
  return larger;
}

/** The first `length` bytes as a plain Uint8Array, copied only if a view would keep much unused memory alive. */
export function trimmed(bytes: Uint8Array, length: number): Uint8Array {
  const view = new Uint8Array(bytes.buffer, bytes.byteOffset, length);
  return bytes.buffer.byteLength > length * 2 + 16384 ? view.slice() : view;
}

export function isWhiteSpace(byte: number): boolean {
  return byte === 32 || byte === 10 || byte === 13 || byte === 9 || byte === 12 || byte === 0;
}
