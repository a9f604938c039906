import type { Rect } from '../geometry/rect';

/**
 * - `bits`: one bit to a pixel, the first in a byte's highest bit; a set bit is white, or opaque
 * - `gray`: one byte to a pixel
 * - `rgb`: three bytes to a pixel
 * - `rgbx`: four bytes to a pixel, of which the last is ignored
 * - `rgba`: four bytes to a pixel, not multiplied by alpha; the stride is a multiple of 4
 */
export type BitmapFormat = 'bits' | 'gray' | 'rgb' | 'rgbx' | 'rgba';

/** Rows of pixels, from the top. */
export interface Bitmap {
  readonly format: BitmapFormat;
  readonly width: number;
  readonly height: number;
  /** The bytes from one row to the next. */
  readonly stride: number;
  readonly data: Uint8Array;
  /** Gives the rows from `start` up to `end`, and is used instead of `data`: for an image that is decoded as it is drawn. */
  readonly rows?: ((start: number, end: number) => Uint8Array) | undefined;
  /** The part of the image that it covers, in fractions from the top left corner. All of it unless given. */
  readonly area?: Rect;
}

/** A picture on the unit square, with its first row at y = 0. Its two bitmaps may differ in size. */
export interface Image {
  /** Without it, the image is a stencil for the paint's colour. */
  readonly color?: Bitmap | undefined;
  /** Opacity, as `bits` or `gray`. It takes the place of an alpha channel in `color`. */
  readonly alpha?: Bitmap | undefined;
  /** Whether to interpolate however much it is enlarged. Otherwise, pixels more than doubled show as blocks. */
  readonly smooth?: boolean;
}

/** Rows of red, green, blue and alpha bytes, from the top, not multiplied by alpha. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

/** The pixels as a bitmap, sharing their data. */
export const bitmapOf = (pixels: Pixels): Bitmap => ({ ...pixels, format: 'rgba', stride: pixels.width * 4 });

/** Bytes to a pixel; 0 for packed bits. */
export const CHANNELS: Readonly<Record<BitmapFormat, number>> = { bits: 0, gray: 1, rgb: 3, rgbx: 4, rgba: 4 };

/** Enlarged by more than this, an image that does not ask to be smooth shows its pixels. */
export const MAX_SMOOTH_ENLARGEMENT = 2;
