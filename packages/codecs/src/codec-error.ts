/** Why a codec gave up: the data is broken, uses a feature that is not implemented, or exceeds a limit. */
export type CodecErrorCode = 'damaged' | 'unsupported' | 'limit';

/** The only error that a codec throws on bad input. */
export class CodecError extends Error {
  override readonly name = 'CodecError';

  constructor(
    readonly code: CodecErrorCode,
    message: string,
  ) {
    super(message);
  }
}
