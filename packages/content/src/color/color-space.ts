/** The colour space families of ISO 32000 8.6.3. */
export type ColorFamily =
  | 'DeviceGray'
  | 'DeviceRGB'
  | 'DeviceCMYK'
  | 'CalGray'
  | 'CalRGB'
  | 'Lab'
  | 'ICCBased'
  | 'Indexed'
  | 'Separation'
  | 'DeviceN'
  | 'Pattern';

/**
 * A colour space, reduced to its conversion to sRGB. A space that draws as a device space does (an sRGB profile, say)
 * is that device space's constant, so `space === DeviceRGB` finds every fast path. `ColorSpaceStore` reads spaces from
 * a file, and `PixelConverter` converts whole images.
 */
export interface ColorSpace {
  readonly family: ColorFamily;
  /** The number of components in a colour. For Pattern it is that of the base, or 0. */
  readonly components: number;
  /** The colour that selecting the space sets (8.6.8). */
  readonly initialColor: readonly number[];
  /** The space of an Indexed space's entries, or of an uncoloured pattern's colour. */
  readonly base?: ColorSpace;
  /** An Indexed space's 256 opaque pixels. Entries past the highest index repeat the last. */
  readonly palette?: Uint32Array;
  /** True for the colorant None, which leaves the page as it is (8.6.6.4). */
  readonly paintsNothing: boolean;
  /** An image's default /Decode (8.9.5.2): a minimum and a maximum for each component. */
  defaultDecode(bitsPerComponent: number): readonly number[];
  /** The colour that starts at `color[offset]`, as 0xRRGGBB. Values out of range are clamped. Allocates nothing. */
  toRgb(color: ArrayLike<number>, offset?: number): number;
}

/** The opaque pixel for 0xRRGGBB: a word whose bytes in memory are red, green, blue and 255. */
export function pixelOf(rgb: number): number {
  return (0xff000000 | ((rgb & 0xff) << 16) | (rgb & 0xff00) | (rgb >> 16)) >>> 0;
}

/** The 0xRRGGBB of a pixel. */
export function rgbOf(pixel: number): number {
  return ((pixel & 0xff) << 16) | (pixel & 0xff00) | ((pixel >> 16) & 0xff);
}

/** The value of a component whose range, one of the pairs in `ranges`, is spanned by the samples 0..255. */
export function decodeSample(sample: number, ranges: readonly number[], component: number): number {
  return ranges[2 * component] + (sample * (ranges[2 * component + 1] - ranges[2 * component])) / 255;
}

/** Limits a value to 0..1. A missing or NaN value gives 0. */
export function clampUnit(value: number): number {
  return value > 0 ? Math.min(value, 1) : 0;
}

/** Packs components in 0..1 as 0xRRGGBB. */
export function packRgb(red: number, green: number, blue: number): number {
  return (toByte(red) << 16) | (toByte(green) << 8) | toByte(blue);
}

function toByte(value: number): number {
  return (clampUnit(value) * 255 + 0.5) | 0;
}

/** The range 0..1, `count` times over. */
export function unitRanges(count: number): number[] {
  return Array.from({ length: count * 2 }, (_, i) => i & 1);
}

/** A space whose components each have a fixed range, with its conversion given as a function. */
export function defineSpace(
  family: ColorFamily,
  ranges: readonly number[],
  initialColor: readonly number[],
  toRgb: ColorSpace['toRgb'],
): ColorSpace {
  const components = initialColor.length;
  return { family, components, initialColor, paintsNothing: false, defaultDecode: () => ranges, toRgb };
}
