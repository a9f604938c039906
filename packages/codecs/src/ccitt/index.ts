export type { BilevelImage, DecodedBilevelImage } from './bilevel-image';
export { CcittDecoder, type CcittOptions } from './decoder';
export { encodeGroup4 } from './encoder';
