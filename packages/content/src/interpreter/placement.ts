import type { Dict } from '@platen/pdf-parser';
import { Matrix, Rect } from '@platen/raster';

/** The /Matrix of a form, a pattern or a shading. */
export function matrixOf(dict: Dict): Matrix {
  const values = dict.numbers('Matrix');
  return values && values.length >= 6 ? Matrix.fromArray(values) : Matrix.IDENTITY;
}

/** The /BBox of a form, a pattern or a shading. */
export function bboxOf(dict: Dict): Rect | undefined {
  const box = dict.box('BBox');
  return box && Rect.of(...box);
}
