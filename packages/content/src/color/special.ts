import { MAX_VALUES, type PdfFunction } from '../function/pdf-function';
import {
  type ColorSpace,
  clampUnit,
  decodeSample,
  defineSpace,
  packRgb,
  pixelOf,
  rgbOf,
  unitRanges,
} from './color-space';

/** Pattern (ISO 32000 8.6.6.2), with the space of an uncoloured pattern's colour if it has one. */
export function patternSpace(base?: ColorSpace): ColorSpace {
  return {
    ...defineSpace(
      'Pattern',
      base?.defaultDecode(8) ?? [],
      base?.initialColor ?? [],
      (color, offset) => base?.toRgb(color, offset) ?? 0,
    ),
    base,
  };
}

/** Indexed (8.6.6.3). Bytes that `lookup` lacks are zero. */
export function indexedSpace(base: ColorSpace, highest: number, lookup: Uint8Array): ColorSpace {
  const ranges = base.defaultDecode(8);
  const color = new Float64Array(base.components);
  const last = Math.min(Math.max(Math.floor(highest), 0), 255);
  const palette = new Uint32Array(256);
  for (let index = 0; index <= last; index++) {
    for (let c = 0; c < color.length; c++) color[c] = decodeSample(lookup[index * color.length + c] ?? 0, ranges, c);
    palette[index] = pixelOf(base.toRgb(color));
  }
  palette.fill(palette[last], last);
  const toRgb: ColorSpace['toRgb'] = (index, offset = 0) =>
    rgbOf(palette[Math.round(clampUnit(index[offset] / 255) * 255)]);
  return {
    ...defineSpace('Indexed', [], [0], toRgb),
    defaultDecode: (bits) => [0, 2 ** bits - 1],
    paintsNothing: base.paintsNothing,
    base,
    palette,
  };
}

function throughAlternate(inks: number, alternate: ColorSpace, tint: PdfFunction): ColorSpace['toRgb'] {
  const values = new Float64Array(MAX_VALUES);
  return (color, offset = 0) => {
    for (let i = 0; i < inks; i++) values[i] = clampUnit(color[offset + i]);
    for (let i = inks; i < tint.inputs; i++) values[i] = 0;
    tint.evaluate(values);
    for (let i = tint.outputs; i < alternate.components; i++) values[i] = 0;
    return alternate.toRgb(values);
  };
}

function asBlackInks(inks: number): ColorSpace['toRgb'] {
  return (color, offset = 0) => {
    let light = 1;
    for (let i = 0; i < inks; i++) light *= 1 - clampUnit(color[offset + i]);
    return packRgb(light, light, light);
  };
}

/** Separation and DeviceN (8.6.6.4, 8.6.6.5). Without an alternate space or a tint transform, every ink is black. */
export function colorantSpace(
  family: 'Separation' | 'DeviceN',
  colorants: readonly (string | undefined)[],
  alternate: ColorSpace | undefined,
  tint: PdfFunction | undefined,
): ColorSpace {
  const inks = colorants.length;
  const toRgb = alternate && tint ? throughAlternate(inks, alternate, tint) : asBlackInks(inks);
  return {
    ...defineSpace(family, unitRanges(inks), new Array(inks).fill(1), toRgb),
    paintsNothing: colorants.every((name) => name === 'None'),
  };
}
