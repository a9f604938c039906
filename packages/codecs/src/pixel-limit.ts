import { CodecError } from './codec-error';

/** The bound on an image decoder. */
export interface PixelLimit {
  /** An image with more pixels throws a `limit` CodecError. The default is 2^27. */
  maxPixels?: number;
}

export function checkPixelCount(width: number, height: number, { maxPixels = 2 ** 27 }: PixelLimit): void {
  if (width * height > maxPixels) {
    throw new CodecError('limit', `An image of ${width} by ${height} pixels exceeds the limit of ${maxPixels}`);
  }
}
