import type { Paint } from '../device';
import type { PdfFont } from '../font/pdf-font';

/** What the glyphs of one text-showing operator, and often of many, share. Lengths are in points on the displayed page. */
export interface RunStyle {
  readonly font: PdfFont;
  /** The em, across the line. */
  readonly size: number;
  /** The em along the line, which gaps are measured by. It differs from `size` in squeezed or stretched text. */
  readonly em: number;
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
const FIRST_CAPACITY = 2048;

/** The numbers of the glyph that is being added. A call boxes each fraction that it passes; fields are written in place. */
export class Placement {
  x = 0.5;
  y = 0.5;
  u = 0.5;
  width = 0.5;
}

/** A page's glyphs in paint order, without an object for each. */
export class GlyphList {
  readonly texts: string[] = [];
  private readonly styles: RunStyle[] = [];
  private numbers = new Float32Array(0);
  private styleIndices = new Int32Array(0);

  get count(): number {
    return this.texts.length;
  }

  add(text: string, style: RunStyle, { x, y, u, width }: Placement): void {
    const { texts, styles } = this;
    const index = texts.length;
    if (index === this.styleIndices.length) this.grow();
    if (styles.length === 0 || styles[styles.length - 1] !== style) styles.push(style);
    const { numbers } = this;
    numbers[index * FIELDS] = x;
    numbers[index * FIELDS + 1] = y;
    numbers[index * FIELDS + 2] = u;
    numbers[index * FIELDS + 3] = width;
    this.styleIndices[index] = styles.length - 1;
    texts[index] = text;
  }

  private grow(): void {
    const { numbers, styleIndices } = this;
    const capacity = Math.max(FIRST_CAPACITY, styleIndices.length * 3);
    const buffer = new ArrayBuffer(capacity * (FIELDS + 1) * 4);
    this.numbers = new Float32Array(buffer, 0, capacity * FIELDS);
    this.styleIndices = new Int32Array(buffer, this.numbers.byteLength);
    this.numbers.set(numbers);
    this.styleIndices.set(styleIndices);
  }

  style(index: number): RunStyle {
    return this.styles[this.styleIndices[index]];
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
