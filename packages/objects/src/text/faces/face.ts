import type { FaceDescription } from '@platen/fonts';

/** Widths are kept as a PDF states them, in whole thousandths of an em, so that all readers agree with our measures. */
export const UNITS = 1000;

/** What layout needs to know of a face. Lengths are in ems. */
export type FaceMetrics = Pick<
  FaceDescription,
  'ascent' | 'descent' | 'lineGap' | 'underlinePosition' | 'underlineThickness' | 'weight' | 'italic'
>;

/** For a face that does not say. */
export const USUAL_METRICS: FaceMetrics = {
  ascent: 0.9,
  descent: -0.22,
  lineGap: 0.03,
  underlinePosition: -0.1,
  underlineThickness: 0.05,
  weight: 400,
  italic: false,
};

/** A shape, the text that it copies as, and its width. Each one that is drawn gets a character code of its own. */
export class Glyph {
  /** The kerning before each glyph that has followed it, by that glyph's `index`. */
  readonly pairs: number[] = [];
  /** Those that start with it, once they have been looked up. */
  ligatures: readonly FaceLigature[] | undefined = undefined;

  constructor(
    readonly face: Face,
    /** Counts from 0 within the face, in order of first use. */
    readonly index: number,
    /** Its number in the font program or, where the face's codes are fixed, its code. */
    readonly id: number,
    readonly text: string,
    /** In `UNITS`. */
    readonly width: number,
  ) {}
}

/** A glyph that replaces some letters. */
export interface FaceLigature {
  readonly letters: string;
  readonly id: number;
}

/** One weight and slant of a font, as one document uses it. */
export abstract class Face {
  private readonly glyphs = new Map<string, Glyph>();

  constructor(readonly metrics: FaceMetrics) {}

  /** Whether it can still be drawn with. */
  get isCurrent(): boolean {
    return true;
  }

  /** The glyph of a character, if the face has one. */
  abstract find(character: string): Glyph | undefined;

  /** What is added to the width of `left` before `right`, in `UNITS`. */
  kerning(_left: Glyph, _right: Glyph): number {
    return 0;
  }

  /** The same arguments always give the same object. */
  glyph(id: number, text: string, width: number): Glyph {
    const key = `${id} ${width} ${text}`;
    let glyph = this.glyphs.get(key);
    if (!glyph) {
      glyph = new Glyph(this, this.glyphs.size, id, text, width);
      this.glyphs.set(key, glyph);
    }
    return glyph;
  }
}
