import type { PdfValue } from '@platen/pdf-parser';
import type { FormBuilder } from '../../builder/form-builder';
import type { DeviceColor } from '../style';

/** Character codes in one font. */
export interface EncodedRun {
  /** The font dictionary, or a reference to it, for the appearance's resources. */
  readonly resource: PdfValue;
  readonly codes: Uint8Array;
}

/** A font whose text is a plain row of codes. */
export interface EncodingFont {
  /** The advance of a line of text at size 1. */
  measure(text: string): number;
  /** A line of text as runs from left to right. There are several where other fonts supply missing characters. */
  encode(text: string): readonly EncodedRun[];
}

/** A font that places its glyphs itself, as kerning and shaping need. */
export interface DrawingFont extends Pick<EncodingFont, 'measure'> {
  /** Shows a line of text, whose baseline starts at (x, y). */
  show(form: FormBuilder, text: string, place: { x: number; y: number; size: number; color: DeviceColor }): void;
}

/** What an appearance needs of the font that its text is set in. */
export type AppearanceFont = EncodingFont | DrawingFont;
