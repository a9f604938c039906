/** Colorimetry that the CIE-based spaces and ICC profiles share. XYZ values are relative to the white D50. */

/** A 3 by 3 matrix, row by row. */
export type Matrix3 = readonly number[];

/** Maps an encoded value in 0..1 to another, usually linear light. */
export type Curve = (value: number) => number;

/** The white of the ICC connection space. */
export const D50 = [0.9642, 1, 0.8249] as const;

/** From XYZ to linear sRGB, with Bradford adaptation from D50. */
export const XYZ_TO_SRGB: Matrix3 = [
  3.1338561, -1.6168667, -0.4906146, -0.9787684, 1.9161415, 0.033454, 0.0719453, -0.2289914, 1.4052427,
];

const BRADFORD: Matrix3 = [0.8951, 0.2664, -0.1614, -0.7502, 1.7135, 0.0367, 0.0389, -0.0685, 1.0296];
const BRADFORD_INVERSE: Matrix3 = [
  0.9869929, -0.1470543, 0.1599627, 0.4323053, 0.5183603, 0.0492912, -0.0085287, 0.0400428, 0.9684867,
];

/** The matrix that applies `right` and then `left`. */
export function multiply(left: Matrix3, right: Matrix3): Matrix3 {
  return left.map((_, i) => {
    const column = i % 3;
    const row = i - column;
    return left[row] * right[column] + left[row + 1] * right[column + 3] + left[row + 2] * right[column + 6];
  });
}

/** Turns three columns, given one after another, into rows. */
export function transpose(columns: Matrix3): Matrix3 {
  return columns.map((_, i) => columns[(i % 3) * 3 + Math.floor(i / 3)]);
}

/** Multiplies the first three values by the matrix, in place. */
export function transform(matrix: Matrix3, values: Float64Array): void {
  const x = values[0];
  const y = values[1];
  const z = values[2];
  for (let i = 0; i < 3; i++) values[i] = matrix[3 * i] * x + matrix[3 * i + 1] * y + matrix[3 * i + 2] * z;
}

/** The Bradford adaptation that takes `white` to D50. */
export function adaptationFrom(white: readonly number[]): Matrix3 {
  const [source, target] = [Float64Array.from(white), Float64Array.from(D50)];
  transform(BRADFORD, source);
  transform(BRADFORD, target);
  const scaled = BRADFORD.map((value, i) => (value * target[Math.floor(i / 3)]) / source[Math.floor(i / 3)]);
  return multiply(BRADFORD_INVERSE, scaled);
}

/** The function g of ISO 32000 8.6.5.4. */
function fromLightness(value: number): number {
  return value >= 6 / 29 ? value * value * value : (108 / 841) * (value - 4 / 29);
}

/** Relative luminance for a lightness L* in 0..100. */
export function luminanceOf(lightness: number): number {
  return fromLightness((lightness + 16) / 116);
}

/** Replaces L*, a* and b* by X, Y and Z. */
export function labToXyz(values: Float64Array): void {
  const middle = (values[0] + 16) / 116;
  values[0] = D50[0] * fromLightness(middle + values[1] / 500);
  values[1] = fromLightness(middle);
  values[2] = D50[2] * fromLightness(middle - values[2] / 200);
}

/** The last index of the table that `srgbEncoding` returns, which stands for full intensity. */
export const LINEAR_MAX = 8191;

let encoding: Uint8Array | undefined;

/** The sRGB byte for each step of linear light (IEC 61966-2-1). */
export function srgbEncoding(): Uint8Array {
  if (encoding) return encoding;
  encoding = new Uint8Array(LINEAR_MAX + 1);
  for (let level = 1; level < 256; level++) encoding.fill(level, firstStepOf(level), firstStepOf(level + 1));
  return encoding;
}

function firstStepOf(level: number): number {
  const value = (level - 0.5) / 255;
  return Math.ceil(LINEAR_MAX * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
}

/** The sRGB byte for linear light, clamped to 0..1. */
export function encodeLinear(value: number): number {
  return srgbEncoding()[value > 0 ? (Math.min(value, 1) * LINEAR_MAX + 0.5) | 0 : 0];
}

/** Packs three linear sRGB values as 0xRRGGBB. */
export function packLinear(values: Float64Array): number {
  return (encodeLinear(values[0]) << 16) | (encodeLinear(values[1]) << 8) | encodeLinear(values[2]);
}

/** Whether a curve is close enough to sRGB's to stand for it. A plain gamma of 2.2 is. */
export function isSrgbCurve(curve: Curve): boolean {
  return [0, 64, 128, 192, 255].every((level) => Math.abs(encodeLinear(curve(level / 255)) - level) <= 3);
}
