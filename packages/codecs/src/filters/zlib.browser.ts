// Flate in browsers, which have no synchronous zlib: pako does all the work.

import * as library from 'pako';
import { joinBytes } from '../bytes';

export const pako = (): typeof library => library;

export function inflateNatively(_data: Uint8Array, _capacity: number, _maxBytes: number): Uint8Array | undefined {
  return undefined;
}

export function deflateBlock(data: Uint8Array, level: number, isLast: boolean): Uint8Array {
  const pieces: Uint8Array[] = [];
  const deflater = new library.Deflate({ level, raw: true } as library.DeflateOptions);
  deflater.onData = (piece) => pieces.push(piece.slice());
  deflater.push(data, isLast ? library.Z_FINISH : library.Z_SYNC_FLUSH);
  return joinBytes(pieces);
}

export function deflate(data: Uint8Array, level: number): Uint8Array {
  return library.deflate(data, { level } as library.DeflateOptions);
}
