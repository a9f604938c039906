import { seededRandom } from '@platen/test-corpus';
import t from 'tap';
import { undoPredictor } from '../../src';

/** The PNG filters as the standard states them. */
function plainUnfilter(data: Uint8Array, rowBytes: number, step: number): Uint8Array {
  const rows: number[][] = [];
  for (let at = 0; at < data.length; at += rowBytes + 1) {
    const previous = rows.at(-1) ?? [];
    const row: number[] = [];
    data.subarray(at + 1, at + 1 + rowBytes).forEach((byte, x) => {
      const [a, b, c] = [row[x - step] ?? 0, previous[x] ?? 0, previous[x - step] ?? 0];
      const nearest = [a, b, c].sort((p, q) => Math.abs(a + b - c - p) - Math.abs(a + b - c - q))[0];
      row.push((byte + [0, a, b, (a + b) >> 1, nearest][data[at]]) & 255);
    });
    rows.push(row);
  }
  return Uint8Array.from(rows.flat());
}

t.test('PNG predictors agree with their plain twin, on small and large data with a cut-off last row', async (t) => {
  const random = seededRandom(2);
  for (const [columns, rows] of [
    [1, 30],
    [7, 30],
    [301, 120],
  ]) {
    for (const colors of [1, 2, 3, 4, 6, 9]) {
      const rowBytes = columns * colors;
      const data = Uint8Array.from(
        { length: (rowBytes + 1) * rows - 1 },
        (_, i) => random() * (i % (rowBytes + 1) ? 256 : 5),
      );
      const actual = undoPredictor(data, { predictor: 15, colors, columns });
      t.equal(
        Buffer.compare(undoPredictor(data.slice(), { predictor: 15, colors, columns, inPlace: true }), actual),
        0,
      );
      t.equal(
        Buffer.compare(actual, plainUnfilter(data, rowBytes, colors)),
        0,
        `${columns} columns of ${colors} bytes`,
      );
    }
  }
});

t.test('the TIFF predictor at each depth', async (t) => {
  const undo = (data: number[], bitsPerComponent: number, columns: number, colors = 1) => [
    ...undoPredictor(Uint8Array.from(data), { predictor: 2, bitsPerComponent, columns, colors }),
  ];
  t.same(undo([1, 2, 1, 255, 5, 5, 1, 1], 8, 2, 2), [1, 2, 2, 1, 5, 5, 6, 6]);
  t.same(undo([0, 255, 0, 1], 16, 2), [0, 255, 1, 0]);
  t.same(undo([0x1f, 0x20], 4, 3), [0x10, 0x20]);
  t.same(undo([0b10010010], 1, 8), [0b11100011]);
});

t.test('absurd parameters allocate no more than the data needs', async (t) => {
  t.same([...undoPredictor(Uint8Array.of(2, 7, 8), { predictor: 12, columns: 1e15, colors: 1e9 })], [7, 8]);
});
