// Breaks letters into lines and places them.
//
// After an edit, only the lines from the one before it are set again, and only until a line starts with the letter
// that it started with before. So the rest of a paragraph keeps its maker's breaks and spacing, and its operators.
import type { Alignment } from '../../text/layout/options';
import { SHARES } from '../../text/layout/place-lines';
import { isSpace, type Letter, positionOf, type Style } from './letter';

/** How a text fills its box. */
export interface Flow {
  readonly wraps: boolean;
  readonly align: Alignment;
  readonly indent: number;
  readonly lineHeight: number;
  /** The room that stays free before and after each line. */
  readonly insets: readonly [before: number, after: number];
}

/** Where a text is set, along the axes of `style`. */
export interface Measure {
  readonly style: Style;
  readonly start: number;
  readonly end: number;
  readonly baseline: number;
}

/** A line that is this much too long, in points, still fits: boxes are rounded. */
const SLACK = 0.2;
const BREAKS_AFTER = /[-\u2013\u2014\u2e80-\u9fff\uff00-\uffef]$/;

const advanceOf = (letter: Letter) => (letter.role === 'hyphen' ? 0 : letter.advance);

/** Where the line that begins at `start` ends. */
function endOfLine(letters: readonly Letter[], start: number, room: number): number {
  let pen = 0;
  let lastChance = 0;
  let mayBreak = false;
  for (let index = start; index < letters.length; index++) {
    const letter = letters[index];
    if (letter.role === 'break') return index + 1;
    const fits = pen + letter.width <= room + SLACK;
    if (letter.role === 'hyphen') mayBreak = fits;
    else if (isSpace(letter)) mayBreak = true;
    else if (letter.text !== '') {
      if (mayBreak) lastChance = index;
      if (!fits && lastChance > 0) return lastChance;
      mayBreak = BREAKS_AFTER.test(letter.text);
    }
    pen += advanceOf(letter);
  }
  return letters.length;
}

function placeLine(line: readonly Letter[], measure: Measure, align: Alignment, isLast: boolean): Letter[] {
  const { style, start, end, baseline } = measure;
  const last = line.findLastIndex((letter) => !isSpace(letter));
  const inner = line.slice(0, Math.max(0, last));
  const spare = end - start - inner.reduce((sum, letter) => sum + advanceOf(letter), line[last]?.width ?? 0);
  const gaps = align === 'justify' && !isLast ? inner.filter(({ text }) => text === ' ').length : 0;
  const widening = gaps > 0 && spare > 0 ? spare / gaps : 0;
  let pen = start + SHARES[align] * spare;
  return line.map((letter, index) => {
    const place = style.axes.apply(pen, baseline + letter.rise);
    pen += advanceOf(letter) + (letter.text === ' ' ? widening : 0);
    return { ...letter, ...place, startsLine: index === 0, isHidden: letter.role === 'hyphen' && index !== last };
  });
}

/** Sets `letters` in `measure`. Those before `from`, and those from `to` on, are where they were set before. */
export function arrange(
  letters: readonly Letter[],
  measure: Measure,
  flow: Flow,
  from = 0,
  to = letters.length,
): Letter[] {
  const baselineOf = (letter: Letter) => positionOf(letter, measure.style).y - letter.rise;
  // The changed word may now fit on the line before.
  const wordStart = letters.findLastIndex((letter, index) => index < from && isSpace(letter));
  let start = Math.max(
    0,
    letters.findLastIndex((letter, index) => index <= wordStart && letter.startsLine),
  );
  let baseline = start > 0 ? baselineOf(letters[start]) : measure.baseline;
  const lines = [letters.slice(0, start)];
  for (; start < letters.length; baseline += flow.lineHeight) {
    const first = letters[start];
    if (start > 0 && start >= to && first.startsLine && Math.abs(baselineOf(first) - baseline) < flow.lineHeight / 10)
      break;
    const indent = start === 0 || letters[start - 1].text === '\n' ? flow.indent : 0;
    const line = { ...measure, start: measure.start + indent, baseline };
    const end = endOfLine(letters, start, flow.wraps ? line.end - line.start : Infinity);
    const isLast = end === letters.length || letters[end - 1].role === 'break';
    lines.push(placeLine(letters.slice(start, end), line, flow.align, isLast));
    start = end;
  }
  return [...lines.flat(), ...letters.slice(start)];
}
