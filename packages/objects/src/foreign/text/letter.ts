// Text as single letters, each at its place on the page.
//
// Layout works along axes that are turned with the text: x runs along the line, and y towards the next one.
import type { Paint, PdfFont, PdfGlyph } from '@platen/content';
import { hasRightToLeft, logicalOrder } from '@platen/content/structure';
import { Matrix, type Point, Rect } from '@platen/raster';
import type { ShowMark } from '../lift/marks';

/** How letters look. Lengths are in the frame. */
export interface Look {
  readonly font: PdfFont;
  /** From glyph space to the frame, without translation. */
  readonly matrix: Matrix;
  /** The font's em in glyph space: 1, but for some Type 3 fonts. */
  readonly em: number;
  readonly fill: Paint;
  readonly stroke: Paint;
  readonly renderMode: number;
  readonly lineWidth: number;
  readonly charSpacing: number;
  readonly wordSpacing: number;
}

/** A look, with what follows from it. */
export interface Style extends Look {
  /** From the text's axes to the frame, and back. */
  readonly axes: Matrix;
  readonly toAxes: Matrix;
  /** The length along the line of 1 in glyph space. */
  readonly unit: number;
  /** The em, across the line. */
  readonly size: number;
}

/** One glyph, or a gap between two. */
export interface Letter {
  /** What it reads as. It is empty where an earlier letter has said it, as for an accent or a glyph painted twice. */
  readonly text: string;
  readonly glyph: PdfGlyph | undefined;
  readonly style: Style;
  /** The pen's position before it. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  /** From here to the next letter of its line, with kerning and spacing. */
  readonly advance: number;
  /** How far it lies below its line's baseline. */
  readonly rise: number;
  /** The operator in whose place it is painted, and its turn among that one's letters. */
  readonly show: ShowMark;
  readonly order: number;
  /** A `hyphen` shows only at the end of a line, a `break` ends one, and a `silent` glyph must not be read. */
  readonly role?: 'hyphen' | 'break' | 'silent';
  readonly startsLine?: boolean;
  readonly isHidden?: boolean;
  /** Whether an edit brought it. */
  readonly isFresh?: boolean;
}

// In ems.
/** A wider gap parts words. */
const NARROWEST_SPACE = 0.15;
const USUAL_SPACE = 0.27;
const FIXED_SPACE = 0.6;
/** Many fonts state only the reach of their small letters. */
const LEAST_ASCENT = 0.9;
const LEAST_DESCENT = 0.22;
const LONGEST_REACH = 2;

export function styleOf(look: Look): Style {
  const { a, b, c, d, determinant } = look.matrix;
  const [x, y] = look.font.vertical ? [-c, -d] : [a, b];
  const unit = Math.hypot(x, y);
  const [cos, sin] = [x / unit, y / unit];
  const [axes, toAxes] = [new Matrix(cos, sin, -sin, cos, 0, 0), new Matrix(cos, -sin, sin, cos, 0, 0)];
  return { ...look, axes, toAxes, unit, size: (Math.abs(determinant) / unit) * look.em };
}

export const textOf = (letters: readonly Letter[]): string => letters.map(({ text }) => text).join('');

export const isSpace = ({ text, glyph }: Letter): boolean => text === ' ' || !glyph || glyph.text === ' ';

/** Whether it puts a glyph on the page. */
export const isPainted = (letter: Letter): boolean => letter.glyph !== undefined && !letter.isHidden;

/** Where it stands along the axes of `style`. */
export const positionOf = (letter: Letter, style = letter.style): Point => style.toAxes.apply(letter.x, letter.y);

/** The width of a space in a font that has no glyph for one. */
export const spaceWidthOf = ({ font, size }: Style): number => (font.mono ? FIXED_SPACE : USUAL_SPACE) * size;

/** A letter in another line. A page has thousands, and those made by spreading take several times the memory. */
export function copyOf(letter: Letter, text: string, advance: number, rise: number, startsLine: boolean): Letter {
  const { glyph, style, x, y, width, show, order, role, isFresh } = letter;
  return { text, glyph, style, x, y, width, advance, rise, show, order, role, startsLine, isFresh };
}

/** A space with no glyph, just after `letter`. */
export function gapAfter(letter: Letter, width: number): Letter {
  const { style, show, order } = letter;
  const step = style.axes.apply(letter.width, 0);
  const [x, y] = [letter.x + step.x, letter.y + step.y];
  return { text: ' ', glyph: undefined, style, x, y, width, advance: width, rise: 0, show, order };
}

