import { asList, asName } from '@platen/pdf-parser';
import { Matrix } from '@platen/raster';
import type { Sketch } from './sketch';

/** An ending reaches this many line widths from the end of its line. */
const REACH = 6;
const COS_30 = Math.sqrt(3) / 2;

const ARROW = [COS_30, 0.5, 0, 0, COS_30, -0.5];
const REVERSED_ARROW = [-COS_30, 0.5, 0, 0, -COS_30, -0.5];

/** The endings of ISO 32000 table 179, for a line that leaves the origin along the x axis. */
const ENDINGS = new Map([
  ['Square', { closed: true, points: [-0.5, -0.5, 0.5, -0.5, 0.5, 0.5, -0.5, 0.5] }],
  ['Diamond', { closed: true, points: [-0.5, 0, 0, -0.5, 0.5, 0, 0, 0.5] }],
  ['Circle', { closed: true, points: undefined }],
  ['OpenArrow', { closed: false, points: ARROW }],
  ['ClosedArrow', { closed: true, points: ARROW }],
  ['ROpenArrow', { closed: false, points: REVERSED_ARROW }],
  ['RClosedArrow', { closed: true, points: REVERSED_ARROW }],
  ['Butt', { closed: false, points: [0, -0.5, 0, 0.5] }],
  ['Slash', { closed: false, points: [-0.25, -COS_30 / 2, 0.25, COS_30 / 2] }],
]);

function drawEnding(sketch: Sketch, name: string | undefined, [x, y, towardX, towardY]: readonly number[]): void {
  const ending = ENDINGS.get(name ?? '');
  if (!ending) return;
  const { form, border } = sketch;
  const size = REACH * Math.max(border.width, 1);
  const angle = (Math.atan2(towardY - y, towardX - x) * 180) / Math.PI;
  form
    .save()
    .dash([])
    .transform(Matrix.rotation(angle).andThen(Matrix.translation(x, y)));
  if (ending.points) form.polyline(ending.points.map((value) => value * size));
  else form.ellipse(0, 0, size / 2);
  if (ending.closed) form.op('h');
  form.paint(ending.closed && sketch.fills, sketch.strokes).restore();
  sketch.include([x, y], size + border.width);
}

/** Strokes an open line through at least two points, with the endings that the annotation's /LE names. */
export function strokeWithEndings(sketch: Sketch, points: readonly number[]): void {
  const [first, last] = asList(sketch.annotation.raw('LE')).map(asName);
  const end = points.length & ~1;
  sketch.form.polyline(points).paint(false, sketch.strokes);
  sketch.include(points, sketch.border.width);
  drawEnding(sketch, first, points);
  drawEnding(sketch, last, [...points.slice(end - 2, end), ...points.slice(end - 4, end - 2)]);
}
