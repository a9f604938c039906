// Clips and groups that end even if what is drawn in them fails.
import type { Canvas, Compositing } from '@platen/raster';

/** Lays a mark on as it is. */
export const PLAIN: Compositing = {};

/** Runs `draw`, then ends the clip that the caller has just pushed. */
export function thenPopClip(canvas: Canvas, draw: () => void): void {
  try {
    draw();
  } finally {
    canvas.popClip();
  }
}

/** Lays on all that `draw` paints as a group. */
export function asGroup(canvas: Canvas, how: Compositing, draw: () => void, knockout = false): void {
  canvas.beginGroup(canvas.clipBounds, { knockout });
  try {
    draw();
  } finally {
    canvas.endGroup(how);
  }
}

/** Lays on all that `draw` paints as one mark, so that parts which overlap do not show through one another. */
export function asOneMark(canvas: Canvas, how: Compositing, draw: () => void): void {
  if ((how.alpha ?? 1) === 1 && (how.blendMode ?? 'Normal') === 'Normal') draw();
  else asGroup(canvas, how, draw);
}
