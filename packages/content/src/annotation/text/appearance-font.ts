import type { PdfValue } from '@platen/pdf-parser';

/** Character codes in one font. */
export interface EncodedRun {
  /** The font dictionary, or a reference to it, for the appearance's resources. */
  readonly resource: PdfValue;
  readonly codes: Uint8Array;
}

/** What an appearance needs of the font that its text is set in. */
export interface AppearanceFont {
  /** The advance of a line of text at size 1. */
  measure(text: string): number;
  /** A line of text as runs from left to right. There are several where other fonts supply missing characters. */
  encode(text: string): readonly EncodedRun[];
}
