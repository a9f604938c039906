// ImageMagick as the independent writer and reader of picture files.
import { runTool } from '@platen/test-corpus';
import type { Picture } from '../src/picture';

export const [WIDTH, HEIGHT] = [19, 13];

/** A picture with few colours, of which some are half or wholly transparent. */
export function sampleRgba(): Uint8Array {
  return new Uint8Array(WIDTH * HEIGHT * 4).map((_, i) => {
    const kind = (((i >> 2) % WIDTH) + 2 * Math.floor(i / 4 / WIDTH)) % 11;
    return i % 4 === 3 ? ([0, 100][kind] ?? 255) : (kind * [23, 71, 147][i % 4]) % 256;
  });
}

/** The sample as a file. `args` ends with the format. */
export function writeWithMagick(args: string): Buffer {
  const input = ['-size', `${WIDTH}x${HEIGHT}`, '-depth', '8', 'rgba:-'];
  return runTool('convert', [...input, ...`${args}:-`.split(' ')], sampleRgba()).stdout;
}

export function readWithMagick(file: Uint8Array): Buffer {
  return runTool('convert', ['-', '-depth', '8', 'rgba:-'], file).stdout;
}

/** The largest difference between a picture and RGBA. */
export function distance({ channels, data }: Picture, rgba: Uint8Array): number {
  if (data.length / channels !== rgba.length / 4) return Infinity;
  return rgba.reduce((max, expected, i) => {
    const at = (i >> 2) * channels;
    const alpha = channels % 2 ? 255 : data[at + channels - 1];
    return Math.max(max, Math.abs(expected - (i % 4 === 3 ? alpha : data[channels < 3 ? at : at + (i % 4)])));
  }, 0);
}
