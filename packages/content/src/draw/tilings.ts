// Tiling patterns (ISO 32000-2, 8.7.3).
//
// One period of the pattern is drawn on a whole number of pixels, with every cell that reaches into it, and that tile
// is repeated. It meets itself exactly, so there are no seams at any scale or angle. Cells that are too big for that,
// or of which only one shows, are drawn in place instead.
import { type Canvas, type Compositing, Matrix, Rect } from '@platen/raster';
import type { TilingPaint } from '../device';
import type { Drawing, Tile } from './drawing';
import { asOneMark, thenPopClip } from './scopes';
import { pathOf } from './shadings';

const MAX_TILE_SIDE = 4096;
const MAX_TILE_PIXELS = 2 ** 22;
/** A smaller tile is interpolated, since dropping or doubling a row of it would show. */
const MIN_CRISP_SIDE = 8;
/** The most cells that are drawn in place. */
const MAX_CELLS = 256;
/** Cells that overlap one period count if they are within this many steps of it. */
const MAX_OVERLAP = 6;
const NOISE = 1e-6;

/** The columns and rows of the cells that reach into `area`, with x1 and y1 just past the last. */
function cellsOver({ bbox, xStep, yStep }: TilingPaint, area: Rect): Rect {
  return Rect.of(
    Math.floor((area.x0 - bbox.x1) / xStep + NOISE) + 1,
    Math.floor((area.y0 - bbox.y1) / yStep + NOISE) + 1,
    Math.ceil((area.x1 - bbox.x0) / xStep - NOISE),
    Math.ceil((area.y1 - bbox.y0) / yStep - NOISE),
  );
}

function drawCells(drawing: Drawing, canvas: Canvas, paint: TilingPaint, matrix: Matrix, cells: Rect): void {
  const device = drawing.deviceFor(canvas);
  const outline = pathOf(paint.bbox);
  const columns = Rect.width(cells);
  for (let i = 0; i < columns * Rect.height(cells); i++) {
    const x = (cells.x0 + (i % columns)) * paint.xStep;
    const y = (cells.y0 + Math.floor(i / columns)) * paint.yStep;
    const placement = Matrix.translation(x, y).andThen(matrix);
    canvas.clipPath(outline, placement);
    thenPopClip(canvas, () => {
      if (!Rect.isEmpty(canvas.clipBounds)) paint.paintCell(device, placement, canvas.clipBounds);
    });
  }
}

/** The period that is drawn. A box of many steps is usually a careless one, around marks that are near the origin. */
function periodOf({ bbox, xStep, yStep }: TilingPaint): Rect {
  const start = (low: number, high: number, step: number) =>
    high - low <= step * MAX_OVERLAP ? low : Math.max(low, Math.min(0, high - step));
  const x = start(bbox.x0, bbox.x1, xStep);
  const y = start(bbox.y0, bbox.y1, yStep);
  return Rect.of(x, y, x + xStep, y + yStep);
}

function drawRepeated(drawing: Drawing, canvas: Canvas, paint: TilingPaint, size: Rect, how: Compositing): void {
  const { stream, tint, matrix } = paint;
  const fit = Math.min(1, Math.sqrt(MAX_TILE_PIXELS / (size.x1 * size.y1)));
  const sideFor = (length: number) => Math.min(Math.round(length * fit) || 1, MAX_TILE_SIDE);
  const width = sideFor(size.x1);
  const height = sideFor(size.y1);
  const period = periodOf(paint);
  const toTile = Matrix.translation(-period.x0, -period.y0).andThen(
    Matrix.scaling(width / paint.xStep, height / paint.yStep),
  );
  let tile: Tile | undefined = drawing.tiles.get(stream);
  if (tile?.width !== width || tile.height !== height || tile.tint !== tint) {
    const nearby = Rect.of(-MAX_OVERLAP, -MAX_OVERLAP, MAX_OVERLAP, MAX_OVERLAP);
    const cells = Rect.intersect(cellsOver(paint, period), nearby);
    const pixels = drawing.rasterizer.render(Rect.of(0, 0, width, height), undefined, (cell) =>
      drawCells(drawing, cell, paint, toTile, cells),
    );
    tile = { ...pixels, tint };
    drawing.tiles.set(stream, tile, tile.data.length + 256);
  }
  const placement = toTile.invert()?.andThen(matrix);
  const smooth = !matrix.isRectilinear || Math.min(width, height) < MIN_CRISP_SIDE;
  if (placement) canvas.drawTiles(tile, placement, { ...how, smooth });
}

/** Covers the clip with a tiling pattern. */
export function drawTiling(drawing: Drawing, canvas: Canvas, paint: TilingPaint, how: Compositing): void {
  const { matrix } = paint;
  const { clipBounds } = canvas;
  // The clip's box was rounded outwards, and may just touch the cells around the one that is meant.
  const inset = Math.min(1, Rect.width(clipBounds) / 4, Rect.height(clipBounds) / 4);
  const area = matrix.invert()?.applyToRect(Rect.expand(clipBounds, -inset));
  if (!area || Rect.isEmpty(clipBounds)) return;
  const cells = cellsOver(paint, area);
  const count = Rect.area(cells);
  const width = Math.hypot(matrix.a, matrix.b) * paint.xStep;
  const height = Math.hypot(matrix.c, matrix.d) * paint.yStep;
  const isBig = width * height > MAX_TILE_PIXELS || Math.max(width, height) > MAX_TILE_SIDE;
  if (count <= (isBig ? MAX_CELLS : 1)) asOneMark(canvas, how, () => drawCells(drawing, canvas, paint, matrix, cells));
  else if (count > 0) drawRepeated(drawing, canvas, paint, Rect.of(0, 0, width, height), how);
}
