import type { PixelLimit } from '../pixel-limit';

/** What the file says of its colours. A raw codestream says nothing. sYCC is converted, and so reported as `rgb`. */
export type JpxColorSpace = 'gray' | 'rgb' | 'cmyk' | 'lab' | 'icc' | 'unknown';

/** One of the interleaved samples of a pixel. */
export interface JpxChannel {
  /** `premultiplied-alpha` is an opacity by which the colours have been multiplied. */
  meaning: 'color' | 'alpha' | 'premultiplied-alpha' | 'unspecified';
  /** The bits of a sample in the file. */
  depth: number;
}

/** What is known of an image without decoding it. */
export interface JpxHeader {
  width: number;
  height: number;
  /** The colours in their space's order, then opacity, then anything else. */
  channels: JpxChannel[];
  colorSpace: JpxColorSpace;
  /** A view of the embedded profile, where `colorSpace` is `icc`. */
  iccProfile?: Uint8Array;
  /** The wavelet levels of the main header. Single tiles may have fewer. */
  maxReduction: number;
}

/** A rectangle in pixels of the full-size image. */
export interface JpxRegion {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** What to decode. `maxPixels` counts the result, after reduction and cropping. */
export interface JpxOptions extends PixelLimit {
  /** Halve the image up to this many times, by leaving out wavelet levels. Images of indices are never halved. */
  reduction?: number;
  /** Decode only the pixels that cover this rectangle. */
  region?: JpxRegion;
  /** The first channel holds indices: ignore the file's palette, and do not scale it to 8 bits. For PDF's Indexed colour. */
  keepIndices?: boolean;
}

/** Decoded pixels. `width` and `height` are those of `data`, after reduction and cropping. */
export interface JpxImage extends JpxHeader {
  /** Rows without padding, one byte to a channel. Signed samples are shifted to start at 0. */
  data: Uint8Array;
  /** Where `data` lies in the whole reduced image. */
  x: number;
  y: number;
  /** How many times the image was halved. */
  reduction: number;
  /** The first fault in the data, if there is one. What is lost is blurred, or mid-grey. */
  damage?: string;
}
