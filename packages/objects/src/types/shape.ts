// What Frame and Polygon share: a path that is filled, hatched and stroked.
import type { ContentBuilder } from '@platen/content';
import { Rect } from '@platen/raster';
import type { ValuesOf } from '../attributes/attribute';
import { rgbOf, TRANSPARENT } from '../attributes/color';
import { ALIGN, FILL, SPACING, STROKE, TEXT } from '../attributes/groups';
import type { CommonValues } from '../model/object-type';
import { setPen } from './paint';

export const SHAPE = { ...TEXT, ...ALIGN, ...SPACING, ...STROKE, ...FILL };

/** The FillStyle of a hatched shape. */
export const HATCHED = 2;
const HATCH_PITCH = 6;
const HATCH_WIDTH = 0.5;
/** A shape that is many pages wide gets its lines further apart, not more of them. */
const MOST_HATCH_LINES = 4000;

/** For each HatchStyle, its sets of lines, each as the (a, b) of a·x + b·y = constant. */
const HATCHES: readonly (readonly (readonly [number, number])[])[] = [
  [],
  [[0, 1]],
  [[1, 0]],
  [[1, -1]],
  [[1, 1]],
  [
    [0, 1],
    [1, 0],
  ],
  [
    [1, -1],
    [1, 1],
  ],
];

/** The lines are placed by the page and not by the box, so the hatches of neighbours meet. */
function addHatchLines(canvas: ContentBuilder, { x0, y0, x1, y1 }: Rect, a: number, b: number): void {
  const least = a * x0 + Math.min(b * y0, b * y1);
  const most = a * x1 + Math.max(b * y0, b * y1);
  const pitch = Math.max(HATCH_PITCH * Math.hypot(a, b), (most - least) / MOST_HATCH_LINES);
  for (let constant = Math.ceil(least / pitch) * pitch; constant <= most; constant += pitch) {
    if (b === 0) canvas.moveTo(constant, y0).lineTo(constant, y1);
    else canvas.moveTo(x0, (constant - a * x0) / b).lineTo(x1, (constant - a * x1) / b);
  }
}

/** A shape's outline. */
export interface Outline {
  /** Adds it to the canvas's path. */
  readonly trace: () => void;
  readonly bounds: Rect;
  readonly isEvenOdd?: boolean;
  readonly isStroked?: boolean;
}

/** Paints an outline as the fill and stroke attributes say. */
export function paintShape(
  canvas: ContentBuilder,
  values: ValuesOf<typeof SHAPE> & CommonValues,
  outline: Outline,
): void {
  const { trace, bounds, isEvenOdd = false, isStroked = true } = outline;
  const { fillStyle, hatchStyle, backColor, strokeColor } = values;
  const rule = isEvenOdd ? '*' : '';
  if (fillStyle !== 0 && backColor !== TRANSPARENT) {
    canvas.fillColor(rgbOf(backColor));
    trace();
    canvas.op(`f${rule}`);
  }
  if (fillStyle === HATCHED && hatchStyle !== 0 && strokeColor !== TRANSPARENT && !Rect.isEmpty(bounds)) {
    canvas.save();
    trace();
    canvas.op(`W${rule} n`).strokeColor(rgbOf(strokeColor)).lineWidth(HATCH_WIDTH);
    for (const [a, b] of HATCHES[hatchStyle]) addHatchLines(canvas, bounds, a, b);
    canvas.op('S').restore();
  }
  if (!isStroked) return;
  if (setPen(canvas.save(), values)) {
    trace();
    canvas.op('S');
  }
  canvas.restore();
}
