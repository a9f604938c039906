import { asNumbers } from '@platen/pdf-parser';
import { Rect } from '@platen/raster';
import { addEllipse, addRect, BLACK, innerRectOf, rectOf, strokeFrame } from '../style';
import { strokeWithEndings } from './line-endings';
import type { Sketch } from './sketch';

/** Link (ISO 32000 12.5.6.5). */
export function drawLink(sketch: Sketch): void {
  const color = sketch.colorOr(BLACK);
  if (color && sketch.border.width > 0) strokeFrame(sketch.form, rectOf(sketch.annotation), sketch.border, color);
}

/** Square and Circle (12.5.6.8). */
export function drawBoxedShape(sketch: Sketch): void {
  const { annotation, form, border } = sketch;
  sketch.usePen();
  const addShape = annotation.name('Subtype') === 'Circle' ? addEllipse : addRect;
  addShape(form, Rect.expand(innerRectOf(annotation), -border.width / 2)).paint(sketch.fills, sketch.strokes);
}

/** Line (12.5.6.7). Leader lines move it sideways from the points that it measures between. */
export function drawLine(sketch: Sketch): void {
  const { annotation, form } = sketch;
  const [x0, y0, x1, y1] = annotation.numbers('L') ?? [];
  if (y1 === undefined) return;
  sketch.usePen();
  const length = Math.hypot(x1 - x0, y1 - y0) || 1;
  const aside = (x: number, y: number, by: number) => [x - (by * (y1 - y0)) / length, y + (by * (x1 - x0)) / length];
  const leader = annotation.number('LL') ?? 0;
  if (leader !== 0) {
    const from = Math.sign(leader) * (annotation.number('LLO') ?? 0);
    const to = leader + Math.sign(leader) * (annotation.number('LLE') ?? 0);
    for (const [x, y] of [
      [x0, y0],
      [x1, y1],
    ]) {
      const points = [...aside(x, y, from), ...aside(x, y, to)];
      form.polyline(points).paint(false, sketch.strokes);
      sketch.include(points, sketch.border.width);
    }
  }
  strokeWithEndings(sketch, [...aside(x0, y0, leader), ...aside(x1, y1, leader)]);
}

/** Polygon and PolyLine (12.5.6.9). */
export function drawPolygon(sketch: Sketch): void {
  const points = sketch.annotation.numbers('Vertices') ?? [];
  if (points.length < 4) return;
  sketch.usePen();
  if (sketch.annotation.name('Subtype') === 'PolyLine') strokeWithEndings(sketch, points);
  else {
    sketch.form.polyline(points).op('h').paint(sketch.fills, sketch.strokes);
    sketch.include(points, sketch.border.width);
  }
}

/** Ink (12.5.6.13). A stroke of one point is a dot. */
export function drawInk(sketch: Sketch): void {
  const strokes = (sketch.annotation.array('InkList') ?? [])
    .map((stroke) => asNumbers(stroke) ?? [])
    .filter((points) => points.length >= 2);
  if (strokes.length === 0) return;
  sketch.usePen();
  sketch.form.op('1 J 1 j');
  for (const points of strokes) {
    sketch.form.polyline(points);
    if (points.length < 4) sketch.form.lineTo(points[0], points[1]);
    sketch.include(points, sketch.border.width / 2);
  }
  sketch.form.paint(false, sketch.strokes);
}

/** Caret (12.5.6.11). */
export function drawCaret(sketch: Sketch): void {
  const { x0, y0, x1, y1 } = innerRectOf(sketch.annotation);
  const [x, y] = [(x0 + x1) / 2, (y0 + y1) / 2];
  sketch.form
    .fillColor(sketch.color ?? BLACK)
    .moveTo(x0, y0)
    .curveTo(x, y0, x, y, x, y1)
    .curveTo(x, y, x, y0, x1, y0)
    .op('f');
}
