/** Which parts of a self-overlapping path are inside it. */
export type FillRule = 'nonzero' | 'evenodd';

/** The shapes of a stroke's open ends. */
export const LINE_CAPS = ['butt', 'round', 'square'] as const;
/** One of {@link LINE_CAPS}. */
export type LineCap = (typeof LINE_CAPS)[number];

/** The shapes of a stroke's corners. */
export const LINE_JOINS = ['miter', 'round', 'bevel'] as const;
/** One of {@link LINE_JOINS}. */
export type LineJoin = (typeof LINE_JOINS)[number];

/** How a path is stroked. Lengths are in the path's own units. */
export interface StrokeStyle {
  /** 0 asks for the thinnest line that shows well. */
  readonly width: number;
  readonly cap: LineCap;
  readonly join: LineJoin;
  /** The longest miter, in line widths; a longer one is bevelled. */
  readonly miterLimit: number;
  /** Lengths of dashes and gaps in turn; empty for a solid line. */
  readonly dash: readonly number[];
  /** How far into the dash pattern each subpath starts. */
  readonly dashPhase: number;
}

/** A solid line one unit wide, with butt caps and mitred corners. */
export const DEFAULT_STROKE: StrokeStyle = {
  width: 1,
  cap: 'butt',
  join: 'miter',
  miterLimit: 10,
  dash: [],
  dashPhase: 0,
};

/** The blend modes of ISO 32000-1, 11.3.5. */
export const BLEND_MODES = [
  'Normal',
  'Multiply',
  'Screen',
  'Overlay',
  'Darken',
  'Lighten',
  'ColorDodge',
  'ColorBurn',
  'HardLight',
  'SoftLight',
  'Difference',
  'Exclusion',
  'Hue',
  'Saturation',
  'Color',
  'Luminosity',
] as const;
/** One of {@link BLEND_MODES}. */
export type BlendMode = (typeof BLEND_MODES)[number];
