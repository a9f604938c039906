export { JpegDecoder, type JpegImage, type JpegOptions } from './decoder';
export { type JpegHeader, readJpegHeader } from './header';
export type { JpegRegion } from './layout';
