import { Matrix, Rect } from '@platen/raster';
import { rgbOf, TRANSPARENT } from '../attributes/color';
import { addLink } from '../compose/links';
import type { PageCanvas } from '../compose/page-canvas';
import { Mode } from '../document/mode';
import { fillBox } from '../types/paint';
import type { Cell, Table } from './attributes';
import { drawCellText, hasTitleOnTop, layOutCellText, layOutTitle } from './cell-text';
import { type Band, TableLayout } from './table-layout';

const ALL_SIDES = { horzBorders: 3, vertBorders: 3 };
/** Projecting caps close the corners of borders that are drawn side by side. */
const PROJECTING_CAP = 2;

/** A cell, or as much of a merged one as a band shows. */
interface Placed {
  readonly cell: Cell | undefined;
  readonly box: Rect;
  /** Whether its text is on this page, and not on an earlier one. */
  readonly begins: boolean;
}

function placeCells(layout: TableLayout, band: Band): Placed[] {
  const { grid } = layout;
  const tops = layout.topsOf(band);
  const placed: Placed[] = [];
  for (let row = band.row; row < band.endRow; row++) {
    for (let column = 0; column < grid.columns.count; ) {
      const area = grid.areaAt(row, column);
      const begins = area.row === row;
      if (begins || row === band.row) {
        placed.push({ cell: grid.cellAt(area.row, area.column), box: layout.boxOf(area, band, tops), begins });
      }
      column = area.endColumn;
    }
  }
  return placed;
}

function fillCells(canvas: PageCanvas, placed: readonly Placed[]): void {
  const { document, output } = canvas;
  const isAtScreen = output.purpose === 'view' && document.mode === Mode.Run;
  const editColor = isAtScreen ? document.properties.values.editBackColor : TRANSPARENT;
  for (const { cell, box } of placed) {
    const isMarked = editColor !== TRANSPARENT && cell?.values.editable !== false;
    fillBox(canvas, box, isMarked ? editColor : (cell?.values.backColor ?? TRANSPARENT));
  }
}

/** Lines that run the same way. The sides of neighbouring cells become one, so each rule is drawn once and whole. */
class Rules {
  readonly all: { readonly at: number; readonly from: number; to: number }[] = [];
  private readonly latest = new Map<number, Rules['all'][number]>();

  add(at: number, from: number, to: number): void {
    const last = this.latest.get(at);
    if (last && from >= last.from && from <= last.to) last.to = Math.max(last.to, to);
    else this.latest.set(at, this.all[this.all.push({ at, from, to }) - 1]);
  }
}

function stroke(canvas: PageCanvas, color: number, width: number, cells: readonly Placed[]): void {
  if (width === 0 || color === TRANSPARENT || cells.length === 0) return;
  canvas.strokeColor(rgbOf(color)).lineWidth(width);
  const [level, upright] = [new Rules(), new Rules()];
  for (const { cell, box } of cells) {
    const { horzBorders, vertBorders } = cell?.values ?? ALL_SIDES;
    if (horzBorders & 1) level.add(box.y0, box.x0, box.x1);
    if (horzBorders & 2) level.add(box.y1, box.x0, box.x1);
    if (vertBorders & 1) upright.add(box.x0, box.y0, box.y1);
    if (vertBorders & 2) upright.add(box.x1, box.y0, box.y1);
  }
  for (const { at, from, to } of level.all) canvas.moveTo(from, at).lineTo(to, at);
  for (const { at, from, to } of upright.all) canvas.moveTo(at, from).lineTo(at, to);
  canvas.op('S');
}

/** The table's own lines come first, so that a cell's border shows over its neighbours'. */
function strokeCells(canvas: PageCanvas, table: Table, placed: readonly Placed[], outline: Rect): void {
  const { borderColor, borderWidth } = table.values;
  const plain: Placed[] = [{ cell: undefined, box: outline, begins: true }];
  const own: [Cell, Placed][] = [];
  for (const item of placed) {
    const { cell } = item;
    if (cell?.values.horzBorders === 0 && cell.values.vertBorders === 0) continue;
    if (cell?.values.borderWidth || cell?.values.borderColor) own.push([cell, item]);
    else plain.push(item);
  }
  canvas.save().number(PROJECTING_CAP).op('J');
  stroke(canvas, borderColor, borderWidth, plain);
  for (const [{ values }, item] of own) stroke(canvas, values.borderColor, values.borderWidth || borderWidth, [item]);
  canvas.restore();
}

/** One page of a cell in a row that is taller than a page: the lines that begin within its slice. */
function drawSlice(canvas: PageCanvas, cell: Cell, box: Rect, layout: TableLayout, { row, slice }: Band): void {
  const { sliceHeight, heights } = layout.pages;
  const isTitlePage = hasTitleOnTop(cell) ? slice === 0 : (slice + 1) * sliceHeight >= heights[row];
  if (isTitlePage) layOutTitle(cell, box)?.draw(canvas);
  const text = layOutCellText(cell, Rect.of(box.x0, box.y0, box.x1, box.y0 + heights[row]));
  if (!text) return;
  const linesBefore = (page: number) => {
    if (page === 0) return 0;
    return cell.values.vertical
      ? text.lines.length
      : text.lines.filter(({ top }) => top < box.y0 + page * sliceHeight).length;
  };
  const [from, to] = [linesBefore(slice), linesBefore(slice + 1)];
  if (from === to) return;
  text.draw(canvas.save().transform(Matrix.translation(0, -slice * sliceHeight)), from, to);
  canvas.restore();
}

function drawContent(canvas: PageCanvas, cell: Cell, box: Rect, layout: TableLayout, band: Band): void {
  if (cell.values.hyperlink) addLink(canvas, box, cell.values.hyperlink);
  if (band.slice >= 0) {
    drawSlice(canvas, cell, box, layout, band);
    return;
  }
  const isOnTop = hasTitleOnTop(cell);
  if (isOnTop) layOutTitle(cell, box)?.draw(canvas);
  if (band.titleStrip > 0) return;
  drawCellText(cell, canvas, box);
  if (!isOnTop) layOutTitle(cell, box)?.draw(canvas);
}

/** The box around what one page shows of a table; undefined if that is nothing. */
export function outlineOn(layout: TableLayout, sheet: number): Rect | undefined {
  const bands = layout.bandsOn(sheet);
  const last = bands.at(-1);
  if (!last || last.row === last.endRow) return undefined;
  const { edges } = layout;
  return Rect.of(edges[0], bands[0].top, edges[edges.length - 1], layout.topsOf(last)[last.endRow - last.row]);
}

/** Draws one page of a table. */
export function drawTable(table: Table, canvas: PageCanvas, sheet: number): void {
  const layout = TableLayout.of(table);
  const outline = outlineOn(layout, sheet);
  if (!outline) return;
  const bands = layout.bandsOn(sheet);
  const cellsOfBands = bands.map((band) => placeCells(layout, band));
  const placed = ([] as Placed[]).concat(...cellsOfBands);
  fillBox(canvas, outline, table.values.backColor);
  fillCells(canvas, placed);
  strokeCells(canvas, table, placed, outline);
  for (const [index, band] of bands.entries()) {
    for (const { cell, box, begins } of cellsOfBands[index]) {
      if (cell && begins) drawContent(canvas, cell, box, layout, band);
    }
  }
}
