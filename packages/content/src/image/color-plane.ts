// From samples to sRGB: ISO 32000-2, 8.9.5.
import type { Dict } from '@platen/pdf-parser';
import { pixelOf } from '../color/color-space';
import { DeviceGray, DeviceRGB } from '../color/device-spaces';
import type { PixelConverter } from '../color/pixel-converter';
import { decodeRanges, highestByte, levelTable } from './decode-array';
import type { Plane } from './pdf-image';
import { inverted, levelPlane, passedThrough } from './planes';
import { asBytes, bandOf, type Samples } from './samples';
import { convertedPlane } from './streaming';

/** The pixel for each value of a lone component. */
function paletteOf(samples: Samples, dict: Dict, converter: PixelConverter): Uint32Array {
  const { space } = samples;
  const highest = highestByte(samples);
  const defaults = space.defaultDecode(Math.log2(highest + 1));
  const ranges = decodeRanges(dict, defaults);
  if (ranges === defaults && (space.palette || highest === 255))
    return converter.tableOf(space).subarray(0, highest + 1);
  const [low, high] = ranges;
  return new Uint32Array(highest + 1).map((_, i) => pixelOf(space.toRgb([low + ((high - low) * i) / highest])));
}

const isGray = (pixel: number) => ((pixel ^ (pixel >> 8)) & 0xffff) === 0;

function throughPalette(samples: Samples, palette: Uint32Array): Plane {
  if (palette.every(isGray)) return levelPlane(samples, new Uint8Array(palette));
  return convertedPlane(samples, (start, end, pixels) => {
    const { data, channels } = asBytes(bandOf(samples, start, end));
    for (let i = 0, at = 0; i < pixels.length; i++, at += channels) pixels[i] = palette[data[at]];
  });
}

/** Byte samples that span `ranges`, as ones in which 0 to 255 spans `defaults`. */
function rescaled(samples: Samples, ranges: readonly number[], defaults: readonly number[]): Uint8Array {
  const { space, channels, maxValue, data } = samples;
  if (maxValue === 255 && ranges.every((value, i) => value === defaults[i ^ 1])) return inverted(samples);
  const out = samples.isScratch ? data : new Uint8Array(data.length);
  for (let c = 0; c < space.components; c++) {
    const fraction = (value: number) => (value - defaults[2 * c]) / (defaults[2 * c + 1] - defaults[2 * c]);
    const levels = levelTable(samples, fraction(ranges[2 * c]), fraction(ranges[2 * c + 1]));
    for (let at = c; at < data.length; at += channels) out[at] = levels[data[at]];
  }
  return out;
}

/** The colours of an image. It may overwrite samples that are scratch. */
export function colorPlane(samples: Samples, dict: Dict, converter: PixelConverter): Plane {
  const { space, channels, bits } = samples;
  if (space === DeviceGray) {
    const [low, high] = decodeRanges(dict, space.defaultDecode(8));
    return levelPlane(samples, levelTable(samples, low, high));
  }
  if (space.components === 1) return throughPalette(samples, paletteOf(samples, dict, converter));
  const defaults = space.defaultDecode(8);
  const ranges = decodeRanges(dict, defaults);
  const isPlain = ranges === defaults && bits === 8;
  if (isPlain && space === DeviceRGB && channels === 3) return passedThrough(samples, 'rgb');
  if (isPlain && space === DeviceRGB && samples.extra === 'opaque') return passedThrough(samples, 'rgbx');
  return convertedPlane(samples, (start, end, pixels) => {
    const band = asBytes(bandOf(samples, start, end));
    converter.convert(space, isPlain ? band.data : rescaled(band, ranges, defaults), pixels, channels);
  });
}
