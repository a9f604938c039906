// Pictures of our own, and OpenJPEG as an independent encoder and decoder of them.
import { readFileSync } from 'node:fs';
import { runTool, scratchFile, seededRandom } from '@platen/test-corpus';

export interface Picture {
  width: number;
  height: number;
  depth: number;
  signed: boolean;
  /** Each component's sampling distances, and its samples from 0 up. */
  planes: { dx: number; dy: number; samples: number[] }[];
}

/** Ramps, edges, flat areas and noise, so that every kind of coding pass has work. */
export function makePicture({
  width = 83,
  height = 61,
  depth = 8,
  signed = false,
  sampling = [1, 1, 1],
} = {}): Picture {
  const random = seededRandom(width + height + depth);
  const planes = sampling.map((distance, component) => {
    const columns = Math.ceil(width / distance);
    const samples = Array.from({ length: columns * Math.ceil(height / distance) }, (_, index) => {
      const [x, y] = [index % columns, Math.floor(index / columns)];
      const kinds = [random(), (1 + Math.sin(x / 7 + y / 5 + component)) / 2, 0.25, (x >> 2) % 2];
      return Math.round(kinds[((x >> 4) + (y >> 4) + component) % 4] * (2 ** depth - 1));
    });
    return { dx: distance, dy: distance, samples };
  });
  return { width, height, depth, signed, planes };
}

/** The picture as the decoder should give it. */
export function interleave({ width, height, depth, planes }: Picture, maximum = 255): Uint8Array {
  return Uint8Array.from({ length: width * height * planes.length }, (_, index) => {
    const { dx, dy, samples } = planes[index % planes.length];
    const pixel = Math.floor(index / planes.length);
    const [x, y] = [Math.floor((pixel % width) / dx), Math.floor(pixel / width / dy)];
    return Math.round((samples[y * Math.ceil(width / dx) + x] * maximum) / (2 ** depth - 1));
  });
}

function run(tool: string, input: string, output: string, options: string): Buffer {
  const { status, text } = runTool(tool, ['-i', input, '-o', output, ...options.split(' ').filter(Boolean)]);
  if (status !== 0) throw new Error(text);
  return readFileSync(output);
}

/** A raw codestream from `opj_compress`. */
export function encode({ width, height, depth, signed, planes }: Picture, options = ''): Buffer {
  const samples = planes.flatMap((plane) => plane.samples).map((level) => level - (signed ? 2 ** (depth - 1) : 0));
  const input = scratchFile(new Uint8Array((depth > 8 ? Uint16Array : Uint8Array).from(samples).buffer), 'in.rawl');
  const sampling = planes.map(({ dx, dy }) => `${dx}x${dy}`).join(':');
  const format = `-F ${width},${height},${planes.length},${depth},${signed ? 's' : 'u'}@${sampling}`;
  return run('opj_compress', input, `${input}.j2k`, `${format} ${options.includes('-n ') ? '' : '-n 4'} ${options}`);
}

/** The pixels that `opj_decompress` finds in a codestream of three 8-bit components. */
export function referencePixels(codestream: Uint8Array, options = ''): Uint8Array {
  const input = scratchFile(codestream, 'in.j2k');
  const file = run('opj_decompress', input, `${input}.ppm`, options);
  return file.subarray(file.indexOf('\n255\n') + 5);
}

/** The largest difference between two runs of samples; infinite if their lengths differ. */
export function distance(a: Uint8Array, b: Uint8Array): number {
  if (a.length !== b.length) return Number.POSITIVE_INFINITY;
  return a.reduce((most, sample, index) => Math.max(most, Math.abs(sample - b[index])), 0);
}
