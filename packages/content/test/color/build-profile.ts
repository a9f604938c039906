// Writes small ICC profiles, one for each way that a profile can describe colour.

const words = (size: number, values: readonly number[]) => {
  const bytes = Buffer.alloc(size * values.length);
  values.forEach((value, i) => {
    bytes.writeUIntBE(Math.round(value) >>> 0, size * i, size);
  });
  return bytes;
};
const fixed = (values: readonly number[]) =>
  words(
    4,
    values.map((value) => value * 65536),
  );
const padded = (bytes: Buffer) => Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3)]);
const typed = (type: string, ...parts: Buffer[]) => padded(Buffer.concat([Buffer.from(`${type}\0\0\0\0`), ...parts]));

const WHITE = [0.9642, 1, 0.8249];
export const SRGB_PRIMARIES = [
  [0.4361, 0.2225, 0.0139],
  [0.3851, 0.7169, 0.0971],
  [0.1431, 0.0606, 0.7141],
];
export const WIDE_PRIMARIES = [
  [0.6097, 0.3111, 0.0195],
  [0.2053, 0.6257, 0.0609],
  [0.1492, 0.0632, 0.7446],
];

export const gammaCurve = (gamma: number) => typed('curv', words(4, [1]), words(2, [gamma * 256]));
export const tableCurve = (values: number[]) =>
  typed(
    'curv',
    words(4, [values.length]),
    words(
      2,
      values.map((value) => value * 65535),
    ),
  );
export const parametricCurve = (kind: number, parameters: number[]) =>
  typed('para', words(2, [kind, 0]), fixed(parameters));

function profile(model: string, connection: string, tags: Record<string, Buffer>, version = 2): Buffer {
  const entries = Object.entries({ wtpt: typed('XYZ ', fixed(WHITE)), ...tags });
  let offset = 132 + 12 * entries.length;
  const table = entries.flatMap(([name, data]) => {
    offset += data.length;
    return [Buffer.from(name), words(4, [offset - data.length, data.length])];
  });
  const header = Buffer.alloc(128);
  header.writeUInt32BE(offset);
  header[8] = version;
  header.write(`scnr${model}${connection}`, 12);
  header.write('acsp', 36);
  fixed(WHITE).copy(header, 68);
  return Buffer.concat([header, words(4, [entries.length]), ...table, ...entries.map(([, data]) => data)]);
}

export const grayProfile = (curve: Buffer) => profile('GRAY', 'XYZ ', { kTRC: curve });

export function matrixProfile(primaries: number[][], curve: Buffer): Buffer {
  const [rXYZ, gXYZ, bXYZ] = primaries.map((primary) => typed('XYZ ', fixed(primary)));
  return profile('RGB ', 'XYZ ', { rXYZ, gXYZ, bXYZ, rTRC: curve, gTRC: curve, bTRC: curve });
}

/** A CMYK profile with a table of two points a side, in which every ink darkens and tints by a fixed amount. */
export function tableProfile(entrySize: 1 | 2): Buffer {
  const top = entrySize === 1 ? 255 : 0xff00;
  const grid = Array.from({ length: 16 }, (_, corner) => {
    const [c, m, y, k] = [3, 2, 1, 0].map((bit) => (corner >> bit) & 1);
    return [1 - 0.2 * (c + m) - 0.1 * y - 0.5 * k, (128 + 30 * (m - c)) / 255, (128 + 20 * (2 * y - c - m)) / 255];
  });
  const curve = entrySize === 1 ? words(1, [...Array(256).keys()]) : words(2, [0, 65535]);
  const table = typed(
    `mft${entrySize}`,
    words(1, [4, 3, 2, 0]),
    fixed([1, 0, 0, 0, 1, 0, 0, 0, 1]),
    words(2, entrySize === 1 ? [] : [2, 2]),
    ...Array(4).fill(curve),
    words(
      entrySize,
      grid.flat().map((value) => Math.max(value, 0) * top),
    ),
    ...Array(3).fill(curve),
  );
  return profile('CMYK', 'Lab ', { A2B0: table });
}

/** An RGB profile that uses all five stages of lutAToBType. Its grid swaps red and blue. */
export function stagedProfile(): Buffer {
  const curves = (gamma: number) => Buffer.concat(Array(3).fill(parametricCurve(0, [gamma])));
  const corners = Array.from({ length: 8 }, (_, corner) => [0, 1, 2].map((bit) => ((corner >> bit) & 1) * 65535));
  const grid = Buffer.concat([words(1, [2, 2, 2, ...Array(13).fill(0), 2, 0, 0, 0]), words(2, corners.flat())]);
  const matrix = fixed([...[0, 1, 2].flatMap((row) => WIDE_PRIMARIES.map((primary) => primary[row] / 2)), 0, 0, 0]);
  const stages = [curves(1), matrix, curves(1.5), grid, curves(1.2)];
  const offsets = stages.map((_, i) => 32 + Buffer.concat(stages.slice(0, i)).length);
  return profile('RGB ', 'XYZ ', { A2B0: typed('mAB ', words(1, [3, 3, 0, 0]), words(4, offsets), ...stages) }, 4);
}
