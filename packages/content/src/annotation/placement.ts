import { asName, type Dict, Stream } from '@platen/pdf-parser';
import { Matrix, Rect } from '@platen/raster';
import { bboxOf, matrixOf } from '../interpreter/placement';
import { rectOf } from './style';
import { Field } from './widget/field';

/** The normal appearance that an annotation has for its present state (ISO 32000 12.5.5), if any. */
export function storedAppearance(annotation: Dict): Stream | undefined {
  const appearances = annotation.dict('AP');
  const normal = appearances?.get('N');
  if (normal instanceof Stream) return normal;
  const states = appearances?.dict('N');
  if (!states) return undefined;
  const state = annotation.name('AS');
  return state
    ? states.stream(state)
    : (states.stream(asName(new Field(annotation).get('V')) ?? 'Off') ?? states.stream('Off'));
}

/**
 * The matrix A of 12.5.5, which fits a form's box, as its own /Matrix turns it, to the annotation's rectangle.
 * Undefined if either has no area.
 */
export function appearanceMatrix(annotation: Dict, form: Stream): Matrix | undefined {
  const rect = rectOf(annotation);
  if (Rect.isEmpty(rect)) return undefined;
  const bbox = bboxOf(form.dict);
  if (!bbox) return Matrix.translation(rect.x0, rect.y0);
  const box = matrixOf(form.dict).applyToRect(bbox);
  if (Rect.isEmpty(box)) return undefined;
  const scaleX = Rect.width(rect) / Rect.width(box);
  const scaleY = Rect.height(rect) / Rect.height(box);
  return new Matrix(scaleX, 0, 0, scaleY, rect.x0 - box.x0 * scaleX, rect.y0 - box.y0 * scaleY);
}

/** Turns an annotation about its top left corner, so that it is upright on a page with that /Rotate (12.5.3). */
export function uprightMatrix(annotation: Dict, pageRotation: number): Matrix {
  const { x0, y1 } = rectOf(annotation);
  return Matrix.translation(-x0, -y1).andThen(Matrix.rotation(pageRotation)).andThen(Matrix.translation(x0, y1));
}
