// Tables as Table objects, which grow with their text and continue over pages.
import { type DesignObject, type EditableDocument, formatFont, TypeId } from '@platen/objects';
import { type FlowRow, type FlowTable, textOfParagraph } from '../flow';
import { type Cursor, fits } from './pager';
import { ALIGNMENTS } from './paragraphs';

type FlowCell = FlowRow['cells'][number];

/** A cell with the slots that it covers, from 0. */
interface PlacedCell {
  readonly cell: FlowCell;
  readonly row: number;
  readonly column: number;
  rowSpan: number;
  columnSpan: number;
}

/** In points. */
const SAME_EDGE = 0.9;
const LEAST_ROOM = 30;
const BORDER_WIDTH = 0.5;
const TEXT_DATA = 1;

/** Each row has its own edges, so the columns are those of all rows together. */
function columnEdgesOf(rows: readonly FlowRow[]): number[] {
  const all = new Set(rows.flatMap(({ left, cells }) => [left, ...cells.map((cell) => cell.right)]));
  const edges: number[] = [];
  for (const edge of [...all].sort((a, b) => a - b)) {
    if (edges.length === 0 || edge - edges[edges.length - 1] > SAME_EDGE) edges.push(edge);
  }
  return edges;
}

function placeCells(rows: readonly FlowRow[], edges: readonly number[]): PlacedCell[] {
  const columnAt = (x: number) => edges.findLastIndex((edge) => edge <= x);
  const placed: PlacedCell[] = [];
  const lowest = new Map<number, PlacedCell>();
  rows.forEach(({ left, cells }, row) => {
    let column = columnAt(left);
    for (const cell of cells) {
      const columnSpan = columnAt(cell.right) - column;
      const [above, last] = [lowest.get(column), placed.at(-1)];
      if (cell.joins === 'above' && above?.columnSpan === columnSpan && above.row + above.rowSpan === row) {
        above.rowSpan++;
      } else if (cell.joins === 'left' && last?.row === row && last.column + last.columnSpan === column) {
        last.columnSpan += columnSpan;
      } else {
        const own = { cell, row, column, rowSpan: 1, columnSpan };
        placed.push(own);
        lowest.set(column, own);
      }
      column += columnSpan;
    }
  });
  return placed;
}

/** A cell has one style, which is that of most of its text. */
function fill(target: DesignObject, { cell, rowSpan, columnSpan }: PlacedCell): void {
  const { paragraphs, background, hasBorder } = cell;
  const { style } = paragraphs.flatMap(({ runs }) => runs).reduce((a, b) => (b.text.length > a.text.length ? b : a));
  target.setAll({
    rowSpan,
    columnSpan,
    dataType: TEXT_DATA,
    font: formatFont(style.font),
    textColor: style.color,
    backColor: background,
    horzAlign: ALIGNMENTS[paragraphs[0].format.align],
    borderWidth: hasBorder ? BORDER_WIDTH : 0,
    text: paragraphs.map(textOfParagraph).join('\n').trimEnd(),
  });
  // Imported text that starts with "=" is no formula.
  (target as DesignObject<{ isLiteral: boolean }>).store('isLiteral', true);
}

/** Adds a table at the cursor. Returns how many more pages it takes, and where it ends on the last. */
export function addTable(
  document: EditableDocument,
  { rows }: FlowTable,
  cursor: Cursor,
): { pages: number; y: number } {
  if (!fits(cursor, LEAST_ROOM)) cursor.turnPage();
  const edges = columnEdgesOf(rows);
  const width = edges[edges.length - 1] - edges[0];
  // A table may reach into the margins, but one that would leave the paper is narrowed to fit between them.
  const staysOnPaper = cursor.left + edges[0] + width <= document.page(cursor.pageIndex).pdf.width;
  const scale = staysOnPaper ? 1 : Math.min(1, (cursor.right - cursor.left) / width);
  const left = staysOnPaper ? cursor.left + edges[0] : cursor.left;
  const right = left + scale * width;
  const table = document.objects.create(TypeId.Table, cursor.pageIndex);
  table.setAll({ left, top: cursor.y, right, bottom: cursor.y + 1, rows: rows.length, columns: edges.length - 1 });
  const cellAt = (row: number, column: number) => table.child('cells', [row + 1, column + 1]) as DesignObject;
  edges.slice(1).forEach((edge, column) => {
    cellAt(0, column).set('width', scale * (edge - edges[column]));
  });
  for (const placed of placeCells(rows, edges)) fill(cellAt(placed.row, placed.column), placed);
  // The cursor adds the pages, so that they are like the others and the flow can go on under the table's end.
  document.spans.adopt(table);
  const pages = (table.type.span?.(table) ?? 1) - 1;
  return { pages, y: table.type.inkBounds?.(table, pages).y1 ?? cursor.y };
}
