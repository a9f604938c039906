// The forward DCT and quantization: ITU-T T.81, A.3.3 to A.3.6.

/** Tables K.1 and K.2, by rows. */
const TYPICAL_QUANTIZERS = [
  `16 11 10 16 24 40 51 61 12 12 14 19 26 58 60 55 14 13 16 24 40 57 69 56 14 17 22 29 51 87 80 62
  18 22 37 56 68 109 103 77 24 35 55 64 81 104 113 92 49 64 78 87 103 121 120 101 72 92 95 98 112 100 103 99`,
  `17 18 24 47 99 99 99 99 18 21 26 66 99 99 99 99 24 26 56 99 99 99 99 99 47 66${' 99'.repeat(38)}`,
];

/** Half the cosines of 1 to 7 sixteenths of π. */
const [C1, C2, C3, C4, C5, C6, C7] = [1, 2, 3, 4, 5, 6, 7].map((k) => Math.cos((k * Math.PI) / 16) / 2);

const diagonalOf = (at: number) => (at >> 3) + (at & 7);

/** For each zigzag index, the place in a block: along the diagonals, down the odd ones and up the even. */
const ZIGZAG = Uint8Array.from({ length: 64 }, (_, at) => at).sort(
  (a, b) => diagonalOf(a) - diagonalOf(b) || (diagonalOf(a) % 2 === 1 ? a - b : b - a),
);

/** Table 0 is for luminance and 1 for chrominance. In zigzag order, scaled so that `quality` means what it usually does. */
export function quantizersFor(table: number, quality: number): Uint8Array {
  const typical = TYPICAL_QUANTIZERS[table].split(/\s+/).map(Number);
  const scale = quality < 50 ? 50 / quality : 2 - quality / 50;
  return ZIGZAG.map((at) => Math.min(Math.max(Math.round(typical[at] * scale), 1), 255));
}

/**
 * Transforms the eight rows of `from` into the columns of `to`, so that twice is the transform of a block. The even
 * basis functions are symmetric and the odd ones antisymmetric, so they need only the sums, or only the differences,
 * of opposite samples.
 */
function transformRows(from: Float64Array, to: Float64Array): void {
  for (let row = 0, at = 0; row < 8; row++, at += 8) {
    const s0 = from[at] + from[at + 7];
    const s1 = from[at + 1] + from[at + 6];
    const s2 = from[at + 2] + from[at + 5];
    const s3 = from[at + 3] + from[at + 4];
    const d0 = from[at] - from[at + 7];
    const d1 = from[at + 1] - from[at + 6];
    const d2 = from[at + 2] - from[at + 5];
    const d3 = from[at + 3] - from[at + 4];
    to[row] = C4 * (s0 + s1 + s2 + s3);
    to[row + 8] = C1 * d0 + C3 * d1 + C5 * d2 + C7 * d3;
    to[row + 16] = C2 * (s0 - s3) + C6 * (s1 - s2);
    to[row + 24] = C3 * d0 - C7 * d1 - C1 * d2 - C5 * d3;
    to[row + 32] = C4 * (s0 - s1 - s2 + s3);
    to[row + 40] = C5 * d0 - C1 * d1 + C7 * d2 + C3 * d3;
    to[row + 48] = C6 * (s0 - s3) - C2 * (s1 - s2);
    to[row + 56] = C7 * d0 - C5 * d1 + C3 * d2 - C1 * d3;
  }
}

/** Turns blocks of one component into quantized coefficients. */
export class BlockTransform {
  /** To be filled by rows, with levels around 0. */
  readonly samples = new Float64Array(64);
  /** In zigzag order. */
  readonly coefficients = new Int32Array(64);
  private readonly halfway = new Float64Array(64);
  private readonly factors: Float64Array;

  constructor(quantizers: Uint8Array) {
    this.factors = Float64Array.from(quantizers, (quantizer) => 1 / quantizer);
  }

  /** Transforms `samples`, which it spoils. Returns the index of the last coefficient that is not 0, or else 0. */
  run(): number {
    const { samples, halfway, coefficients, factors } = this;
    transformRows(samples, halfway);
    transformRows(halfway, samples);
    let last = 0;
    for (let k = 0; k < 64; k++) {
      const value = Math.floor(samples[ZIGZAG[k]] * factors[k] + 0.5) | 0;
      coefficients[k] = value;
      if (value !== 0) last = k;
    }
    return last;
  }

  /** Like `run`, for a block that has one level throughout. */
  runFlat(level: number): number {
    this.coefficients[0] = Math.floor(8 * level * this.factors[0] + 0.5);
    return 0;
  }
}
