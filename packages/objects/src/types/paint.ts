// Painting that several types share.
import type { ContentBuilder } from '@platen/content';
import { Rect } from '@platen/raster';
import type { ValuesOf } from '../attributes/attribute';
import { rgbOf, TRANSPARENT } from '../attributes/color';
import type { BORDER, STROKE } from '../attributes/groups';

/** For each StrokeStyle, the lengths of dash and gap, in line widths. */
export const DASHES = [[], [4, 2], [1, 1]];

/** Sets the pen that the stroke attributes describe. Returns false if it would paint nothing. */
export function setPen(canvas: ContentBuilder, values: ValuesOf<typeof STROKE>): boolean {
  const { strokeColor, strokeWidth, strokeStyle } = values;
  if (strokeColor === TRANSPARENT) return false;
  canvas.strokeColor(rgbOf(strokeColor)).lineWidth(strokeWidth);
  if (strokeStyle !== 0) canvas.dash(DASHES[strokeStyle].map((length) => length * strokeWidth));
  return true;
}

/** Adds `box` to the path. */
export function addBox(canvas: ContentBuilder, box: Rect): ContentBuilder {
  return canvas.rect(box.x0, box.y0, Rect.width(box), Rect.height(box));
}

/** Fills `box`, unless the colour is transparent. */
export function fillBox(canvas: ContentBuilder, box: Rect, color: number): void {
  if (color !== TRANSPARENT) addBox(canvas.fillColor(rgbOf(color)), box).op('f');
}

/** Draws the border that the border attributes describe, inside `box`. */
export function strokeBorder(canvas: ContentBuilder, box: Rect, values: ValuesOf<typeof BORDER>): void {
  const { borderColor, borderWidth } = values;
  if (borderWidth === 0 || borderColor === TRANSPARENT) return;
  canvas.strokeColor(rgbOf(borderColor)).lineWidth(borderWidth);
  addBox(canvas, Rect.expand(box, -borderWidth / 2)).op('S');
}
