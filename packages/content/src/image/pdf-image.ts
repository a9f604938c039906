import type { Stream } from '@platen/pdf-parser';
import type { Rect } from '@platen/raster';

/**
 * - `bits`: one bit to a pixel, the first in a byte's highest bit; a set bit is the level 255 (white, or opaque)
 * - `gray`: one byte to a pixel
 * - `rgb`: three bytes to a pixel
 * - `rgbx`: red, green, blue and 255
 */
export type PlaneFormat = 'bits' | 'gray' | 'rgb' | 'rgbx';

/** Rows of pixels, from the top. The data is shared, and may start at any address: do not change it. */
export interface Plane {
  readonly format: PlaneFormat;
  readonly width: number;
  readonly height: number;
  /** The bytes from one row to the next. */
  readonly stride: number;
  readonly data: Uint8Array;
  /**
   * The rows from `start` up to `end`, valid until the next call. A plane that has this is decoded as it is read, and
   * reading it once from the top is much cheaper than asking for `data`.
   */
  readonly rows?: ((start: number, end: number) => Uint8Array) | undefined;
  /**
   * What the plane covers, in fractions of the image from its top left corner. It is less than the whole if a region
   * was asked for or data is missing, and can overhang the right and bottom edges by part of a reduced pixel.
   */
  readonly area: Rect;
}

/** An image, ready to draw. Its two planes may differ in size and area. */
export interface DecodedImage {
  /** In sRGB, not multiplied by alpha. A stencil has none: it takes the fill colour. */
  readonly color?: Plane;
  /** Opacity, as `bits` or `gray`, from a mask of any kind. An opaque image has none. */
  readonly alpha?: Plane;
}

/** How much of an image is needed. The result has at least this, and may have more. */
export interface ImageRequest {
  /** The size at which the whole image will show, in pixels along its own axes. The default is its full size. */
  readonly width?: number;
  readonly height?: number;
  /** The part that will show, in fractions of the image from its top left corner. */
  readonly region?: Rect;
}

/** An image XObject or an inline image (ISO 32000-2, 8.9). It is cheap until it is decoded. */
export interface PdfImage {
  readonly stream: Stream;
  /** In samples, as the dictionary states. */
  readonly width: number;
  readonly height: number;
  /** Whether it is a shape for the fill colour (/ImageMask). */
  readonly isStencil: boolean;
  /** Whether a mask of its own replaces the soft mask of the graphics state (11.6.4.3). */
  readonly hasMask: boolean;
  /** Whether it asks to be smoothed when enlarged. */
  readonly interpolate: boolean;
  /** The pixels, from the document's cache if they are there. Undefined, with a warning, if nothing can be shown. */
  decode(request?: ImageRequest): DecodedImage | undefined;
}
