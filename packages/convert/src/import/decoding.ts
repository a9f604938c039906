import { DataError, decodeText } from '@platen/data';
import { ModelError } from '@platen/objects';

/** Like `decodeText`. An encoding that the platform lacks is a `ModelError` with the message given. */
export function decodeOr(bytes: Uint8Array, encoding: string | undefined, message: string): string {
  try {
    return decodeText(bytes, encoding);
  } catch (cause) {
    throw cause instanceof DataError ? new ModelError('failed', message, { cause }) : cause;
  }
}

export const isUtf8 = (bytes: Uint8Array): boolean => !decodeText(bytes, 'utf-8').includes('\ufffd');
