// What the box of a workbook, a text document or any other file shows.
import { type PageCanvas, typesetterOf } from '@platen/objects';
import { Rect } from '@platen/raster';
import { drawLabel, LINE, labelWidth } from './labels';
import type { Sheet } from './read-files';

const PADDING = 3;
const ROW_HEIGHT = LINE + PADDING;
const COLUMN_WIDTH = { least: 24, most: 180 };
const GRID_GRAY = [0.75];
const ICON_HEIGHT = 32;

/** The rows and columns that fit whole, each column as wide as its text. */
export function drawSheet(canvas: PageCanvas, box: Rect, sheet: Sheet): void {
  const rows = sheet.slice(0, Math.max(1, Math.floor(Rect.height(box) / ROW_HEIGHT)));
  const edges = [box.x0];
  for (let column = 0; column < (rows[0]?.length ?? 0) && edges[column] + COLUMN_WIDTH.least < box.x1; column++) {
    const widest = Math.max(COLUMN_WIDTH.least, ...rows.map((row) => labelWidth(canvas, row[column].text)));
    edges.push(Math.min(box.x1, edges[column] + Math.min(widest, COLUMN_WIDTH.most) + 2 * PADDING));
  }
  for (const [index, row] of rows.entries()) {
    const top = box.y0 + index * ROW_HEIGHT;
    for (const [column, { value, text }] of row.slice(0, edges.length - 1).entries()) {
      const [left, right] = [edges[column], edges[column + 1]];
      canvas
        .strokeColor(GRID_GRAY)
        .lineWidth(0.5)
        .rect(left, top, right - left, ROW_HEIGHT)
        .op('S');
      const room = Rect.of(left + PADDING, top, right - PADDING, top + ROW_HEIGHT);
      drawLabel(canvas, text, room, typeof value === 'string' ? 'left' : 'right');
    }
  }
}

/** The lines that fit, in the document's font. */
export function drawDocumentText(canvas: PageCanvas, box: Rect, text: string): void {
  const typesetter = typesetterOf(canvas.document);
  const layout = typesetter.layout(text, {
    font: typesetter.font(),
    box: Rect.expand(box, -PADDING),
    breakLongWords: true,
  });
  const fitting = layout.lines.filter(({ top, height }) => top + height <= box.y1).length;
  layout.draw(canvas, 0, Math.max(1, fitting));
}

/** A sheet of paper with a folded corner, above the file's name. */
export function drawIcon(canvas: PageCanvas, box: Rect, name: string): void {
  const height = Math.max(0, Math.min(ICON_HEIGHT, Rect.height(box) - LINE - 2 * PADDING));
  const [width, fold] = [0.75 * height, 0.25 * height];
  const [left, top] = [(box.x0 + box.x1 - width) / 2, (box.y0 + box.y1 - height - LINE - PADDING) / 2];
  const [right, bottom] = [left + width, top + height];
  canvas.fillColor([1]).strokeColor([0.35]).lineWidth(0.75);
  canvas.polyline([left, top, right - fold, top, right, top + fold, right, bottom, left, bottom]).op('b');
  canvas.polyline([right - fold, top, right - fold, top + fold, right, top + fold]).op('S');
  drawLabel(canvas, name, Rect.of(box.x0, bottom + PADDING, box.x1, bottom + PADDING + LINE), 'center');
}
