import type { Dict } from '@platen/pdf-parser';
import { BLACK, rectOf } from '../style';
import type { Sketch } from './sketch';

// Text markup annotations (ISO 32000 12.5.6.10). Lengths are shares of the height of the marked line.

const YELLOW = [1, 1, 0];
const THICKNESS = 1 / 15;
const UNDERLINE_HEIGHT = 0.13;
const STRIKE_HEIGHT = 0.47;
const WAVE_HEIGHT = 1 / 7;
const MAX_WAVES = 2000;

/** The corners of marked text: top left, top right, bottom left, bottom right. */
type Quad = readonly number[];

/** The standard orders corners anticlockwise from the bottom left, but nearly all files order them as `Quad` does. */
function toQuad(corners: number[]): Quad {
  const [ax, ay, bx, by, cx, cy, dx, dy] = corners;
  return (bx - ax) * (dx - cx) + (by - ay) * (dy - cy) < 0 ? [dx, dy, cx, cy, ax, ay, bx, by] : corners;
}

function quadsOf(annotation: Dict): Quad[] {
  const points = annotation.numbers('QuadPoints') ?? [];
  const { x0, y0, x1, y1 } = rectOf(annotation);
  if (points.length < 8) return [[x0, y1, x1, y1, x0, y0, x1, y0]];
  return Array.from({ length: points.length >> 3 }, (_, i) => toQuad(points.slice(8 * i, 8 * i + 8)));
}

/** The point that is a share `along` the text and a share `up` it. */
function pointIn(quad: Quad, along: number, up: number): number[] {
  return [0, 1].map(
    (axis) => quad[4 + axis] + along * (quad[6 + axis] - quad[4 + axis]) + up * (quad[axis] - quad[4 + axis]),
  );
}

const heightOf = (quad: Quad) => Math.hypot(quad[0] - quad[4], quad[1] - quad[5]);

function strokeEachQuad(sketch: Sketch, lineIn: (quad: Quad) => number[]): void {
  const color = sketch.colorOr(BLACK);
  if (!color) return;
  sketch.form.strokeColor(color);
  for (const quad of quadsOf(sketch.annotation)) {
    const points = lineIn(quad);
    const width = heightOf(quad) * THICKNESS;
    sketch.form.lineWidth(width).polyline(points).op('S');
    sketch.include(points, width / 2);
  }
}

/** All the quadrilaterals are one path, so that where they overlap is no darker. */
export function drawHighlight(sketch: Sketch): void {
  const color = sketch.colorOr(YELLOW);
  if (!color) return;
  sketch.form.fillColor(color);
  for (const quad of quadsOf(sketch.annotation)) {
    sketch.form.polyline([...quad.slice(0, 4), ...quad.slice(6), ...quad.slice(4, 6)]).op('h');
    sketch.include(quad, 0);
  }
  sketch.form.op('f');
}

export function drawUnderline(sketch: Sketch): void {
  strokeEachQuad(sketch, (quad) => [0, 1].flatMap((along) => pointIn(quad, along, UNDERLINE_HEIGHT)));
}

export function drawStrikeOut(sketch: Sketch): void {
  strokeEachQuad(sketch, (quad) => [0, 1].flatMap((along) => pointIn(quad, along, STRIKE_HEIGHT)));
}

export function drawSquiggly(sketch: Sketch): void {
  strokeEachQuad(sketch, (quad) => {
    const length = Math.hypot(quad[6] - quad[4], quad[7] - quad[5]);
    const slopes = Math.min(Math.round(length / (heightOf(quad) * WAVE_HEIGHT)), MAX_WAVES) || 1;
    return Array.from({ length: slopes + 1 }, (_, i) => pointIn(quad, i / slopes, (i & 1) * WAVE_HEIGHT)).flat();
  });
}
