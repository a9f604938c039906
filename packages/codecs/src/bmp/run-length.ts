// RLE4 and RLE8: [MS-WMF] 3.1.6.
import { packedSample } from '../picture';
import type { BmpHeader } from './header';

const END_OF_LINE = 0;
const END_OF_BITMAP = 1;
const DELTA = 2;

/** A byte for each pixel's index, in rows in the file's order. Skipped pixels are 0. */
export function expandRuns({ width, height, bits, pixels }: BmpHeader): { indices: Uint8Array; isWhole: boolean } {
  const indices = new Uint8Array(width * height);
  let [x, y, at] = [0, 0, 0];
  while (at + 1 < pixels.length && y < height) {
    const count = pixels[at];
    const code = pixels[at + 1];
    at += 2;
    if (count > 0) {
      for (let i = 0; i < count && x < width; i++)
        indices[y * width + x++] = packedSample(pixels, at - 1, i % (8 / bits), bits);
    } else if (code === END_OF_LINE) {
      x = 0;
      y++;
    } else if (code === END_OF_BITMAP) {
      y = height;
    } else if (code === DELTA) {
      x += pixels[at++] ?? 0;
      y += pixels[at++] ?? 0;
    } else {
      for (let i = 0; i < code && x < width; i++) indices[y * width + x++] = packedSample(pixels, at, i, bits);
      at += Math.ceil((code * bits) / 16) * 2;
    }
  }
  return { indices, isWhole: y >= height };
}
