export type { DecodedBilevelImage } from '../ccitt/bilevel-image';
export { Jbig2Decoder, type Jbig2Options } from './decoder';
