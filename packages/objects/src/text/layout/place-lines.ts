import { visualOrder } from '@platen/fonts/shaping';
import { Character, type RunStyle, type ShapedText } from '../shaping/shaped-text';
import type { LineItems } from './break-lines';
import type { LayoutOptions } from './options';

/** One line of a layout. Lengths are in points, before the layout's `matrix`. */
export interface TextLine {
  /** Where it starts in the text. */
  readonly start: number;
  /** Where the next one starts. */
  readonly end: number;
  readonly x: number;
  readonly width: number;
  readonly top: number;
  readonly baseline: number;
  readonly height: number;
}

/** A line, with what drawing it needs. The layout moves it to its place. */
export interface PlacedLine extends TextLine {
  x: number;
  top: number;
  baseline: number;
  readonly items: LineItems;
  /** The items from left to right, if that is not their logical order. */
  readonly order: readonly number[] | undefined;
  readonly isRightToLeft: boolean;
}

/** How much of the spare room lies before what is aligned. */
export const SHARES = { left: 0, top: 0, justify: 0, center: 0.5, right: 1, bottom: 1 };

/** Widens the spaces after the last tab, or where there are none, the gaps between ideographs. Returns the width. */
function justify(shaped: ShapedText, { first, last, width }: LineItems, room: number): number {
  const spaces: number[] = [];
  const ideographs: number[] = [];
  let from = last;
  while (from > first && shaped.codeAt(from - 1) !== Character.Tab) from--;
  while (from < last && shaped.codeAt(from) === Character.Space) from++;
  for (let item = from; item < last - 1; item++) {
    const code = shaped.codeAt(item);
    if (code === Character.Space) spaces.push(item);
    else if (code >= 0x2e80 && code < 0xa000) ideographs.push(item);
  }
  const gaps = spaces.length > 0 ? spaces : ideographs;
  if (gaps.length === 0 || room <= width) return width;
  for (const item of gaps) shaped.advances[item] += (room - width) / gaps.length;
  return room;
}

function orderOf(levels: Uint8Array, { starts }: ShapedText, { first, last }: LineItems): number[] {
  return visualOrder(starts.slice(first, last).map((start) => levels[start])).map((index) => first + index);
}

/** A paragraph runs from right to left if nothing in it is at level 0. */
function runsRightToLeft(shaped: ShapedText, lines: readonly LineItems[], from: number): boolean {
  const { levels } = shaped;
  if (!levels) return false;
  let to = from;
  while (!lines[to].endsParagraph) to++;
  const paragraph = levels.subarray(shaped.startOf(lines[from].first), shaped.startOf(lines[to].last));
  return lines[to].last > lines[from].first && !paragraph.includes(0);
}

/** How far the tallest fonts of a line reach above and below its baseline, and the gap that they want after it. */
function reachOf({ styles, length }: ShapedText, { first, next }: LineItems, base: RunStyle) {
  let above = 0;
  let below = 0;
  let gap = 0;
  let seen: RunStyle | undefined;
  for (let item = first; item < next || !seen; item++) {
    const style = length === 0 ? base : styles[Math.min(item, length - 1)];
    if (style === seen) continue;
    seen = style;
    const { ascent, descent, lineGap } = style.chain.metrics;
    above = Math.max(above, ascent * style.size);
    below = Math.max(below, -descent * style.size);
    gap = Math.max(gap, lineGap * style.size);
  }
  return { above, below, gap };
}

/** Stacks lines from the origin down, each aligned within `width`. `base` is the style of an empty text. */
export function placeLines(
  shaped: ShapedText,
  lines: readonly LineItems[],
  options: LayoutOptions,
  width: number,
  base: RunStyle,
): PlacedLine[] {
  const { align = 'left', lineHeight } = options;
  let top = 0;
  let isRightToLeft = false;
  const placed: PlacedLine[] = new Array(lines.length);
  for (let index = 0; index < lines.length; index++) {
    const items = lines[index];
    if (index === 0 || lines[index - 1].endsParagraph) isRightToLeft = runsRightToLeft(shaped, lines, index);
    const room = width - items.indent;
    const drawn = align === 'justify' && !items.endsParagraph ? justify(shaped, items, room) : items.width;
    const share = align === 'justify' && isRightToLeft ? 1 : SHARES[align];
    const { above, below, gap } = reachOf(shaped, items, base);
    const height = lineHeight ?? above + below + gap;
    placed[index] = {
      start: shaped.startOf(items.first),
      end: shaped.startOf(items.next),
      x: (isRightToLeft ? 0 : items.indent) + share * (room - drawn),
      width: drawn,
      top,
      baseline: top + (height * above) / (above + below + gap),
      height,
      items,
      order: shaped.levels && orderOf(shaped.levels, shaped, items),
      isRightToLeft,
    };
    top += height;
  }
  return placed;
}
