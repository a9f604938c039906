/** What went wrong, for a program to act on. */
export type CryptoErrorCode =
  | 'malformed'
  | 'unsupported'
  | 'wrong-password'
  | 'no-private-key'
  | 'certificate-dates'
  | 'certificate-usage'
  | 'not-loaded';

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
