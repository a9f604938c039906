import { checkedPicture, type Density, type Picture, type PictureInput } from '../picture';
import { encode } from './jpeg-js.platform';

export type { Density, PictureInput } from '../picture';

/** Options of {@link encodeJpeg}. */
export interface JpegEncodeOptions {
  /** From 1 (smallest) to 100 (best). The default is 85. */
  quality?: number;
}

const MAX_SIDE = 0xffff;
/** Where the unit and the two densities lie in the JFIF segment that starts the file. */
const DENSITY_OFFSET = 13;

/** The picture on white paper, in the layout of RGBA. */
function flattened({ width, height, channels, data }: Picture): Uint8Array {
  const rgba = new Uint8Array(width * height * 4);
  for (let from = 0, to = 0; from < data.length; from += channels, to += 4) {
    const opacity = channels % 2 === 0 ? data[from + channels - 1] / 255 : 1;
    for (let c = 0; c < 3; c++) rgba[to + c] = 255.5 - (255 - data[channels < 3 ? from : from + c]) * opacity;
  }
  return rgba;
}

function setDensity(file: Uint8Array, density: Density): void {
  const [x, y] = [density.x, density.y].map((value) => Math.min(Math.max(Math.round(value), 1), 0xffff));
  file.set([1, x >> 8, x, y >> 8, y], DENSITY_OFFSET);
}

/** Encodes a baseline JPEG file with three components. Transparent pixels are laid on white. */
export function encodeJpeg(input: PictureInput, { quality = 85 }: JpegEncodeOptions = {}): Uint8Array {
  const picture = checkedPicture(input);
  const { width, height, density } = picture;
  if (Math.max(width, height) > MAX_SIDE)
    throw new RangeError(`JPEG cannot hold more than ${MAX_SIDE} pixels on a side`);
  if (!(quality >= 1 && quality <= 100)) throw new RangeError(`quality must be from 1 to 100, not ${quality}`);
  const file = new Uint8Array(encode({ width, height, data: flattened(picture) }, quality).data);
  if (density) setDensity(file, density);
  return file;
}
