import { cmykToRgb } from './cmyk';
import { type ColorSpace, defineSpace, packRgb, unitRanges } from './color-space';

/** Grey, from 0 (black) to 1 (white). */
export const DeviceGray = defineSpace('DeviceGray', unitRanges(1), [0], (color, at = 0) =>
  packRgb(color[at], color[at], color[at]),
);

/** Red, green and blue, taken as sRGB. */
export const DeviceRGB = defineSpace('DeviceRGB', unitRanges(3), [0, 0, 0], (color, at = 0) =>
  packRgb(color[at], color[at + 1], color[at + 2]),
);

/** Cyan, magenta, yellow and black inks. */
export const DeviceCMYK = defineSpace('DeviceCMYK', unitRanges(4), [0, 0, 0, 1], cmykToRgb);

/** The device space with that many components, if there is one. */
export function deviceSpaceOf(components: number): ColorSpace | undefined {
  return components === 1 ? DeviceGray : components === 3 ? DeviceRGB : components === 4 ? DeviceCMYK : undefined;
}
