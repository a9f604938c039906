import { encode as encodeToBuffer } from 'jpeg-js';

/** Once bundled, jpeg-js hands its result to `Buffer.from`. A stand-in exists for the length of the call only. */
export const encode: typeof encodeToBuffer = (image, quality) => {
  if ('Buffer' in globalThis) return encodeToBuffer(image, quality);
  Reflect.set(globalThis, 'Buffer', { from: (bytes: number[]) => Uint8Array.from(bytes) });
  try {
    return encodeToBuffer(image, quality);
  } finally {
    Reflect.deleteProperty(globalThis, 'Buffer');
  }
};
