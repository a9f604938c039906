// What the tests share: a quick way to draw, and to look at the result.
import { type Canvas, Matrix, Path, type Pixels, Rasterizer, Rect } from '../src';

export const BLACK = { color: 0 };
export const RED = { color: 0xff0000 };
export const { IDENTITY } = Matrix;

const rasterizer = new Rasterizer();

/** Draws on white. */
export const picture = (width: number, height: number, draw: (canvas: Canvas) => void): Pixels =>
  rasterizer.render(Rect.of(0, 0, width, height), 0xffffff, draw);

/** Draws on nothing. */
export const cutout = (width: number, height: number, draw: (canvas: Canvas) => void): Pixels =>
  rasterizer.render(Rect.of(0, 0, width, height), undefined, draw);

export const box = (x: number, y: number, width: number, height: number): Path => new Path().rect(x, y, width, height);

export function polyline(points: readonly number[]): Path {
  const path = new Path();
  for (let i = 0; i < points.length; i += 2) path.lineTo(points[i], points[i + 1]);
  return path;
}

export function circle(x: number, y: number, r: number): Path {
  const k = r * 0.5522847;
  return new Path()
    .moveTo(x + r, y)
    .curveTo(x + r, y + k, x + k, y + r, x, y + r)
    .curveTo(x - k, y + r, x - r, y + k, x - r, y)
    .curveTo(x - r, y - k, x - k, y - r, x, y - r)
    .curveTo(x + k, y - r, x + r, y - k, x + r, y)
    .close();
}

export const rgbaAt = ({ width, data }: Pixels, x: number, y: number): number[] => [
  ...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4),
];

export const rgbAt = (pixels: Pixels, x: number, y: number): number[] => rgbaAt(pixels, x, y).slice(0, 3);

/** How much green is missing from a pixel, from 0 to 1. */
export const inkAt = (pixels: Pixels, x: number, y: number): number => 1 - rgbaAt(pixels, x, y)[1] / 255;

/** The inked area, in pixels. */
export const inkOf = ({ data }: Pixels): number =>
  data.reduce((sum, value, i) => (i % 4 === 1 ? sum + 1 - value / 255 : sum), 0);

/** The greatest difference between two lists of numbers. */
export function distance(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let worst = a.length === b.length ? 0 : Infinity;
  for (let i = 0; i < a.length; i++) worst = Math.max(worst, Math.abs(a[i] - b[i]));
  return worst;
}
