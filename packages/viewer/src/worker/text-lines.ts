import type { TextBlock, TextCharacter, TextLine } from '@platen/content';

/** A word, or several that must stay together. Lengths are in points along the line. */
export interface PlacedWord {
  readonly text: string;
  readonly start: number;
  readonly width: number;
}

/** A line as the text layer needs it: its baseline starts at (x, y) and runs at `angle` degrees, clockwise. */
export interface PlacedLine {
  readonly x: number;
  readonly y: number;
  readonly angle: number;
  readonly size: number;
  readonly words: readonly PlacedWord[];
}

function placeLine({ words, text }: TextLine): PlacedLine {
  const characters = words.flatMap((word) => word.characters);
  const { x, y, angle, size } = characters.reduce((largest, one) => (one.size > largest.size ? one : largest));
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const along = (px: number, py: number) => (px - x) * cos + (py - y) * sin;
  const extentOf = (run: readonly TextCharacter[]) => ({
    start: run.reduce((least, one) => Math.min(least, along(one.x, one.y)), Infinity),
    end: run.reduce(
      (most, { box }) => Math.max(most, along(cos < 0 ? box.x0 : box.x1, sin < 0 ? box.y0 : box.y1)),
      -Infinity,
    ),
  });
  const extents = words
    .filter((word) => word.characters.length > 0)
    .map((word) => ({ text: word.text, ...extentOf(word.characters) }));
  // The browser orders right-to-left text itself, so such a line goes to it whole.
  const isInOrder = extents.every((word, index) => index === 0 || word.start >= extents[index - 1].start);
  const pieces = isInOrder ? extents : [{ text, ...extentOf(characters) }];
  const origin = pieces[0].start;
  return {
    x: x + origin * cos,
    y: y + origin * sin,
    angle,
    size,
    words: pieces.flatMap(({ text, start, end }, index) => {
      const word = { text, start: start - origin, width: end - start };
      const next = pieces[index + 1];
      return next ? [word, { text: ' ', start: end - origin, width: Math.max(0, next.start - end) }] : [word];
    }),
  };
}

/** The lines of each block, in reading order. */
export function linesOf(blocks: readonly TextBlock[]): PlacedLine[][] {
  return blocks.map(({ lines }) => lines.map(placeLine));
}
