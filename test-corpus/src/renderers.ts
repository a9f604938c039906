// Pages as MuPDF and Poppler draw them, and how far two drawings differ.
import { runTool, scratchFile } from './tools';

/** RGB or RGBA pixels. */
export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** The programs that `drawWith` runs, for `needs`. */
export const RENDERERS = ['mutool', 'pdftoppm'] as const;

export function drawWith(tool: (typeof RENDERERS)[number], file: Uint8Array, dpi = 72, page = 1): Drawing {
  const path = scratchFile(file);
  const mupdf = ['draw', '-q', '-r', `${dpi}`, '-F', 'ppm', '-o', '-', path, `${page}`];
  const poppler = ['-r', `${dpi}`, '-f', `${page}`, '-l', `${page}`, '-cropbox', path];
  const { stdout } = runTool(tool, tool === 'mutool' ? mupdf : poppler);
  const [, width, height] = stdout.toString('latin1', 0, 32).split(/\s+/, 3).map(Number);
  return { width, height, data: stdout.subarray(stdout.length - width * height * 3) };
}

export function pixelAt({ width, height, data }: Drawing, x: number, y: number): number[] {
  const at = ((y * width + x) * data.length) / (width * height);
  return [data[at], data[at + 1], data[at + 2]];
}

/**
 * The largest difference, from 0 to 255, between the mean colours of the squares that two drawings are cut into. Squares
 * of 1 compare pixels; larger ones forgive each renderer its own way with edges.
 */
export function largestDifference(first: Drawing, second: Drawing, side = 1): number {
  if (first.width !== second.width || first.height !== second.height) return 255;
  const across = Math.ceil(first.width / side);
  const sums = new Int32Array(3 * across * Math.ceil(first.height / side));
  for (const [{ width, height, data }, sign] of [
    [first, 1],
    [second, -1],
  ] as const) {
    const channels = data.length / (width * height);
    for (let pixel = 0; pixel < width * height; pixel++) {
      const square = Math.floor(pixel / width / side) * across + Math.floor((pixel % width) / side);
      for (let channel = 0; channel < 3; channel++)
        sums[3 * square + channel] += sign * data[pixel * channels + channel];
    }
  }
  return sums.reduce((most, sum) => Math.max(most, Math.abs(sum)), 0) / side ** 2;
}
