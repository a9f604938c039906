import { seededRandom } from '@platen/test-corpus';
import type { BilevelImage } from '../../src/ccitt';

/** A bilevel picture in the plainest form: a byte for each pixel, and 1 is black. */
export class Picture {
  readonly pixels: Uint8Array;

  constructor(
    readonly width: number,
    readonly height: number,
    pixel: (x: number, y: number) => number | boolean = () => 0,
  ) {
    this.pixels = new Uint8Array(width * height).map((_, i) => Number(pixel(i % width, Math.floor(i / width))));
  }

  /** Unpacks an image in which `black` is the bit of a black pixel. */
  static of({ width, height, stride, data }: BilevelImage, black = 0): Picture {
    return new Picture(width, height, (x, y) => ((data[y * stride + (x >> 3)] >> (7 - (x & 7))) & 1) === black);
  }

  static ofPbm(file: Buffer): Picture {
    const [header, width, height] = /^P4\s+(\d+)\s+(\d+)\s/.exec(file.toString('latin1', 0, 40)) ?? [''];
    const data = file.subarray(header.length);
    return Picture.of({ width: +width, height: +height, stride: Math.ceil(+width / 8), data }, 1);
  }

  /** Outside the picture all is white. */
  at(x: number, y: number): number {
    return x >= 0 && x < this.width && y >= 0 && y < this.height ? this.pixels[y * this.width + x] : 0;
  }

  /** Draws `source` with one of JBIG2's operators: or, and, xor, xnor, replace. */
  draw(source: Picture, left: number, top: number, operator = 0): this {
    for (let y = Math.max(top, 0); y < Math.min(top + source.height, this.height); y++) {
      for (let x = Math.max(left, 0); x < Math.min(left + source.width, this.width); x++) {
        const [a, b] = [this.at(x, y), source.at(x - left, y - top)];
        this.pixels[y * this.width + x] = [a | b, a & b, a ^ b, 1 ^ a ^ b, b][operator];
      }
    }
    return this;
  }

  crop(left: number, top: number, width: number, height: number): Picture {
    return new Picture(width, height, (x, y) => this.at(left + x, top + y));
  }

  /** Packs the pixels, with 1 for black. */
  pack(): BilevelImage {
    const { width, height } = this;
    const stride = Math.ceil(width / 8);
    const data = new Uint8Array(stride * height);
    this.pixels.forEach((pixel, i) => {
      data[Math.floor(i / width) * stride + ((i % width) >> 3)] |= pixel << (7 - ((i % width) & 7));
    });
    return { width, height, stride, data };
  }

  equals(other: Picture): boolean {
    return this.width === other.width && Buffer.compare(this.pixels, other.pixels) === 0;
  }
}

/** Something like a scan: blank paper, solid ink, slanted edges, repeated rows and speckle. */
export function scan(width: number, height: number, seed = 1): Picture {
  const random = seededRandom(seed);
  const lean = 1 + random() * 2;
  return new Picture(width, height, (x, y) => {
    if (y % 13 > 9) return x % 47 < 9;
    if (x < width / 4) return random() < 0.4;
    return Math.sin((x + y * lean) / 23) * Math.cos(y / 5 + seed) > 0.2 !== random() < 0.004;
  });
}

/** Copies of `data` with a few bytes changed, and sometimes cut short. */
export function* mutations(data: Uint8Array, count: number): Generator<Uint8Array> {
  const random = seededRandom(data.length);
  const below = (limit: number) => Math.floor(random() * limit);
  for (let i = 0; i < count; i++) {
    const copy = new Uint8Array(data);
    for (let n = below(3); n >= 0; n--) copy[below(copy.length)] = [0, 0xff, below(256), 1 << below(8)][below(4)];
    yield below(8) === 0 ? copy.subarray(0, below(copy.length)) : copy;
  }
}

/** Packs a string of binary digits, padding the last byte with zeros. */
export function packBits(digits: string): Buffer {
  const bytes = digits.replaceAll(' ', '').match(/.{1,8}/g) ?? [];
  return Buffer.from(bytes.map((byte) => Number.parseInt(byte.padEnd(8, '0'), 2)));
}
