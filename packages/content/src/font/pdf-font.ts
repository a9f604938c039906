import type { OutlineSink } from '@platen/fonts';
import type { Dict, Stream } from '@platen/pdf-parser';

export type { OutlineSink };

/**
 * What one character code of a font stands for. A font makes one record per code and returns the same one ever after.
 * Lengths are in text space, where 1 is the font size (Type 3 widths have been through the font matrix).
 */
export interface PdfGlyph {
  readonly code: number;
  /** How many bytes of the string the code takes: at least 1. */
  readonly byteLength: number;
  /** Counts from 0 within the font, in order of first use: a compact key for caches of outlines and masks. */
  readonly index: number;
  /** The horizontal advance, w0. */
  readonly width: number;
  /** The advance in vertical writing, w1: usually negative. 0 in a horizontal font. */
  readonly verticalAdvance: number;
  /** The position vector v (ISO 32000 9.7.4.3): draw the glyph at the current point minus it. 0 in a horizontal font. */
  readonly originX: number;
  readonly originY: number;
  /** Whether word spacing applies: the single-byte code 32 (ISO 32000 9.3.3). */
  readonly isWordSpace: boolean;
  /** The Unicode text, or '' when nothing tells. Worked out at the first read, so drawing never pays for it. */
  readonly text: string;
  /** The glyph in the font program or its substitute, or -1 when nothing is drawn. The first read loads the program. */
  readonly glyphId: number;
  /** The horizontal scale that fits a substitute's glyph to `width`, else 1. `PdfFont.outline` has applied it. */
  readonly fit: number;
}

/** The kind of a font. For a Type 0 font it is that of the descendant. */
export type FontSubtype = 'Type1' | 'MMType1' | 'TrueType' | 'Type3' | 'CIDFontType0' | 'CIDFontType2';

/** The parts of a Type 3 font, whose glyphs are content streams (ISO 32000 9.6.5). */
export interface Type3Glyphs {
  /** From glyph space to text space: six numbers. */
  readonly matrix: readonly number[];
  /** Left, bottom, right and top in glyph space. All zeros when the font makes no promise. */
  readonly bbox: readonly number[];
  /** Undefined when the glyphs use the resources of the page. */
  readonly resources: Dict | undefined;
  procedure(glyph: PdfGlyph): Stream | undefined;
}

/** A font dictionary, ready to measure, draw and extract text. Get one from `FontStore`. */
export interface PdfFont {
  /** Counts from 0 within the document: a compact key for caches. */
  readonly id: number;
  /** Undefined for the font that stands in for a missing one. */
  readonly dict: Dict | undefined;
  /** The /BaseFont without its subset tag. */
  readonly name: string;
  readonly subtype: FontSubtype;
  /** The name of the encoding or CMap, such as `WinAnsiEncoding` or `Identity-H`; else `Custom` or `Builtin`. */
  readonly encoding: string;
  /** Whether the file carries the glyphs. */
  readonly embedded: boolean;
  /** The name of the face that is drawn in its place, if any. Reading it loads the program. */
  readonly substitute: string | undefined;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly serif: boolean;
  readonly mono: boolean;
  /** The reach above the baseline in text space: positive, and plausible even where the file's is not. */
  readonly ascent: number;
  /** The reach below the baseline in text space: zero or negative. */
  readonly descent: number;
  readonly vertical: boolean;
  /** Defined for a Type 3 font only, for which `outline` draws nothing. */
  readonly type3: Type3Glyphs | undefined;

  /**
   * The glyph whose code starts at `bytes[at]`, where `at < end`. Nothing is allocated once a code has been seen.
   *
   * @example
   * for (let at = start; at < end; ) {
   *   const glyph = font.glyphAt(bytes, at, end);
   *   at += glyph.byteLength;
   * }
   */
  glyphAt(bytes: Uint8Array, at: number, end: number): PdfGlyph;

  /**
   * Whether the font has a /ToUnicode map that leaves the glyph out, or the glyph is only a number in a font that the
   * file does not carry. Other readers then may not know its text.
   */
  isLeftUnmapped(glyph: PdfGlyph): boolean;

  /** Sends the glyph's outline to `sink`, in text space from its horizontal origin. It is not cached. */
  outline(glyph: PdfGlyph, sink: OutlineSink): void;
}
