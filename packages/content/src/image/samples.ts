import type { Rect } from '@platen/raster';
import type { ColorSpace } from '../color/color-space';
import { readBits } from '../function/bits';
import type { Plane } from './pdf-image';
import { rowsOf } from './streaming';

/** An image's samples as its filters deliver them, before /Decode and the colour space give them a meaning. */
export interface Samples {
  readonly width: number;
  readonly height: number;
  /** The bytes from one row to the next. Rows of whole bytes have no padding. */
  readonly stride: number;
  readonly data: Uint8Array;
  /** As in a plane. Where there is this, `data` is decoded when it is first read. */
  readonly rows?: Plane['rows'];
  /** What they cover, in fractions of the image. */
  readonly area: Rect;
  readonly bits: number;
  /** The sample that stands for the upper end of /Decode. */
  readonly maxValue: number;
  /** The samples in a pixel. The colour's come first. */
  readonly channels: number;
  /** The dictionary's space, unless the data disagrees with it. */
  readonly space: ColorSpace;
  /** What follows the colour in a pixel, if anything does. */
  readonly extra?: 'opaque' | 'alpha' | 'premultiplied-alpha';
  /** Set if `data` is nobody else's, and so may be overwritten. */
  readonly isScratch?: boolean;
  /** Set if a codec has shrunk or cropped the image. */
  readonly isAbridged?: boolean;
}

/** The rows from `start` up to `end`, which still belong to `samples`. */
export function bandOf(samples: Samples, start: number, end: number): Samples {
  const { width, stride, area, bits, maxValue, channels, space } = samples;
  return {
    width,
    height: end - start,
    stride,
    data: rowsOf(samples, start, end),
    area,
    bits,
    maxValue,
    channels,
    space,
  };
}

function unpackRow(data: Uint8Array, from: number, bits: number, out: Uint8Array, start: number, end: number): void {
  if (bits === 16) {
    for (let to = start, at = from; to < end; to++, at += 2) out[to] = data[at];
  } else if (8 % bits === 0) {
    const mask = (1 << bits) - 1;
    for (let to = start, bit = 0; to < end; to++, bit += bits) {
      out[to] = (data[from + (bit >> 3)] >> (8 - bits - (bit & 7))) & mask;
    }
  } else {
    for (let to = start, bit = from * 8; to < end; to++, bit += bits) out[to] = readBits(data, bit, Math.min(bits, 8));
  }
}

/** The same samples with a byte to each. Longer ones keep their high byte, and shorter ones their value. */
export function asBytes(samples: Samples): Samples {
  const { width, height, channels, bits, stride } = samples;
  if (bits === 8) return samples;
  const rowLength = width * channels;
  const data = new Uint8Array(rowLength * height);
  for (let y = 0; y < height; y++) unpackRow(samples.data, y * stride, bits, data, y * rowLength, (y + 1) * rowLength);
  return { ...samples, data, stride: rowLength, bits: 8, maxValue: Math.min(samples.maxValue, 255), isScratch: true };
}