export function boxOfLetter({ x, y, width, style }: Letter): Rect {
  const { font, size, em, matrix, axes } = style;
  const reach = (stated: number, least: number) => Math.min(Math.max(stated / em, least), LONGEST_REACH) * size;
  const [above, below] = font.vertical
    ? [size / 2, size / 2]
    : [reach(font.ascent, LEAST_ASCENT), reach(-font.descent, LEAST_DESCENT)];
  // The frame's y runs downward, so only mirrored glyphs have a positive determinant.
  // Makers of Type 3 fonts often flip both the glyphs and the text matrix, which leaves the text upright.
  const down = matrix.determinant < 0 || font.type3 ? 1 : -1;
  const box = axes.applyToRect(Rect.fromCorners(0, -above * down, width, below * down));
  return Rect.of(box.x0 + x, box.y0 + y, box.x1 + x, box.y1 + y);
}

/** The box around all but the spaces; without any such letter, a caret at `start`. */
export function boxOfLetters(letters: readonly Letter[], start = letters[0]): Rect {
  // A glyph of unknown meaning reads as its code, which may be that of a tab or a line end though it has ink.
  const mayHaveInk = (letter: Letter) => !isSpace(letter) || (letter.glyph?.text === '' && letter.style.font.embedded);
  const inked = letters.filter((letter) => isPainted(letter) && mayHaveInk(letter));
  return (inked.length > 0 ? inked : [{ ...start, width: 0 }]).map(boxOfLetter).reduce(Rect.union);
}

/** Gives the letters of one line the advances and rises that their places show. */
export function measured(line: readonly Letter[]): Letter[] {
  const largest = line.reduce((best, letter) => (letter.style.size > 1.1 * best.style.size ? letter : best));
  const positions = line.map((letter) => positionOf(letter, largest.style));
  const baseline = positionOf(largest).y;
  return line.map((letter, index) => {
    const { x, y } = positions[index];
    const advance = index + 1 < line.length ? positions[index + 1].x - x : letter.width + letter.style.charSpacing;
    return copyOf(letter, letter.text, advance, y - baseline, index === 0);
  });
}

/** The letters of one operator as they are read, with a space for each gap between words. */
export function readAsLine(painted: readonly Letter[]): Letter[] {
  const isMixed = hasRightToLeft(textOf(painted));
  const line: Letter[] = [];
  for (const letter of isMixed ? painted.toSorted((a, b) => positionOf(a).x - positionOf(b).x) : painted) {
    const last = line.at(-1);
    if (last && !isSpace(last) && !isSpace(letter) && letter.text !== '') {
      const { size, charSpacing } = last.style;
      const gap = positionOf(letter, last.style).x - positionOf(last).x - last.width;
      const tracking = charSpacing > 0 && charSpacing < size ? charSpacing : 0;
      if (gap - tracking > NARROWEST_SPACE * size) line.push(gapAfter(last, gap));
    }
    line.push(letter);
  }
  return measured(isMixed ? logicalOrder(line.map(({ text }) => text)).map(({ index }) => line[index]) : line);
}

/** Letters with their looks changed. Those that shared a style still do. */
export function restyled(letters: readonly Letter[], change: (style: Style) => Partial<Look>): Letter[] {
  const styles = new Map<Style, Style>();
  return letters.map((letter) => {
    const style = styles.get(letter.style) ?? styleOf({ ...letter.style, ...change(letter.style) });
    styles.set(letter.style, style);
    return { ...letter, style };
  });
}

export function movedBy(letters: readonly Letter[], dx: number, dy: number): readonly Letter[] {
  if (Math.abs(dx) + Math.abs(dy) < 1e-9) return letters;
  return letters.map((letter) => ({ ...letter, x: letter.x + dx, y: letter.y + dy }));
}

/** Letters that are turned or stretched by a matrix of the frame. */
export function transformed(letters: readonly Letter[], matrix: Matrix): Letter[] {
  const linear = new Matrix(matrix.a, matrix.b, matrix.c, matrix.d, 0, 0);
  return restyled(letters, (style) => ({ matrix: style.matrix.andThen(linear) })).map((letter, index) => {
    const earlier = letters[index].style;
    const [along, across] = [letter.style.unit / earlier.unit, letter.style.size / earlier.size];
    const { width, advance, rise } = letter;
    const place = matrix.apply(letter.x, letter.y);
    return { ...letter, ...place, width: width * along, advance: advance * along, rise: rise * across };
  });
}

/** Stretches along the line of `style` alone. */
export function stretching({ axes, toAxes }: Style, factor: number): Matrix {
  return toAxes.andThen(Matrix.scaling(factor, 1)).andThen(axes);
}
