import { runTool, seededRandom } from '@platen/test-corpus';

export interface Picture {
  width: number;
  height: number;
  channels: number;
  data: Uint8Array;
}

/** Colour waves with a flat patch and a noisy one, so that blocks of every density occur. */
export function samplePpm(width: number, height: number): Buffer {
  const random = seededRandom(7);
  const data = Buffer.alloc(width * height * 3);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const noise = x > width / 2 && y > height / 2 ? random() * 80 - 40 : 0;
      for (let c = 0; c < 3; c++) {
        const wave = x < 20 && y < 20 ? 60 * c - 40 : 80 * Math.sin(x / (9 + 4 * c) + y / (17 - 3 * c));
        data[(y * width + x) * 3 + c] = 128 + wave + noise;
      }
    }
  }
  return Buffer.concat([Buffer.from(`P6 ${width} ${height} 255\n`), data]);
}

export function cjpeg(args: string[], width = 77, height = 53): Buffer {
  return runTool('cjpeg', args, samplePpm(width, height)).stdout;
}

export function djpeg(file: Uint8Array, args: string[] = []): Picture {
  const { stdout } = runTool('djpeg', ['-pnm', ...args], file);
  const [head = '', kind, width, height] = /^P(\d)\s(\d+) (\d+)\s255\s/.exec(stdout.toString('latin1', 0, 30)) ?? [];
  return { width: +width, height: +height, channels: kind === '5' ? 1 : 3, data: stdout.subarray(head.length) };
}

/** The largest and the mean difference over the channels of `expected`. */
export function difference(actual: { data: Uint8Array; bytesPerPixel: number }, expected: Picture) {
  const { channels, data } = expected;
  let [max, sum] = [0, 0];
  data.forEach((value, i) => {
    const error = Math.abs(value - actual.data[Math.floor(i / channels) * actual.bytesPerPixel + (i % channels)]);
    max = Math.max(max, error);
    sum += error;
  });
  return { max, mean: sum / data.length };
}
