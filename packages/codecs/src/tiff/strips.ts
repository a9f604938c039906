// Turns a page's pixels into compressed strips (TIFF 6.0, sections 3 to 6 and 11).
import { encodeGroup4 } from '../ccitt/encoder';
import { encodeFlate } from '../filters/flate';

/** Rows of 8-bit samples with nothing between them. */
export interface TiffPixels {
  width: number;
  height: number;
  /** Grey, RGB, or RGB and a fourth sample that is ignored. */
  channels: 1 | 3 | 4;
  data: Uint8Array | Uint8ClampedArray;
}

/** Colour and grey are stored with Deflate, and black and white with group 4. */
export type TiffFormat = 'rgb' | 'gray' | 'bilevel';

/** Deflate strips hold about this many bytes before compression. */
const STRIP_SIZE = 1 << 18;
const MID_GRAY = 128;

/** Writes the grey levels of the pixels from number `first` on, with the weights of Rec. 601. */
function toGray({ channels, data }: TiffPixels, first: number, target: Uint8Array): void {
  const step = channels === 1 ? 0 : 1;
  for (let i = 0, at = first * channels; i < target.length; i++, at += channels) {
    target[i] = (data[at] * 77 + data[at + step] * 150 + data[at + 2 * step] * 29 + 128) >> 8;
  }
}

function toRgb({ channels, data }: TiffPixels, first: number, target: Uint8Array): void {
  const step = channels === 1 ? 0 : 1;
  for (let i = 0, at = first * channels; i < target.length; i += 3, at += channels) {
    target[i] = data[at];
    target[i + 1] = data[at + step];
    target[i + 2] = data[at + 2 * step];
  }
}

function group4Strip(pixels: TiffPixels): Uint8Array {
  const { width, height } = pixels;
  const stride = Math.ceil(width / 8);
  const data = new Uint8Array(stride * height);
  const row = new Uint8Array(width);
  for (let y = 0; y < height; y++) {
    toGray(pixels, y * width, row);
    for (let x = 0; x < width; x++) if (row[x] < MID_GRAY) data[y * stride + (x >> 3)] |= 0x80 >> (x & 7);
  }
  return encodeGroup4({ width, height, stride, data }, { blackIs1: true });
}

/** Compresses a page. Fax software expects a bilevel page in one strip. */
export function encodeStrips(pixels: TiffPixels, format: TiffFormat): { rowsPerStrip: number; strips: Uint8Array[] } {
  const { width, height } = pixels;
  if (format === 'bilevel') return { rowsPerStrip: height, strips: [group4Strip(pixels)] };
  const rowSize = format === 'rgb' ? width * 3 : width;
  const rowsPerStrip = Math.min(Math.ceil(STRIP_SIZE / rowSize), height);
  const buffer = new Uint8Array(rowsPerStrip * rowSize);
  const strips: Uint8Array[] = [];
  for (let y = 0; y < height; y += rowsPerStrip) {
    const samples = buffer.subarray(0, (height - y) * rowSize);
    (format === 'rgb' ? toRgb : toGray)(pixels, y * width, samples);
    strips.push(encodeFlate(samples));
  }
  return { rowsPerStrip, strips };
}
