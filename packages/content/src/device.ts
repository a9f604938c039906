import type { Dict, Operator, PdfValue, Stream } from '@platen/pdf-parser';
import type { BlendMode, FillRule, Matrix, Path, Rect, StrokeStyle } from '@platen/raster';
import type { ColorSpace } from './color/color-space';
import type { Transfer } from './color/transfer';
import type { PdfFont, PdfGlyph } from './font/pdf-font';
import type { PdfImage } from './image/pdf-image';
import type { Shading } from './shading/shading';

/**
 * Receives what a page paints, in paint order, with names and resources resolved. Every call is optional, and the
 * interpreter skips the work for those that a device leaves out. The paths, runs, states and sites passed in are
 * reused: a device that keeps one copies it. Clips, groups and marked content always nest and always close.
 */
export interface Device {
  /** Fills `path` if `fill` is given, then strokes it if `stroke` is true. It is in user space: see `state.ctm`. */
  drawPath?(path: Path, fill: FillRule | undefined, stroke: boolean, state: PaintState, site: Site): void;
  /** The glyphs of one text-showing operator, invisible ones too. */
  drawText?(run: GlyphRun, state: PaintState, site: Site): void;
  /** `state.ctm` places the unit square, whose top edge (y = 1) is the image's first row. A stencil takes `state.fill`. */
  drawImage?(image: PdfImage, state: PaintState, site: Site): void;
  /** Covers the clip with a shading, without its background. `state.ctm` places it. */
  drawShading?(shading: Shading, state: PaintState, site: Site): void;

  /** Narrows the clip until the matching `popClip`. An empty path leaves nothing visible. */
  pushClip?(path: Path, rule: FillRule, matrix: Matrix, site: Site): void;
  popClip?(): void;

  /** Starts a transparency group. Groups that would make no difference to the picture are not reported. */
  beginGroup?(group: Group, site: Site): void;
  endGroup?(): void;

  beginMarkedContent?(tag: string, properties: Dict | undefined, site: Site): void;
  endMarkedContent?(): void;

  /** Called before each operator runs. Returning false ends the page there. */
  beforeOperator?(site: Site, state: PaintState): boolean;
}

/** The graphics state (ISO 32000-2, 8.4) as far as it bears on a mark. */
export interface PaintState {
  /** From user space to device space. */
  readonly ctm: Matrix;
  /** In device space, a box that holds all of the clip. */
  readonly clipBounds: Rect;
  readonly fill: Paint;
  readonly stroke: Paint;
  readonly fillAlpha: number;
  readonly strokeAlpha: number;
  readonly strokeStyle: StrokeStyle;
  readonly blendMode: BlendMode;
  /** The same object for as long as one `gs` operator's mask is in force, so a device can draw it once. */
  readonly softMask: SoftMask | undefined;
  /** Applies to the final sRGB of solid colours and images. */
  readonly transfer: Transfer | undefined;
  readonly font: PdfFont | undefined;
  readonly fontSize: number;
  readonly charSpacing: number;
  readonly wordSpacing: number;
  /** 1 is normal. */
  readonly horizontalScale: number;
  readonly leading: number;
  readonly rise: number;
  readonly renderMode: number;
  /** The last `Tm`, and in its space the start of the line and the pen. In `drawText` the pen is past the run. */
  readonly textMatrix: Matrix;
  readonly lineX: number;
  readonly lineY: number;
  readonly penX: number;
  readonly penY: number;
}

export type Paint = ColorPaint | ShadingPaint | TilingPaint | NoPaint;

/** One colour. Its space is read, and the colour converted, only when asked for. */
export interface ColorPaint {
  readonly kind: 'color';
  /** 0xRRGGBB. */
  readonly rgb: number;
  readonly space: ColorSpace;
  readonly components: readonly number[];
  /** The space as the file gives it: a family's name, or an array. */
  readonly definition: PdfValue;
}

/** A shading pattern, whose background shows where the shading does not reach. */
export interface ShadingPaint {
  readonly kind: 'shading';
  readonly pattern: Dict;
  readonly shading: Shading;
  /** From the shading's space to device space. */
  readonly matrix: Matrix;
}

