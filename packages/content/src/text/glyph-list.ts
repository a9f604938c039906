import type { Paint } from '../device';
import type { PdfFont } from '../font/pdf-font';

/** What the glyphs of one text-showing operator share. Lengths are in points on the displayed page. */
export interface RunStyle {
  readonly font: PdfFont;
  /** The em, across the line. */
  readonly size: number;
  /** The unit vector along which the text advances. */
  readonly dx: number;
  readonly dy: number;
  /** The character spacing, where it spaces the letters of words. */
  readonly tracking: number;
  /** Undefined for invisible text. */
  readonly paint: Paint | undefined;
}

/**
 * Glyphs that were painted one after another along a line. Layout works in a frame turned with the text: `u` runs along
 * the line and `v` across it, towards the next line.
 */
export interface Fragment {
  /** Its glyphs are those from `start` up to `end`. */
  readonly start: number;
  end: number;
  /** Its place in paint order. */
  readonly order: number;
  /** The frame's angle in degrees, clockwise from the x axis. */
  readonly angle: number;
  readonly u0: number;
  u1: number;
  /** The baseline and the em of its largest glyphs. */
  v: number;
  size: number;
}

/** Stands for a glyph whose text an earlier glyph has given, through /ActualText. */
export const CONTINUED = '';

const FIELDS = 4;

/** A page's glyphs in paint order, without an object for each. */
export class GlyphList {
  readonly texts: string[] = [];
  readonly styles: RunStyle[] = [];
  private numbers = new Float32Array(2048 * FIELDS);

  get count(): number {
    return this.texts.length;
  }

  add(text: string, style: RunStyle, x: number, y: number, u: number, width: number): void {
    const at = this.texts.length * FIELDS;
    if (at === this.numbers.length) {
      const larger = new Float32Array(at * 4);
      larger.set(this.numbers);
      this.numbers = larger;
    }
    const { numbers } = this;
    numbers[at] = x;
    numbers[at + 1] = y;
    numbers[at + 2] = u;
    numbers[at + 3] = width;
    this.texts.push(text);
    this.styles.push(style);
  }

  /** Where the glyph starts on the page. */
  x(index: number): number {
    return this.numbers[index * FIELDS];
  }

  y(index: number): number {
    return this.numbers[index * FIELDS + 1];
  }

  /** Where it starts along its line. */
  u(index: number): number {
    return this.numbers[index * FIELDS + 2];
  }

  width(index: number): number {
    return this.numbers[index * FIELDS + 3];
  }
}
