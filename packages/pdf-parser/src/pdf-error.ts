/**
 * - `not-pdf`: nothing in the bytes looks like a PDF
 * - `damaged`: too little survives to go on
 * - `password`: the password is missing or wrong
 * - `unsupported`: a feature that the engine does not have
 * - `limit`: past one of the document's `Limits`
 * - `io`: the file cannot be read or written
 * - `argument`: the caller asked for something that is not there
 */
export type PdfErrorCode = 'not-pdf' | 'damaged' | 'password' | 'unsupported' | 'limit' | 'io' | 'argument';

/** The error that reading, drawing and writing throw on purpose. Its message names the cause. */
export class PdfError extends Error {
  override readonly name = 'PdfError';

  constructor(
    readonly code: PdfErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** The work that a page may take is spent. It is no fault of the part that was being read, which must not be marked as bad. */
export class WorkSpentError extends PdfError {
  constructor(message: string) {
    super('limit', message);
  }
}

/** Whether `error` blames one part of the file, so that a reader can warn, skip that part and go on. */
export function isRecoverable(error: unknown): error is PdfError {
  if (error instanceof WorkSpentError) return false;
  return error instanceof PdfError && error.code !== 'io' && error.code !== 'argument';
}
