import { adaptationFrom, labToXyz, multiply, packLinear, transform, transpose, XYZ_TO_SRGB } from './cie';
import { type ColorSpace, defineSpace } from './color-space';
import { graySpace, MatrixSpace } from './matrix-space';

// Each space's white point is shown as the screen's white, as the relative colorimetric intent asks.

const gammaCurve = (gamma: number) => (value: number) => value ** (gamma > 0 ? gamma : 1);

/** CalGray (ISO 32000 8.6.5.2). */
export function calGraySpace(gamma: number): ColorSpace {
  return graySpace('CalGray', gammaCurve(gamma));
}

/** CalRGB (8.6.5.3). `primaries` has X, Y and Z for red, then for green, then for blue. */
export function calRgbSpace(
  white: readonly number[],
  gammas: readonly number[],
  primaries: readonly number[],
): ColorSpace {
  return MatrixSpace.of('CalRGB', gammas.map(gammaCurve), multiply(adaptationFrom(white), transpose(primaries)));
}

/** Lab (8.6.5.4), with the limits of a* and b*. */
export function labSpace(limits: readonly number[]): ColorSpace {
  const ranges = [0, 100, ...limits];
  const limit = (value: number, i: number) => Math.min(Math.max(value || 0, ranges[2 * i]), ranges[2 * i + 1]);
  const values = new Float64Array(3);
  return defineSpace('Lab', ranges, [0, 0, 0].map(limit), (color, offset = 0) => {
    for (let i = 0; i < 3; i++) values[i] = limit(color[offset + i], i);
    labToXyz(values);
    transform(XYZ_TO_SRGB, values);
    return packLinear(values);
  });
}
