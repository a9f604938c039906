import { D50, luminanceOf, packLinear, transform, XYZ_TO_SRGB } from '../cie';
import { type ColorSpace, clampUnit } from '../color-space';
import { readLookupTable } from './lookup-table';
import type { ProfileData } from './profile-data';

/** A darkest colour that is lighter than this is not taken for black. */
const MAX_BLACK_LIGHTNESS = 50;

/**
 * The conversion to sRGB by a profile's tables, if it has any. It is relative colorimetric, which is PDF's default
 * intent, with black point compensation (ISO 18619): XYZ is scaled about white so that the darkest colour is black.
 */
export function tableConversion(data: ProfileData, components: number): ColorSpace['toRgb'] | undefined {
  const tag = data.findTag('A2B1') ?? data.findTag('A2B0');
  if (tag === undefined) return undefined;
  const toXyz = readLookupTable(data, tag, components);
  const values = new Float64Array(4).fill(components === 4 ? 1 : 0);
  toXyz(values);
  const black = Math.min(clampUnit(values[1]), luminanceOf(MAX_BLACK_LIGHTNESS));
  return (color, offset = 0) => {
    for (let i = 0; i < components; i++) values[i] = clampUnit(color[offset + i]);
    toXyz(values);
    for (let i = 0; i < 3; i++) values[i] = (values[i] - black * D50[i]) / (1 - black);
    transform(XYZ_TO_SRGB, values);
    return packLinear(values);
  };
}
