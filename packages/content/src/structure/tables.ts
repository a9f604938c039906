// What ruled and aligned tables share.
import { Rect } from '@platen/raster';
import { boxAround, type TextLine } from '../text/text-structure';
import { joinLines } from './lines';
import type { CellPlace, Table, TableCell } from './page-structure';

/** A cell that is being filled. */
export interface CellDraft extends CellPlace {
  readonly lines: TextLine[];
}

/** Something found on a page, with its place in reading order. */
export interface Found<Element> {
  readonly element: Element;
  readonly order: number;
}

/** The index of the interval between `edges` that holds `at`, or of the nearest one. */
export function slotAt(edges: readonly number[], at: number): number {
  let low = 0;
  for (let high = edges.length - 2; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (edges[middle] <= at) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The side, or the middle, that most of a column's texts share; undefined if that does not show. */
function sharedAlignment(texts: readonly Rect[]): TableCell['align'] | undefined {
  const agreeing = (measure: (box: Rect) => number) => {
    const values = texts.map(measure).sort((a, b) => a - b);
    return values.filter((value) => Math.abs(value - values[values.length >> 1]) < 1).length;
  };
  const votes = [
    ['left', agreeing((box) => box.x0)],
    ['right', agreeing((box) => box.x1)],
    ['center', agreeing((box) => (box.x0 + box.x1) / 2)],
  ] as const;
  const [best, next] = votes.toSorted((a, b) => b[1] - a[1]);
  return best[1] > next[1] ? best[0] : undefined;
}

function alignmentIn(box: Rect, text: Rect, ofColumn: TableCell['align'] | undefined): TableCell['align'] {
  const [before, after] = [text.x0 - box.x0, box.x1 - text.x1];
  if (Math.abs(before - after) < 1.5 && before > 4) return ofColumn ?? 'center';
  if (ofColumn && ofColumn !== 'center' && Math.max(before, after) < 4 * Math.min(before, after)) return ofColumn;
  return before > 2 * after && before > 4 ? 'right' : 'left';
}

export function tableOf(
  columnEdges: readonly number[],
  rowEdges: readonly number[],
  drafts: readonly CellDraft[],
  isRuled: boolean,
): Table {
  const texts: Rect[][] = columnEdges.map(() => []);
  for (const { column, columnSpan, lines } of drafts) {
    if (columnSpan === 1 && lines.length > 0) texts[column].push(boxAround(lines));
  }
  const alignments = texts.map(sharedAlignment);
  const boxOf = ({ row, column, rowSpan, columnSpan }: CellPlace) =>
    Rect.of(columnEdges[column], rowEdges[row], columnEdges[column + columnSpan], rowEdges[row + rowSpan]);
  const cells = drafts.map((draft): TableCell => {
    const { lines, column, columnSpan } = draft;
    const box = boxOf(draft);
    const ofColumn = columnSpan === 1 ? alignments[column] : undefined;
    const align = lines.length > 0 ? alignmentIn(box, boxAround(lines), ofColumn) : (ofColumn ?? 'left');
    return { ...draft, box, text: joinLines(lines), align };
  });
  const box = boxOf({ row: 0, column: 0, rowSpan: rowEdges.length - 1, columnSpan: columnEdges.length - 1 });
  return { kind: 'table', box, isRuled, columnEdges, rowEdges, cells };
}
