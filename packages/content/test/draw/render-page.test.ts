import { Matrix, Rect } from '@platen/raster';
import t from 'tap';
import { pixelBounds, renderBands, renderPage } from '../../src/draw/render-page';
import { draw, open, pixelAt, RED, shows, WHITE } from './pictures';

const MARKS = '1 0 0 rg 0 0 30 20 re f 0 0 1 RG 3 w 5 95 m 40 20 60 20 95 90 c S';

t.test('each side is rounded up, but not for floating-point noise', async (t) => {
  t.same(pixelBounds(open('', { size: [595.2, 841.92] }).page, { dpi: 150 }), Rect.of(0, 0, 1240, 1754));
  t.same(pixelBounds(open('', { size: [10.1, 20] }).page), Rect.of(0, 0, 11, 20));
  t.same(pixelBounds(open('').page, { dpi: 1e-6 }), Rect.of(0, 0, 1, 1));
});

shows('a rotated page', draw(MARKS, { page: '/Rotate 90' }), [
  [5, 95, RED],
  [5, 50, WHITE],
]);
shows('a matrix', draw(MARKS, { matrix: new Matrix(-1, 0, 0, 1, 0, 0) }), [
  [95, 5, RED],
  [5, 5, WHITE],
]);

t.test('the paper can be left out', async (t) => {
  const pixels = draw(MARKS, { transparent: true });
  t.same(
    [pixelAt(pixels, 5, 5), pixelAt(pixels, 90, 5)],
    [
      [255, 0, 0, 255],
      [0, 0, 0, 0],
    ],
  );
});

t.test('bands make up the page, and get round the limit on its size', async (t) => {
  const { context, page } = open(MARKS, {}, { pagePixels: 3000 });
  t.throws(() => renderPage(context, page), { code: 'limit', message: /pagePixels/ });
  const bands = [...renderBands(context, page)];
  t.same(
    bands.map(({ top, height }) => [top, height]),
    [
      [0, 30],
      [30, 30],
      [60, 30],
      [90, 10],
    ],
  );
  const joined = Buffer.concat(bands.map(({ data }) => data));
  t.ok(draw(MARKS).data.every((value, i) => Math.abs(value - joined[i]) <= 3));
});

t.test('bad options are named', async (t) => {
  const { context, page } = open('');
  t.throws(() => renderPage(context, page, { dpi: Number.NaN }), { code: 'argument', message: /dpi/ });
  t.throws(() => renderPage(context, page, { clip: Rect.of(5, 5, 5, 9) }), { code: 'argument', message: /clip/ });
  t.throws(() => [...renderBands(context, page, { bandHeight: 0 })], { code: 'argument', message: /bandHeight/ });
  t.throws(() => renderPage(context, page, { clip: Rect.of(0, 0, 70000, 1) }), { code: 'limit' });
});

t.test("a page can be drawn into the caller's memory", async (t) => {
  const into = new Uint8ClampedArray(40_010).subarray(4);
  const { data } = draw(MARKS, { into });
  t.equal(data.buffer, into.buffer);
  t.ok(Buffer.from(into.subarray(0, 40_000)).equals(draw(MARKS).data));
  t.throws(() => draw(MARKS, { into: into.subarray(7) }), { code: 'argument', message: /40000 bytes/ });
  const { context, page } = open(MARKS);
  const buffers = [...renderBands(context, page, { bandHeight: 30, reuse: true })].map((band) => band.data.buffer);
  t.equal(new Set(buffers).size, 1);
});
