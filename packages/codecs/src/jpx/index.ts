export { JpxDecoder, readJpxHeader } from './decoder';
export type { JpxChannel, JpxColourSpace, JpxHeader, JpxImage, JpxOptions, JpxRegion } from './image';
