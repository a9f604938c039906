// What a host's type draws, as plain data. Design data keeps it, so the object shows where its type is not registered.

import { Rect } from '@platen/raster';
import type { Json } from '../attributes/attribute';
import { rgbOf, TRANSPARENT } from '../attributes/color';
import { parseFont } from '../attributes/font-spec';
import type { PageCanvas } from '../compose/page-canvas';
import { ALIGNMENTS, VERTICAL_ALIGNMENTS } from '../text/layout/options';
import { Typesetter } from '../text/typesetter';

/** One step of a drawing, in points from the top left of the object's box. A path is kept until `path` starts another. */
export type Stroke =
  | readonly ['path']
  | readonly ['move' | 'line', x: number, y: number]
  | readonly ['curve', x1: number, y1: number, x2: number, y2: number, x: number, y: number]
  | readonly ['rect' | 'ellipse', x: number, y: number, width: number, height: number]
  | readonly ['close']
  | readonly ['fill', color: number]
  | readonly ['stroke', color: number, width: number]
  | readonly [
      'text',
      x: number,
      y: number,
      width: number,
      height: number,
      color: number,
      horz: number,
      vert: number,
      text: string,
      font: string,
    ];

const PATH_STEPS = new Set<unknown>(['move', 'line', 'curve', 'rect', 'ellipse', 'close']);

function addToPath(canvas: PageCanvas, step: readonly Json[], isFirst: boolean): void {
  const [, a, b, c, d, e, f] = step.map(Number);
  const [kind] = step;
  if (kind === 'rect') canvas.rect(a, b, c, d);
  else if (kind === 'ellipse') canvas.ellipse(a + c / 2, b + d / 2, c / 2, d / 2);
  else if (kind === 'move' || isFirst) canvas.moveTo(a, b);
  if (kind === 'line') canvas.lineTo(a, b);
  else if (kind === 'curve') canvas.curveTo(a, b, c, d, e, f);
  else if (kind === 'close') canvas.op('h');
}

function paintText(canvas: PageCanvas, step: readonly Json[]): void {
  const [, x, y, width, height, color, horz, vert] = step.map((item) => Number(item) || 0);
  const { document } = canvas;
  const font = parseFont(String(step[9]), parseFont(document.properties.values.defaultFont));
  const box = Rect.of(x, y, x + width, y + height);
  const options = { font, color, box, align: ALIGNMENTS[horz - 1], verticalAlign: VERTICAL_ALIGNMENTS[vert - 1] };
  document.service(Typesetter).layout(String(step[8]), options).draw(canvas);
}

/** Draws strokes. They may come from a file, so a step of another shape draws nothing. */
export function playSketch(canvas: PageCanvas, strokes: readonly Json[]): void {
  let path: (readonly Json[])[] = [];
  for (const step of strokes) {
    if (!Array.isArray(step)) continue;
    const [kind, color, width] = step;
    if (kind === 'path') path = [];
    else if (kind === 'text') paintText(canvas, step);
    else if (PATH_STEPS.has(kind)) path.push(step);
    else if ((kind === 'fill' || kind === 'stroke') && color !== TRANSPARENT && path.length > 0) {
      if (kind === 'fill') canvas.fillColor(rgbOf(Number(color)));
      else canvas.strokeColor(rgbOf(Number(color))).lineWidth(Math.abs(Number(width)));
      for (const [index, part] of path.entries()) addToPath(canvas, part, index === 0);
      canvas.op(kind === 'fill' ? 'f' : 'S');
    }
  }
}
