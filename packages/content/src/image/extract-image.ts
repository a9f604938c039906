import { filtersOf } from '@platen/pdf-parser';
import { codec } from './codecs';
import type { DecodedImage, PdfImage, Plane } from './pdf-image';
import { interleave } from './planes';

/** An image as a file of its own. */
export interface ImageFile {
  /** `j2k` is a JPEG 2000 codestream without the JP2 wrapper. */
  readonly extension: 'jpg' | 'jp2' | 'j2k' | 'png';
  readonly data: Uint8Array;
}

const pixelCount = ({ width, height }: Plane) => width * height;

function toPng({ color, alpha }: DecodedImage): Uint8Array | undefined {
  const finer = alpha && (!color || pixelCount(alpha) > pixelCount(color)) ? alpha : color;
  if (!finer) return undefined;
  const black: Plane = { format: 'gray', width: 1, height: 1, stride: 1, data: Uint8Array.of(0), area: finer.area };
  const data = interleave(color ?? black, alpha, finer);
  return codec('png').encodePng({ width: finer.width, height: finer.height, data });
}

/**
 * JPEG and JPEG 2000 data as it is stored, without any mask. Every other image becomes a PNG in sRGB with its mask as
 * alpha; a stencil is black on transparent. Undefined, with a warning, if the image cannot be read.
 */
export function extractImage(image: PdfImage): ImageFile | undefined {
  const filter = filtersOf(image.stream.dict).at(-1)?.name;
  if (filter === 'DCTDecode' || filter === 'JPXDecode') {
    const data = new Uint8Array(image.stream.decode());
    return { extension: filter === 'DCTDecode' ? 'jpg' : data[0] === 0xff ? 'j2k' : 'jp2', data };
  }
  const data = toPng(image.decode() ?? {});
  return data && { extension: 'png', data };
}
