import { CodecError } from '../codec-error';
import { type DecodedPicture, packedSample } from '../picture';
import { checkPixelCount, type PixelLimit } from '../pixel-limit';
import { type BmpHeader, readBmpHeader } from './header';
import { expandRuns } from './run-length';

/** Converts the row at `from` in `rows` to `out`. */
type RowConverter = (rows: Uint8Array, from: number, out: Uint8Array) => void;

function throughPalette({ width, palette, paletteStep }: BmpHeader, bits: number): RowConverter {
  return (rows, from, out) => {
    for (let x = 0; x < width; x++) {
      const entry = packedSample(rows, from, x, bits) * paletteStep;
      for (let c = 0; c < 3; c++) out[x * 3 + c] = palette[entry + 2 - c];
    }
  };
}

function throughMasks({ width, bits, masks }: BmpHeader, channels: number): RowConverter {
  const scales = masks.map((mask) => (mask === 0 ? 0 : 255 / (mask >>> 0)));
  return (rows, from, out) => {
    for (let x = 0, at = from, to = 0; x < width; x++) {
      let pixel = 0;
      for (let shift = 0; shift < bits; shift += 8) pixel |= rows[at++] << shift;
      for (let c = 0; c < channels; c++) out[to++] = ((pixel & masks[c]) >>> 0) * scales[c] + 0.5;
    }
  };
}

/** Many programs declare an alpha mask and leave the alpha 0, which would hide the picture. */
function repairUnusedAlpha(rgba: Uint8Array): void {
  for (let at = 3; at < rgba.length; at += 4) if (rgba[at] !== 0) return;
  for (let at = 3; at < rgba.length; at += 4) rgba[at] = 255;
}

/** Decodes a BMP file to RGB, or to RGBA if it has a mask for alpha. Throws `CodecError`. */
export function decodeBmp(bytes: Uint8Array, limit: PixelLimit = {}): DecodedPicture {
  const header = readBmpHeader(bytes);
  const { width, height, bits, pixels, isTopDown, density } = header;
  checkPixelCount(width, height, limit);
  if (pixels.length === 0) throw new CodecError('damaged', 'The BMP file has no image data');
  const runs = header.isRunLength ? expandRuns(header) : undefined;
  const rows = runs?.indices ?? pixels;
  const stride = runs ? width : Math.ceil((width * bits) / 32) * 4;
  const channels = header.masks[3] === 0 ? 3 : 4;
  const convert = bits > 8 ? throughMasks(header, channels) : throughPalette(header, runs ? 8 : bits);
  const data = new Uint8Array(width * height * channels);
  for (let row = 0; row < height && row * stride < rows.length; row++) {
    convert(rows, row * stride, data.subarray((isTopDown ? row : height - 1 - row) * width * channels));
  }
  if (channels === 4) repairUnusedAlpha(data);
  const isWhole = runs?.isWhole ?? rows.length >= stride * (height - 1) + (width * bits) / 8;
  return { width, height, channels, data, density, damage: isWhole ? undefined : 'BMP data is cut off' };
}
