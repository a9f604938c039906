/**
 * - `argument`: an unknown name, or a value or page out of range
 * - `denied`: the document's permissions, or a locked object, forbid it
 * - `read-only`: a change where the environment allows none
 * - `failed`: the rest
 */
export type ModelErrorCode = 'argument' | 'denied' | 'read-only' | 'failed';

/** The error that the object model throws on purpose. A `PdfError` from the layers beneath passes through as it is. */
export class ModelError extends Error {
  override readonly name = 'ModelError';

  constructor(
    readonly code: ModelErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
