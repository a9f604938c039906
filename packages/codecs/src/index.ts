export { joinBytes, sameBytes } from './bytes';
export { CodecError, type CodecErrorCode } from './codec-error';
export { decodeAscii85, decodeAsciiHex } from './filters/ascii';
export type { Decoded, ExpansionLimit } from './filters/decoded';
export { decodeFlate, encodeFlate, type FlateOptions } from './filters/flate';
export { decodeLzw, type LzwOptions } from './filters/lzw';
export { type PredictorOptions, undoPredictor } from './filters/predictor';
export { decodeRunLength } from './filters/run-length';
export { allocateUnfilled } from './fresh-memory.platform';
