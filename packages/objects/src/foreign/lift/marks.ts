// What a page paints, each thing with its place in the content and the state that it is painted in.
//
// All geometry is in the frame: the page as it was displayed when it was lifted, in points with y downward.
import type { PaintState, PdfImage } from '@platen/content';
import type { Dict, Operator, Stream } from '@platen/pdf-parser';
import type { FillRule, Matrix, Path, Rect } from '@platen/raster';
import type { Letter } from '../text/letter';

/** One run of a content stream: the page's own, or a form's for one `Do`. */
export interface Scope {
  readonly resources: Dict;
  /** From the stream's first user space to the frame. */
  readonly base: Matrix;
  /** For a form: its stream, and the operator that paints it. */
  readonly form?: { readonly stream: Stream; readonly call: Place };
}

/** A stretch of a scope's decoded bytes. A page's streams count as one, with a line feed after each. */
export interface Place {
  readonly scope: Scope;
  readonly start: number;
  readonly end: number;
}

/** One clipping path, inside those of `parent`. */
export interface Clip {
  readonly parent: Clip | undefined;
  readonly path: Path;
  readonly rule: FillRule;
  readonly matrix: Matrix;
  /** Holds all that it and its parents leave visible. */
  readonly bounds: Rect;
  /** Its operators, if they do nothing but clip. */
  readonly place: Place | undefined;
  /** How many marks it applies to. */
  marks: number;
}

/** Marked content whose /ActualText stands for its glyphs (ISO 32000-2, 14.9.4). */
export interface TextSpan {
  readonly place: Place;
  readonly tag: string;
  readonly properties: Dict;
  /** The operator whose first letter carries the text. */
  first?: ShowMark;
}

interface Painted extends Place {
  /** Its place in paint order, which is also its id as an object. */
  readonly index: number;
  readonly state: PaintState;
  readonly clip: Clip | undefined;
  /** The optional content that it belongs to. */
  readonly layers: readonly Dict[];
}

/** A text-showing operator. The pen of its `state` is past its glyphs. */
export interface ShowMark extends Painted {
  readonly kind: 'show';
  readonly operator: Operator;
  readonly letters: readonly Letter[];
  /** The pen before its glyphs. */
  readonly penX: number;
  readonly penY: number;
  /** Just before its text object, where paths may be painted, and the CTM there. */
  readonly outside: { readonly offset: number; readonly ctm: Matrix };
  readonly span: TextSpan | undefined;
}

/** A path, from its first operand to the operator that paints it. */
export interface PathMark extends Painted {
  readonly kind: 'path';
  readonly path: Path;
  readonly fill: FillRule | undefined;
  readonly stroke: boolean;
  /** Set if the path clips what follows, too. */
  clipRule?: FillRule;
}

/** An image XObject or an inline image. */
export interface ImageMark extends Painted {
  readonly kind: 'image';
  readonly image: PdfImage;
}

export type Mark = ShowMark | PathMark | ImageMark;

/** A page's marks in paint order. */
export interface Lifting {
  readonly root: Scope;
  readonly marks: readonly Mark[];
}
