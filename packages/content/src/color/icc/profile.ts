import { labSpace } from '../calibrated';
import { luminanceOf, transpose } from '../cie';
import { type ColorSpace, defineSpace, unitRanges } from '../color-space';
import { DeviceRGB } from '../device-spaces';
import { graySpace, MatrixSpace } from '../matrix-space';
import { readCurve } from './curves';
import { badProfile, ProfileData } from './profile-data';
import { tableConversion } from './table-conversion';

const COMPONENTS = new Map([
  ['GRAY', 1],
  ['RGB ', 3],
  ['Lab ', 3],
  ['CMYK', 4],
]);

function readGray(data: ProfileData): ColorSpace {
  const { curve } = readCurve(data, data.tag('kTRC'));
  return graySpace('ICCBased', data.signature(20) === 'Lab ' ? (value) => luminanceOf(100 * curve(value)) : curve);
}

function readMatrix(data: ProfileData): ColorSpace {
  const curves = ['rTRC', 'gTRC', 'bTRC'].map((name) => readCurve(data, data.tag(name)).curve);
  const primaries = ['rXYZ', 'gXYZ', 'bXYZ'].flatMap((name) => data.fixed(data.tag(name) + 8, 3));
  return MatrixSpace.of('ICCBased', curves, transpose(primaries));
}

/** Whether a conversion leaves a spread of greys and colours as they are. */
function behavesAsSrgb(toRgb: ColorSpace['toRgb']): boolean {
  return [0x000000, 0xffffff, 0x404040, 0x808080, 0xc04040, 0x40c040, 0x4040c0].every((rgb) => {
    const shifts = [16, 8, 0];
    const result = toRgb(shifts.map((shift) => ((rgb >> shift) & 255) / 255));
    return shifts.every((shift) => Math.abs(((result >> shift) & 255) - ((rgb >> shift) & 255)) <= 3);
  });
}

/**
 * The space that an ICC profile describes. `ranges` is the /Range of its stream.
 * @throws PdfError if the profile is damaged, or is not for the `expected` number of components.
 */
export function readProfile(bytes: Uint8Array, expected?: number, ranges?: readonly number[]): ColorSpace {
  const data = new ProfileData(bytes);
  const model = data.signature(16);
  const components = COMPONENTS.get(model);
  if (!components || components !== (expected ?? components)) throw badProfile('it is for another kind of colour');
  if (model === 'Lab ') return labSpace(ranges?.slice(2) ?? [-128, 127, -128, 127]);
  const toRgb = tableConversion(data, components);
  if (!toRgb && components === 4) throw badProfile('it has no table to convert with');
  if (!toRgb) return components === 1 ? readGray(data) : readMatrix(data);
  if (components === 3 && behavesAsSrgb(toRgb)) return DeviceRGB;
  return defineSpace('ICCBased', unitRanges(components), new Array(components).fill(0), toRgb);
}