/** A tiling pattern (8.7.3). */
export interface TilingPaint {
  readonly kind: 'tiling';
  /** The pattern object: with `tint` and `matrix`, the key to a cache of drawn cells. */
  readonly stream: Stream;
  /** An uncoloured pattern's colour as 0xRRGGBB, which `paintCell` applies itself. */
  readonly tint: number | undefined;
  /** The cell and its spacing, in pattern space. The steps are positive. */
  readonly bbox: Rect;
  readonly xStep: number;
  readonly yStep: number;
  /** From pattern space to device space. */
  readonly matrix: Matrix;
  /** Plays one cell, not clipped to `bbox`, placed by `matrix` on a device of which `bounds` is visible. */
  paintCell(device: Device, matrix: Matrix, bounds: Rect): void;
}

/** Leaves no mark: the colorant None, or a pattern that is missing. */
export interface NoPaint {
  readonly kind: 'none';
}

/** A soft mask (11.6.5.2). */
export interface SoftMask {
  readonly kind: 'alpha' | 'luminosity';
  /** The /SMask entry, and the CTM under which it was set. */
  readonly dict: Dict;
  readonly matrix: Matrix;
  /** In device space. Outside it the mask has the value of its backdrop, or for `alpha` 0, through `transfer`. */
  readonly bounds: Rect;
  /** 0xRRGGBB, beneath a luminosity mask's group. */
  readonly backdrop: number;
  /** 256 entries. */
  readonly transfer: Uint8Array | undefined;
  /** Plays the mask's group, in the same device space, on a device of which `bounds` is visible. */
  paint(device: Device, bounds: Rect): void;
}

/** A transparency group (11.4), and how it is laid on what is beneath. */
export interface Group {
  /** In device space, and within the clip's bounds. */
  readonly bounds: Rect;
  /** Also true where nothing inside blends, since the backdrop then makes no difference. */
  readonly isolated: boolean;
  readonly knockout: boolean;
  readonly alpha: number;
  readonly blendMode: BlendMode;
  readonly softMask: SoftMask | undefined;
}

/** Glyphs of one font, size and direction. */
export interface GlyphRun {
  readonly font: PdfFont;
  /** From glyph space (1 is the em) to device space, without translation. The same object while it stays the same. */
  readonly matrix: Matrix;
  /** How many items of `glyphs`, `x` and `y` are in use. */
  readonly count: number;
  readonly glyphs: readonly PdfGlyph[];
  /** Each glyph's horizontal origin, in device space. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** By the render mode. Clipping by text arrives as a `pushClip` at the end of the text object. */
  readonly fills: boolean;
  readonly strokes: boolean;
  /** The drawing of a glyph, where `font.type3` is set. */
  type3Glyph(glyph: PdfGlyph): Type3Glyph | undefined;
}

/** A glyph that is a content stream (9.6.4). */
export interface Type3Glyph {
  /** Whether it is a shape alone, which takes the text's colour (`d1`). */
  readonly isStencil: boolean;
  /** What `d1` declares, in glyph space (1 is the em); undefined where it declares no area. Files get it wrong. */
  readonly bbox: Rect | undefined;
  /**
   * Plays the glyph, placed by `matrix` (glyph space to device space), on a device of which `bounds` is visible. It
   * takes the paint, alpha and blending of `state`; without one it is opaque black, for making a mask.
   */
  paint(device: Device, matrix: Matrix, bounds: Rect, state?: PaintState): void;
}

/** The operator that is running, and where it stands. */
export interface Site {
  readonly kind: 'page' | 'form' | 'annotation' | 'pattern' | 'mask' | 'glyph';
  /** The operator that started this stream; undefined for a page's contents and for an annotation. */
  readonly parent: Site | undefined;
  /** Set throughout an annotation's appearance. */
  readonly annotation: Dict | undefined;
  readonly resources: Dict;
  /** The CTM at the start of the stream. */
  readonly baseMatrix: Matrix;
  /** The content stream that holds the operator; undefined before the first one. */
  readonly stream: Stream | undefined;
  /** Where `stream` starts when a page's decoded streams are joined, with one line feed after each but the last. */
  readonly streamStart: number;
  readonly operator: Operator;
  /** Offsets in the decoded stream: of the operator, of its first operand, and just past it. */
  readonly offset: number;
  readonly start: number;
  readonly end: number;
  /** Where the first operand of the current path stands. Like `start`, negative if that is in an earlier stream. */
  readonly pathStart: number;
  operands(): PdfValue[];
}
