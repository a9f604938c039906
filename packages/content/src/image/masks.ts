// The kinds of mask, each as a plane of opacity: ISO 32000-2, 8.9.6 and 11.6.5.2.
import type { Dict } from '@platen/pdf-parser';
import { decodeRanges, levelTable } from './decode-array';
import type { Plane } from './pdf-image';
import { BYTES_PER_PIXEL, levelAt, levelPlane, nearestPixels, planeOf } from './planes';
import { asBytes, type Samples } from './samples';
import { convertedPlane, rowsOf } from './streaming';

const UNIT_RANGE = [0, 1];

/** A stencil or an explicit mask, in which a decoded 0 paints. */
export function stencilPlane(samples: Samples, dict: Dict): Plane {
  const [low, high] = decodeRanges(dict, UNIT_RANGE);
  return levelPlane(samples, low > high ? levelTable(samples, 0, 1) : levelTable(samples, 1, 0));
}

/** A soft mask, in which a decoded 1 is opaque. */
export function softMaskPlane(samples: Samples, dict: Dict): Plane {
  const [low, high] = decodeRanges(dict, UNIT_RANGE);
  return levelPlane(samples, levelTable(samples, low, high));
}

/** The channel that follows the colour in each pixel, if that is alpha. */
export function alphaChannelPlane(samples: Samples): Plane | undefined {
  if (!samples.extra?.endsWith('alpha')) return undefined;
  const { data, channels, space } = samples;
  const alpha = new Uint8Array(samples.width * samples.height);
  for (let i = 0, at = space.components; i < alpha.length; i++, at += channels) alpha[i] = data[at];
  return planeOf(samples, 'gray', alpha);
}

/** Clears the pixels whose components all lie in `ranges`, which bound the samples before /Decode (8.9.6.4). */
export function colorKeyPlane(samples: Samples, ranges: readonly number[]): Plane | undefined {
  const { width, height, channels, bits, space } = samples;
  if (ranges.length < 2 * space.components) return undefined;
  const { data } = asBytes(samples);
  const alpha = new Uint8Array(width * height);
  const scale = 2 ** Math.max(bits - 8, 0);
  for (let c = 0; c < space.components; c++) {
    const [low, high] = [Math.floor(ranges[2 * c] / scale), Math.floor(ranges[2 * c + 1] / scale)];
    const opacity = new Uint8Array(256).map((_, value) => (value < low || value > high ? 255 : 0));
    for (let i = 0, at = c; i < alpha.length; i++, at += channels) alpha[i] |= opacity[data[at]];
  }
  return planeOf(samples, 'gray', alpha);
}

function unblended(value: number, base: number, gain: number): number {
  return Math.min(Math.max(base + (value - base) * gain + 0.5, 0), 255) | 0;
}

/** Recovers colours that were blended with `matte` (0xRRGGBB) in proportion to their transparency. */
export function withoutMatte(color: Plane, alpha: Plane, matte: number): Plane {
  // Black and white have nothing in between to recover.
  if (color.format === 'bits') return color;
  const { width } = color;
  const step = BYTES_PER_PIXEL[color.format];
  const next = step === 1 ? 0 : 1;
  const [columns, rows] = nearestPixels(color, alpha);
  return convertedPlane(color, (start, end, pixels) => {
    const data = rowsOf(color, start, end);
    for (let y = start, at = 0, to = 0; y < end; y++) {
      for (let x = 0; x < width; x++, at += step) {
        let red = data[at];
        let green = data[at + next];
        let blue = data[at + 2 * next];
        const opacity = levelAt(alpha, columns[x], rows[y]);
        if (opacity !== 0 && opacity !== 255) {
          red = unblended(red, matte >> 16, 255 / opacity);
          green = unblended(green, (matte >> 8) & 255, 255 / opacity);
          blue = unblended(blue, matte & 255, 255 / opacity);
        }
        pixels[to++] = 0xff000000 | (blue << 16) | (green << 8) | red;
      }
    }
  });
}
