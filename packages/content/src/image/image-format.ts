// The entries of an image dictionary that say how to read its data: ISO 32000-2, table 87.
import { type Dict, PdfError } from '@platen/pdf-parser';
import type { ColorSpace } from '../color/color-space';
import { ColorSpaceStore } from '../color/color-space-store';
import type { ContentContext } from '../context';

export interface ImageFormat {
  readonly width: number;
  readonly height: number;
  readonly bits: number;
  readonly isStencil: boolean;
}

/** Throws if the image has no usable size. */
export function readImageFormat(dict: Dict): ImageFormat {
  // The abbreviations belong to inline images, but are found in XObjects too.
  const width = Math.floor(dict.number('Width') ?? dict.number('W') ?? 0);
  const height = Math.floor(dict.number('Height') ?? dict.number('H') ?? 0);
  if (!(width >= 1 && height >= 1)) throw new PdfError('damaged', `An image cannot be ${width} by ${height} samples`);
  const isStencil = (dict.boolean('ImageMask') ?? dict.boolean('IM')) === true;
  const bits = isStencil ? 1 : (dict.number('BitsPerComponent') ?? dict.number('BPC') ?? 8);
  return { width, height, bits, isStencil };
}

/** The space that the dictionary states, if it states one that an image can have. */
export function colorSpaceOf(context: ContentContext, dict: Dict, resources: Dict): ColorSpace | undefined {
  const value = dict.raw('ColorSpace') ?? dict.raw('CS');
  const space = value === null ? undefined : context.service(ColorSpaceStore).get(value, resources);
  return space?.family === 'Pattern' ? undefined : space;
}
