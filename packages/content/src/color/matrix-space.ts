import {
  type Curve,
  encodeLinear,
  isSrgbCurve,
  LINEAR_MAX,
  type Matrix3,
  multiply,
  packLinear,
  srgbEncoding,
  transform,
  XYZ_TO_SRGB,
} from './cie';
import { type ColorFamily, type ColorSpace, clampUnit, defineSpace, unitRanges } from './color-space';
import { DeviceGray, DeviceRGB } from './device-spaces';

/** How far an entry of the matrix to linear sRGB may be from the identity's, for the primaries to count as sRGB's. */
const SRGB_TOLERANCE = 0.012;

/** An RGB space given by three curves and a matrix: CalRGB, and most RGB profiles. */
export class MatrixSpace implements ColorSpace {
  readonly components = 3;
  readonly initialColor = [0, 0, 0];
  readonly paintsNothing = false;
  private readonly values = new Float64Array(3);
  private shares: Int32Array | undefined;

  private constructor(
    readonly family: ColorFamily,
    private readonly curves: readonly Curve[],
    private readonly toSrgb: Matrix3,
  ) {}

  /** The space, which is DeviceRGB if the curves and the matrix are those of sRGB. */
  static of(family: ColorFamily, curves: readonly Curve[], toXyz: Matrix3): ColorSpace {
    const toSrgb = multiply(XYZ_TO_SRGB, toXyz);
    const samePrimaries = toSrgb.every((value, i) => Math.abs(value - (i % 4 === 0 ? 1 : 0)) < SRGB_TOLERANCE);
    return samePrimaries && curves.every(isSrgbCurve) ? DeviceRGB : new MatrixSpace(family, curves, toSrgb);
  }

  defaultDecode(): readonly number[] {
    return unitRanges(3);
  }

  toRgb(color: ArrayLike<number>, offset = 0): number {
    const { values } = this;
    for (let i = 0; i < 3; i++) values[i] = this.curves[i](clampUnit(color[offset + i]));
    transform(this.toSrgb, values);
    return packLinear(values);
  }

  /** Converts 8-bit samples. A table holds each sample's share of each linear output, so a pixel is only sums. */
  toPixels(samples: Uint8Array, pixels: Uint32Array, stride: number): void {
    this.shares ??= this.tabulate();
    const { shares } = this;
    const encoding = srgbEncoding();
    for (let i = 0, at = 0, previous = -1; i < pixels.length; i++, at += stride) {
      const sample = (samples[at] << 16) | (samples[at + 1] << 8) | samples[at + 2];
      if (sample === previous) {
        pixels[i] = pixels[i - 1];
        continue;
      }
      previous = sample;
      const r = samples[at] * 3;
      const g = samples[at + 1] * 3 + 768;
      const b = samples[at + 2] * 3 + 1536;
      const red = encoding[clampLinear(shares[r] + shares[g] + shares[b])];
      const green = encoding[clampLinear(shares[r + 1] + shares[g + 1] + shares[b + 1])];
      const blue = encoding[clampLinear(shares[r + 2] + shares[g + 2] + shares[b + 2])];
      pixels[i] = 0xff000000 | (blue << 16) | (green << 8) | red;
    }
  }

  private tabulate(): Int32Array {
    const shares = new Int32Array(3 * 256 * 3);
    for (let entry = 0; entry < 3 * 256; entry++) {
      const input = entry >> 8;
      const linear = this.curves[input]((entry & 255) / 255) * LINEAR_MAX;
      for (let k = 0; k < 3; k++) shares[3 * entry + k] = Math.round(linear * this.toSrgb[3 * k + input]);
    }
    return shares;
  }
}

function clampLinear(value: number): number {
  return Math.min(Math.max(value, 0), LINEAR_MAX);
}

/** A grey space given by its curve to luminance. It is DeviceGray if the curve is that of sRGB. */
export function graySpace(family: ColorFamily, curve: Curve): ColorSpace {
  if (isSrgbCurve(curve)) return DeviceGray;
  return defineSpace(
    family,
    unitRanges(1),
    [0],
    (color, at = 0) => encodeLinear(curve(clampUnit(color[at]))) * 0x010101,
  );
}
