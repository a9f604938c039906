/** Pixels to the inch, across and down. */
export interface Density {
  x: number;
  y: number;
}

/** An image with a byte to each sample, in rows without padding from the top. Alpha is not premultiplied. */
export interface Picture {
  width: number;
  height: number;
  /** 1 for grey, 2 for grey and alpha, 3 for RGB, 4 for RGBA. */
  channels: number;
  data: Uint8Array;
  density?: Density;
}

/** A picture read from a file. */
export interface DecodedPicture extends Picture {
  /** Set if the file is corrupt or cut off. What is lost is zero. */
  damage?: string;
}

/** A picture to encode. It is RGBA unless `channels` says otherwise, so an ImageData will do. */
export interface PictureInput extends Omit<Picture, 'channels' | 'data'> {
  channels?: number;
  data: Uint8Array | Uint8ClampedArray;
}

export const INCHES_PER_METRE = 1 / 0.0254;

/** Files state whole pixels to the metre, in which 72 or 300 to the inch are not exact. */
export function densityPerMetre(x: number, y: number): Density | undefined {
  const perInch = (value: number) => Math.round((value / INCHES_PER_METRE) * 10) / 10;
  return perInch(x) > 0 && perInch(y) > 0 ? { x: perInch(x), y: perInch(y) } : undefined;
}

/** Throws a RangeError unless a picture can have this size and these channels. */
export function checkShape(width: number, height: number, channels: number): void {
  if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
    throw new RangeError(`width and height must be positive integers, not ${width} and ${height}`);
  }
  if (![1, 2, 3, 4].includes(channels)) throw new RangeError(`channels must be 1, 2, 3 or 4, not ${channels}`);
}

/** Throws a RangeError unless the picture's size, channels and data agree. */
export function checkedPicture({ width, height, channels = 4, data, density }: PictureInput): Picture {
  checkShape(width, height, channels);
  const length = width * height * channels;
  if (data.length !== length) throw new RangeError(`data must have ${length} bytes, not ${data.length}`);
  return { width, height, channels, data: new Uint8Array(data.buffer, data.byteOffset, length), density };
}

/** The sample at `index` in a row of samples of up to 8 bits, the first in the highest bits. */
export function packedSample(data: Uint8Array, row: number, index: number, bits: number): number {
  const bit = index * bits;
  return (data[row + (bit >>> 3)] >> (8 - bits - (bit & 7))) & ((1 << bits) - 1);
}
