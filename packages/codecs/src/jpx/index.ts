export { JpxDecoder, readJpxHeader } from './decoder';
export type { JpxChannel, JpxColorSpace, JpxHeader, JpxImage, JpxOptions, JpxRegion } from './image';
