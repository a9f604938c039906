// Shadings (ISO 32000-2, 8.7.4).
import { type Canvas, type Compositing, Matrix, Path, Rect } from '@platen/raster';
import type { FunctionShading, Shading } from '../shading/shading';
import { FLIP } from './images';
import { asGroup, asOneMark, PLAIN, thenPopClip } from './scopes';

/** A function is evaluated at no more than this many places each way, and interpolated between them. */
const MAX_SAMPLES = 512;

/** A rectangle as a path. */
export const pathOf = (rect: Rect): Path => new Path(8).rect(rect.x0, rect.y0, Rect.width(rect), Rect.height(rect));

function drawFunction(canvas: Canvas, shading: FunctionShading, matrix: Matrix, how: Compositing): void {
  const placement = FLIP.andThen(shading.matrix).andThen(matrix);
  const samplesFor = (x: number, y: number) => Math.min(Math.ceil(Math.hypot(x, y)) || 1, MAX_SAMPLES);
  const width = samplesFor(placement.a, placement.b);
  const height = samplesFor(placement.c, placement.d);
  const { buffer, byteOffset, byteLength } = shading.sample(width, height);
  const data = new Uint8Array(buffer, byteOffset, byteLength);
  const color = { format: 'rgbx', width, height, stride: width * 4, data } as const;
  canvas.drawImage({ color, smooth: true }, placement, { ...how, color: 0 });
}

function drawColors(canvas: Canvas, shading: Shading, matrix: Matrix, how: Compositing): void {
  if (shading.kind === 'function') drawFunction(canvas, shading, matrix, how);
  else if (shading.kind !== 'mesh') canvas.drawGradient(shading, matrix, how);
  else asOneMark(canvas, how, () => canvas.drawMesh(shading.triangles(matrix.expansion), matrix));
}

/** Covers the clip with a shading, over `background` (0xRRGGBB) if that is given. */
export function drawShading(canvas: Canvas, shading: Shading, matrix: Matrix, how: Compositing, background?: number) {
  if (shading.bbox) canvas.clipPath(pathOf(shading.bbox), matrix);
  else canvas.clipRect(canvas.clipBounds);
  thenPopClip(canvas, () => {
    if (Rect.isEmpty(canvas.clipBounds)) return;
    if (background === undefined) {
      drawColors(canvas, shading, matrix, how);
      return;
    }
    // Painted one after the other, the background would show through wherever the clip is soft.
    asGroup(canvas, how, () => {
      canvas.fillPath(pathOf(canvas.clipBounds), Matrix.IDENTITY, { color: background });
      drawColors(canvas, shading, matrix, PLAIN);
    });
  });
}
