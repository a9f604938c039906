export {
  JpegDecoder,
  type JpegImage,
  type JpegOptions,
  type JpegOutput,
  type JpegPixels,
  type JpegRows,
} from './decoder';
export { type JpegHeader, readJpegHeader } from './header';
export type { JpegRegion } from './layout';
