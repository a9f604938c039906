import { type Canvas, type Image, Matrix, Rect } from '@platen/raster';
import { type Transfer, transferPlane } from '../color/transfer';
import { WHOLE } from '../image/abridgement';
import type { PdfImage } from '../image/pdf-image';

/** From an image with its first row at y = 0 to PDF's, which has it at y = 1 (ISO 32000-2, 8.9.4). */
export const FLIP = new Matrix(1, 0, 0, -1, 0, 1);
/** Scaling reads a little beyond the pixels that show: this many pixels of the target, and of the image. */
const MARGIN = 2;

/** Decodes as much of an image as shows on the canvas. `matrix` has its first row at y = 0. */
export function visiblePixels(canvas: Canvas, image: PdfImage, matrix: Matrix, transfer?: Transfer): Image | undefined {
  const { clipBounds } = canvas;
  const shown = matrix.invert()?.applyToRect(Rect.expand(clipBounds, MARGIN));
  if (!shown || Rect.isEmpty(clipBounds) || Rect.isEmpty(Rect.intersect(shown, WHOLE))) return undefined;
  const x = MARGIN / image.width;
  const y = MARGIN / image.height;
  const decoded = image.decode({
    width: Math.ceil(Math.hypot(matrix.a, matrix.b)),
    height: Math.ceil(Math.hypot(matrix.c, matrix.d)),
    region: Rect.intersect(Rect.of(shown.x0 - x, shown.y0 - y, shown.x1 + x, shown.y1 + y), WHOLE),
  });
  const color = decoded?.color && transfer ? transferPlane(decoded.color, transfer) : decoded?.color;
  return decoded && { color, alpha: decoded.alpha, smooth: image.interpolate };
}
