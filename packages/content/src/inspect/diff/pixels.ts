import { type Pixels, Rect } from '@platen/raster';

export interface PixelDifference {
  readonly page: number;
  /** How many pixels differ. */
  readonly count: number;
  /** Left, top, right and bottom of the box around them, in points from the page's top left. */
  readonly box: readonly number[];
}

const OUTSIDE = -1;
const RED = [230, 0, 0, 255];
const BLUE = [0, 80, 230, 255];

function colorAt({ width, height, data }: Pixels, x: number, y: number): number {
  const at = (y * width + x) * 4;
  return x < width && y < height ? (data[at] << 16) | (data[at + 1] << 8) | data[at + 2] : OUTSIDE;
}

const channel = (color: number, shift: number) => (color >> shift) & 255;
const lightness = (color: number) => (channel(color, 16) + 2 * channel(color, 8) + channel(color, 0)) >> 2;

function isAlike(a: number, b: number, tolerance: number): boolean {
  if (a === b || a === OUTSIDE || b === OUTSIDE) return a === b;
  return [0, 8, 16].every((shift) => Math.abs(channel(a, shift) - channel(b, shift)) <= tolerance);
}

/**
 * Compares two drawings of opaque pixels, laid together by their top left corners. The picture is the page in pale
 * grey, with red where the first is darker and blue where the second is. `bounds` is in pixels.
 */
export function diffPixels(a: Pixels, b: Pixels, tolerance: number): { count: number; bounds: Rect; picture: Pixels } {
  const [width, height] = [Math.max(a.width, b.width), Math.max(a.height, b.height)];
  const data = new Uint8Array(width * height * 4).fill(255);
  let [count, left, top, right, bottom] = [0, width, height, 0, 0];
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      const first = colorAt(a, x, y);
      const second = colorAt(b, x, y);
      if (isAlike(first, second, tolerance)) {
        data[at] = data[at + 1] = data[at + 2] = 192 + (lightness(first) >> 2);
        continue;
      }
      data.set(lightness(first) < lightness(second) || second === OUTSIDE ? RED : BLUE, at);
      count++;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x + 1);
      bottom = y + 1;
    }
  }
  return { count, bounds: Rect.of(left, top, right, bottom), picture: { width, height, data } };
}
