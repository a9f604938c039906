// Flate in browsers, which have no synchronous zlib: pako does all the work.
import * as library from 'pako';

export const pako = (): typeof library => library;

export function inflateNatively(_data: Uint8Array, _capacity: number, _maxBytes: number): Uint8Array | undefined {
  return undefined;
}

export function deflate(data: Uint8Array, level: number): Uint8Array {
  return library.deflate(data, { level } as library.DeflateOptions);
}
