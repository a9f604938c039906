export type { TiffFormat, TiffPixels } from './strips';
export { type ByteSink, type TiffPageOptions, TiffWriter } from './writer';
