import { Rect } from '@platen/raster';
import type { GlyphList } from './glyph-list';
import { SPACE } from './line-builder';

/** One glyph. Its text may be several characters, as for a ligature, or none. */
export interface TextCharacter {
  readonly text: string;
  /** In points from the top left of the displayed page. */
  readonly box: Rect;
  /** Where it starts on its baseline. */
  readonly x: number;
  readonly y: number;
  /** The direction of writing in degrees, clockwise from rightward. */
  readonly angle: number;
  readonly font: string;
  /** In points. */
  readonly size: number;
  readonly bold: boolean;
  readonly italic: boolean;
  /** 0xRRGGBB; 0 for a pattern. */
  readonly color: number;
  /** False for text that is only there to be searched, as over a scan. */
  readonly visible: boolean;
}

export interface TextWord {
  readonly text: string;
  readonly box: Rect;
  readonly characters: readonly TextCharacter[];
}

/** Words on one baseline, in logical order. A table's row is one line. */
export interface TextLine {
  readonly text: string;
  readonly box: Rect;
  readonly words: readonly TextWord[];
}

/** Lines of one size that follow one another closely. */
export interface TextBlock {
  readonly text: string;
  readonly box: Rect;
  readonly lines: readonly TextLine[];
}

export function boxAround(items: readonly { readonly box: Rect }[]): Rect {
  return items.reduce((box, item) => Rect.union(box, item.box), Rect.EMPTY);
}

const joined = (items: readonly { readonly text: string }[], separator: string) =>
  items.map((item) => item.text).join(separator);

function characterOf(glyphs: GlyphList, index: number): TextCharacter {
  const { font, size, dx, dy, paint } = glyphs.style(index);
  const [x, y, width] = [glyphs.x(index), glyphs.y(index), glyphs.width(index)];
  // Across the line, towards the next one.
  const [near, far] = font.vertical ? [-size / 2, size / 2] : [-font.ascent * size, -font.descent * size];
  const box = Rect.union(
    Rect.fromCorners(x - near * dy, y + near * dx, x + width * dx - far * dy, y + width * dy + far * dx),
    Rect.fromCorners(x - far * dy, y + far * dx, x + width * dx - near * dy, y + width * dy + near * dx),
  );
  return {
    text: glyphs.texts[index],
    box,
    x,
    y,
    angle: ((Math.atan2(dy, dx) * 180) / Math.PI + 360) % 360,
    font: font.name,
    size,
    bold: font.bold,
    italic: font.italic,
    color: paint?.kind === 'color' ? paint.rgb : 0,
    visible: paint !== undefined,
  };
}

function lineOf(glyphs: GlyphList, indices: readonly number[]): TextLine {
  const groups: TextCharacter[][] = [[]];
  for (const index of indices) {
    if (index === SPACE) groups.push([]);
    else groups[groups.length - 1].push(characterOf(glyphs, index));
  }
  const words = groups.map((characters) => ({ text: joined(characters, ''), box: boxAround(characters), characters }));
  return { text: joined(words, ' '), box: boxAround(words), words };
}

/** The objects for a block that is given as lines of glyph indices. */
export function blockOf(glyphs: GlyphList, block: readonly (readonly number[])[]): TextBlock {
  const lines = block.map((line) => lineOf(glyphs, line));
  return { text: joined(lines, '\n'), box: boxAround(lines), lines };
}
