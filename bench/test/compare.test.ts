import t from 'tap';
import { compare } from '../src/compare';

const files = ['a', 'b'].map((name) => ({ name, path: '', password: '' }));
const result = (...times) => ({ times, peakMegabytes: 1 });

t.test('the ratio is a geometric mean against the fastest peer', async (t) => {
  const results = new Map([
    ['platen', result(1, 4)],
    ['mupdf', result(8, 8)],
    ['pdfium', result(2, 128)],
  ]);
  const { fastestPeer, files: perFile } = compare('open', files, results);
  t.equal(fastestPeer.engine, 'mupdf');
  t.equal(fastestPeer.ratio.toFixed(6), '4.000000');
  t.same(
    perFile.map((file) => file.ratio),
    [2, 2],
  );
});

t.test('a file that a peer fails on counts for neither side', async (t) => {
  const results = new Map([
    ['platen', result(1, 100)],
    ['mupdf', result(3, null)],
  ]);
  t.equal(compare('open', files, results).fastestPeer.ratio.toFixed(6), '3.000000');
});
