import type { Rect } from '@platen/raster';
import type { FontSpec } from '../../attributes/font-spec';
import type { ResidentFace } from '../faces/resident-face';

/** A piece of a text of mixed styles. What it leaves out comes from the options. */
export interface TextRun {
  readonly text: string;
  readonly font?: FontSpec;
  readonly color?: number;
}

/** In the order of the values of HorzAlign, and of VertAlign. */
export const ALIGNMENTS = ['left', 'center', 'right', 'justify'] as const;
export const VERTICAL_ALIGNMENTS = ['top', 'center', 'bottom'] as const;

export type Alignment = (typeof ALIGNMENTS)[number];
export type VerticalAlignment = (typeof VERTICAL_ALIGNMENTS)[number];

/** How a text is set. Lengths are in points, with y downward. */
export interface LayoutOptions {
  readonly font: FontSpec;
  /** @internal A font of the document that is tried before `font`'s name; see `Typesetter.residentFace`. */
  readonly face?: ResidentFace;
  /** 0x00BBGGRR; black unless given. */
  readonly color?: number;
  /** Text that does not fit overflows it. A box with no width, like the default at the origin, does not wrap. */
  readonly box?: Rect;
  readonly align?: Alignment;
  readonly verticalAlign?: VerticalAlignment;
  /** Whether lines break to fit the box; true unless given. Line ends in the text always break. */
  readonly wrap?: boolean;
  /** Whether a line may also break after any of `+ - * ( ) =`. */
  readonly breakAtOperators?: boolean;
  /** Whether a word that is wider than the box is cut, and not left to overflow. */
  readonly breakLongWords?: boolean;
  readonly charSpacing?: number;
  readonly wordSpacing?: number;
  /** Of each paragraph's first line. It may be negative. */
  readonly indent?: number;
  /** In degrees, anticlockwise. The turned block is aligned in the box as an upright one is. */
  readonly angle?: number;
  /** 1 unless given. */
  readonly horizontalScale?: number;
  /** From one baseline to the next, in place of what the fonts ask for. */
  readonly lineHeight?: number;
  /** In ascending order, from the start of the line. After them a tab stops every half inch. */
  readonly tabStops?: readonly number[];
}
