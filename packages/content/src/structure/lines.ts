// Measures of lines and words. They are taken in a frame turned with the text: `u` runs along the line, `v` across it.
import { Matrix, type Rect } from '@platen/raster';
import { boxAround, type TextCharacter, type TextLine, type TextWord } from '../text/text-structure';

/** A gap of this many ems is wider than a word space. */
export const PHRASE_GAP = 0.7;
/** What starts an item of a list, or a numbered heading. */
export const LIST_MARKER = /^([^\p{L}\p{N}]|\(?(\d{1,3}|\p{L}|[ivx]+)[.)]|\[\w+\]|\d{1,2}(\.\d{1,2})+\.?)$/u;

const LEADER = /^[.·…]+$/;
const UNSPACED = /[\u0e00-\u0eff\u2e80-\u9fff\uff00-\uffef]/;

/** A line with its measures. */
export interface Row {
  readonly line: TextLine;
  /** Its place in reading order. */
  readonly order: number;
  readonly angle: number;
  /** The size and the baseline that most of its characters have. */
  readonly size: number;
  readonly v: number;
  readonly u0: number;
  readonly u1: number;
  readonly isBold: boolean;
}

export const median = (values: readonly number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const charactersOf = (line: TextLine): TextCharacter[] => line.words.flatMap((word) => word.characters);

/** Whether a text is a number, an amount or a date. */
export const isNumeric = (text: string) => /\d/.test(text) && !/\p{L}{2}/u.test(text);

export function lineOf(words: readonly TextWord[]): TextLine {
  return { text: words.map((word) => word.text).join(' '), box: boxAround(words), words };
}

/** A box in the frame of text that runs at `angle`. */
export function turned(box: Rect, angle: number): Rect {
  return angle === 0 ? box : Matrix.rotation(-angle).applyToRect(box);
}

export function rowOf(line: TextLine, order: number): Row {
  const characters = charactersOf(line);
  const angle = (Math.round(characters[0].angle / 5) * 5) % 360;
  const { b, d } = Matrix.rotation(-angle);
  const { x0: u0, x1: u1 } = turned(line.box, angle);
  const size = median(characters.map((character) => character.size));
  const v = median(characters.map(({ x, y }) => b * x + d * y));
  const isBold = characters.filter(({ bold }) => bold).length >= 0.9 * characters.length;
  return { line, order, angle, size, v, u0, u1, isBold };
}

/** Splits a line wherever words are more than `gap` ems apart. The dots of a leader stay with what they follow. */
export function phrasesOf(line: TextLine, gap = PHRASE_GAP): TextLine[] {
  const groups: TextWord[][] = [];
  let last: Rect | undefined;
  for (const word of line.words) {
    const { size, angle } = word.characters[0];
    const box = turned(word.box, angle);
    const isApart = last && Math.max(box.x0 - last.x1, last.x0 - box.x1) > gap * size;
    if (!last || (isApart && !LEADER.test(word.text))) groups.push([]);
    groups[groups.length - 1].push(word);
    last = box;
  }
  return groups.length === 1 ? [line] : groups.map(lineOf);
}

/** What stands between two lines of one text. For `hyphen`, the last character of `above` is not part of the text. */
export function lineBreakBetween(above: TextLine, below: TextLine): 'space' | 'none' | 'hyphen' {
  if (/\p{L}[-\u2010]$/u.test(above.text)) return /^\p{Ll}/u.test(below.text) ? 'hyphen' : 'none';
  return UNSPACED.test(above.text.slice(-1)) && UNSPACED.test(below.text[0] ?? '') ? 'none' : 'space';
}

/** Lines as one text. */
export function joinLines(lines: readonly TextLine[]): string {
  const parts = lines.map((line, index) => {
    const join = index + 1 < lines.length ? lineBreakBetween(line, lines[index + 1]) : 'none';
    return join === 'hyphen' ? line.text.slice(0, -1) : join === 'space' ? `${line.text} ` : line.text;
  });
  return parts.join('');
}
