import { DataError } from '@platen/data';
import { ModelError } from '@platen/objects';

/** Runs `decode`. An encoding that the platform lacks is a `ModelError` with the message given. */
export function decodingOr(message: string, decode: () => string): string {
  try {
    return decode();
  } catch (cause) {
    throw cause instanceof DataError ? new ModelError('failed', message, { cause }) : cause;
  }
}
