import { isLineEnd, type ShapedText } from '../shaping/shaped-text';
import type { PlacedLine } from './place-lines';

/** The stretch of a line that some characters cover. */
export interface Cell {
  readonly start: number;
  readonly end: number;
  /** The x of the side where it starts, which is its right if it runs from right to left. */
  readonly from: number;
  to: number;
}

const LETTERS = /^\p{L}+$/u;

/** The letters of a Latin ligature share its width. */
function splitLigature(cell: Cell, text: string): Cell[] {
  const letters = text.slice(cell.start, cell.end);
  if (letters.length < 2 || letters > '\u024f' || !LETTERS.test(letters)) return [cell];
  const edge = (index: number) => cell.from + ((cell.to - cell.from) * index) / letters.length;
  return Array.from(letters, (_, i) => ({
    start: cell.start + i,
    end: cell.start + i + 1,
    from: edge(i),
    to: edge(i + 1),
  }));
}

/** The cells of a line in logical order, with the spaces that hang past its end. */
export function cellsOf(shaped: ShapedText, line: PlacedLine): Cell[] {
  const { first, last, next } = line.items;
  const { advances, starts, levels } = shaped;
  const lefts = new Map<number, number>();
  let pen = line.x;
  for (let index = 0; index < last - first; index++) {
    const item = line.order?.[index] ?? first + index;
    lefts.set(item, pen);
    pen += advances[item];
  }
  if (line.isRightToLeft) pen = line.x;
  const cells: Cell[] = [];
  for (let item = first; item < next && !isLineEnd(shaped.codeAt(item)); item++) {
    const isBackward = item < last ? ((levels?.[starts[item]] ?? 0) & 1) === 1 : line.isRightToLeft;
    const left = lefts.get(item);
    const from = left === undefined ? pen : isBackward ? left + advances[item] : left;
    const to = from + (isBackward ? -advances[item] : advances[item]);
    if (left === undefined) pen = to;
    const cluster = cells.at(-1)?.start === starts[item] ? cells.pop() : undefined;
    cells.push({ start: starts[item], end: shaped.startOf(item + 1), from: cluster?.from ?? from, to });
  }
  return cells.flatMap((cell) => splitLigature(cell, shaped.text));
}
