// Gathers lines into paragraphs. One ends where the look or the spacing changes, where a line stops although the next
// word would have fitted, or where the next line is indented or starts an item of a list.
import { boxAround } from '../text/text-structure';
import { joinLines, LIST_MARKER, median, phrasesOf, type Row, rowOf, turned } from './lines';
import type { Paragraph } from './page-structure';
import type { Found } from './tables';

// In ems.
/** Texts this far apart on one line, as in a running head, have nothing to do with each other. */
const WIDEST_GAP = 3;
const LONGEST_STEP = 1.75;
const SAME_EDGE = 0.3;
const USUAL_LINE_HEIGHT = 1.2;
/** The sizes from which text is a heading of level 1, 2 and 3, in body sizes. */
const HEADING_SIZES = [1.6, 1.3, 1.14];
const LONGEST_HEADING = 160;

const middleOf = ({ u0, u1 }: Row) => (u0 + u1) / 2;

function agree(rows: readonly Row[], measure: (row: Row) => number): boolean {
  return rows.every((row) => Math.abs(measure(row) - measure(rows[0])) < SAME_EDGE * row.size);
}

/** Whether `row` lies under the last of `rows`, in the same size and at the same distance as they keep. */
function follows(rows: readonly Row[], row: Row): boolean {
  const above = rows[rows.length - 1];
  const step = row.v - above.v;
  const longest = rows.length > 1 ? 1.2 * (above.v - rows[rows.length - 2].v) : LONGEST_STEP * row.size;
  const isAlike = row.angle === above.angle && Math.abs(Math.log(row.size / above.size)) < 0.08;
  return isAlike && step > 0.5 * row.size && step < longest && row.u0 < above.u1 && row.u1 > above.u0;
}

/** `end` is where the longest line of the block ends. */
function startsParagraph(rows: readonly Row[], row: Row, next: Row | undefined, end: number): boolean {
  const above = rows[rows.length - 1];
  const [word] = row.line.words;
  const { x0, x1 } = turned(word.box, row.angle);
  if (above.isBold !== row.isBold) return true;
  if (next && row.v - above.v > 1.2 * (next.v - row.v)) return true;
  if (agree([above, row], middleOf) && !agree([above, row], ({ u0 }) => u0)) return false;
  // Scripts without spaces have words as long as a line.
  if (end - above.u1 > Math.min(x1 - x0, 10 * row.size) + row.size) return true;
  const isItem = LIST_MARKER.test(word.text) && LIST_MARKER.test(rows[0].line.words[0].text);
  const isMoved = rows.length > 1 && !agree([above, row], ({ u0 }) => u0);
  const isFlushRight = agree([...rows, row], ({ u1 }) => u1) && !agree(rows.slice(-2), ({ u0 }) => u0);
  return isItem || (isMoved && !isFlushRight);
}

function alignmentOf(rows: readonly Row[]): Paragraph['align'] {
  if (rows.length === 1) return 'left';
  const isFlushLeft = agree(rows.length > 2 ? rows.slice(1) : rows, ({ u0 }) => u0);
  if (isFlushLeft) return rows.length > 2 && agree(rows.slice(0, -1), ({ u1 }) => u1) ? 'justify' : 'left';
  if (agree(rows, middleOf)) return 'center';
  return rows.length > 2 && agree(rows, ({ u1 }) => u1) ? 'right' : 'left';
}

function headingLevelOf(rows: readonly Row[], text: string, body: BodyStyle): number {
  if (rows.length > 3 || text.length > LONGEST_HEADING || !/\p{L}{2}/u.test(text)) return 0;
  const [{ size, isBold }] = rows;
  const level = 1 + HEADING_SIZES.findIndex((least) => size >= least * body.size);
  const standsOut = isBold && !body.isBold && size >= 0.95 * body.size && rows.length < 3;
  return level || (standsOut ? HEADING_SIZES.length : 0);
}

function paragraphOf(rows: readonly Row[], body: BodyStyle): Found<Paragraph> {
  const [first, second] = rows;
  const lines = rows.map(({ line }) => line);
  const text = joinLines(lines);
  const align = alignmentOf(rows);
  const element: Paragraph = {
    kind: 'paragraph',
    text,
    box: boxAround(lines),
    lines,
    headingLevel: headingLevelOf(rows, text, body),
    align,
    indent: second && (align === 'left' || align === 'justify') ? first.u0 - second.u0 : 0,
    lineHeight: second ? (rows[rows.length - 1].v - first.v) / (rows.length - 1) : USUAL_LINE_HEIGHT * first.size,
  };
  return { element, order: first.order };
}

/** Splits `rows` before each one for which `starts` holds. */
function splitBefore(rows: readonly Row[], starts: (open: Row[], row: Row, next: Row | undefined) => boolean): Row[][] {
  const groups: Row[][] = [];
  rows.forEach((row, index) => {
    const open = groups.at(-1);
    if (open && !starts(open, row, rows[index + 1])) open.push(row);
    else groups.push([row]);
  });
  return groups;
}

/** The look of most of a page's text. */
export interface BodyStyle {
  readonly size: number;
  readonly isBold: boolean;
}

export function bodyStyleOf(rows: readonly Row[]): BodyStyle {
  const byWord = rows.flatMap((row) => row.line.words.map(() => row));
  const isBold = byWord.filter((row) => row.isBold).length * 2 > byWord.length;
  return { size: median(byWord.map(({ size }) => size)) ?? 0, isBold };
}

export function findParagraphs(lines: readonly Row[], body: BodyStyle): Found<Paragraph>[] {
  const rows = lines.flatMap((row) => {
    const parts = phrasesOf(row.line, WIDEST_GAP);
    return parts.length === 1 ? row : parts.map((part) => rowOf(part, row.order));
  });
  return splitBefore(rows, (open, row) => !follows(open, row)).flatMap((block) => {
    const end = block.reduce((most, { u1 }) => Math.max(most, u1), -Infinity);
    return splitBefore(block, (open, row, next) => startsParagraph(open, row, next, end)).map((paragraph) =>
      paragraphOf(paragraph, body),
    );
  });
}
