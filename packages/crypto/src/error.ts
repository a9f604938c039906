/** What went wrong, for a program to act on. */
export type CryptoErrorCode =
  | 'malformed'
  | 'unsupported'
  | 'mismatch'
  | 'wrong-password'
  | 'no-private-key'
  | 'certificate-dates'
  | 'certificate-usage';

/** The only error that this package throws on bad input. Its message never holds a key or a password. */
export class CryptoError extends Error {
  override readonly name = 'CryptoError';

  constructor(
    readonly code: CryptoErrorCode,
    message: string,
  ) {
    super(message);
  }
}

/** The result of `work`, or the `CryptoError` that it throws. Any other error is a fault, and passes through. */
export function attempt<T>(work: () => T): T | CryptoError {
  try {
    return work();
  } catch (error) {
    if (error instanceof CryptoError) return error;
    throw error;
  }
}

/**
 * Calls another library on bytes from outside. They report bad input by plain errors, whose messages may quote
 * the input, so ours replaces them.
 */
export function callLibrary<T>(failure: string, call: () => T): T {
  try {
    return call();
  } catch {
    throw new CryptoError('malformed', failure);
  }
}
