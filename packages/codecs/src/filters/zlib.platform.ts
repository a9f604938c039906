// Flate in Node: the built-in zlib does the work, and pako is loaded only to salvage broken streams.
import type * as Zlib from 'node:zlib';
import type * as Pako from 'pako';
import { noteAllocation } from '../fresh-memory.platform';
import { limitError, trimmed } from './decoded';

let builtIn: typeof Zlib | undefined;

function zlib(): typeof Zlib {
  builtIn ??= process.getBuiltinModule?.('node:zlib') ?? (require('node:zlib') as typeof Zlib);
  return builtIn;
}

export const pako = (): typeof Pako => require('pako');

/** Inflates sound raw deflate data. Gives undefined if the data is broken, or if the platform has no inflater. */
export function inflateNatively(data: Uint8Array, capacity: number, maxBytes: number): Uint8Array | undefined {
  noteAllocation(capacity);
  try {
    // One spare byte lets zlib see the end of the stream without allocating a second chunk.
    const options = { chunkSize: Math.max(capacity + 1, 64), maxOutputLength: Math.min(maxBytes + 1, 2 ** 32 - 1) };
    const result = zlib().inflateRawSync(data, options);
    if (result.length > maxBytes) throw limitError(maxBytes);
    return trimmed(result, result.length);
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (code === 'ERR_BUFFER_TOO_LARGE') throw limitError(maxBytes);
    if (code.startsWith('Z_')) return undefined;
    throw error;
  }
}

/** Raw deflate data that ends on a byte boundary, so that another block can follow it unless it is the last. */
export function deflateBlock(data: Uint8Array, level: number, isLast: boolean): Uint8Array {
  const { deflateRawSync, constants } = zlib();
  return deflateRawSync(data, { level, finishFlush: isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH });
}

export function deflate(data: Uint8Array, level: number): Uint8Array {
  // Setting up zlib's full-size tables costs more than compressing a page's content, which cannot fill them anyway.
  const windowBits = Math.max(10, Math.min(15, 32 - Math.clz32(data.length + 262)));
  const chunkSize = Math.min((data.length >>> 1) + 128, 1 << 20);
  const result = zlib().deflateSync(data, { level, windowBits, memLevel: windowBits - 7, chunkSize });
  return trimmed(result, result.length);
}
