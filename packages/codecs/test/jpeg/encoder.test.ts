import { needs, seededRandom } from '@platen/test-corpus';
import t from 'tap';
import { readJpegHeader } from '../../src/jpeg';
import { encodeJpeg } from '../../src/jpeg-encode';
import { cjpeg, djpeg, samplePpm } from './pictures';

t.test('a picture is laid on white, and keeps its density', needs('djpeg'), async (t) => {
  const colorOf = (pixel: number[]) => {
    const data = Uint8Array.from({ length: 64 * pixel.length }, (_, i) => pixel[i % pixel.length]);
    const file = encodeJpeg(
      { width: 8, height: 8, channels: pixel.length, data, density: { x: 300, y: 150 } },
      { quality: 100 },
    );
    t.strictSame(readJpegHeader(file).density, { x: 300, y: 150 });
    return [...djpeg(file).data.subarray(0, 3)].map((value) => Math.round(value / 10) * 10);
  };
  t.strictSame(colorOf([100]), [100, 100, 100]);
  t.strictSame(colorOf([200, 100, 50]), [200, 100, 50]);
  t.strictSame(colorOf([5, 105, 205, 128]), [130, 180, 230]);
});

const errorOf = (file: Uint8Array, data: Uint8Array) =>
  djpeg(file).data.reduce((sum, value, at) => sum + Math.abs(value - data[at]), 0) / data.length;

t.test('at any size and quality it is as true and as small as libjpeg', needs('cjpeg', 'djpeg'), async (t) => {
  for (const [width, height, quality] of [
    [77, 53, 80],
    [1, 1, 50],
    [9, 64, 100],
    [40, 17, 5],
  ]) {
    const data = samplePpm(width, height).subarray(-3 * width * height);
    const ours = encodeJpeg({ width, height, channels: 3, data }, { quality });
    const theirs = cjpeg(['-baseline', '-sample', '1x1', '-quality', `${quality}`], width, height);
    t.match(djpeg(ours), { width, height });
    t.ok(errorOf(ours, data) < errorOf(theirs, data) + 0.5, `the error at quality ${quality}`);
    t.ok(ours.length < theirs.length * 1.02, `the size at quality ${quality}`);
  }
});

t.test('the sharpest grey and colour survive the best quality', needs('djpeg'), async (t) => {
  const random = seededRandom(3);
  const colored = Uint8Array.from({ length: 3 * 200 * 200 }, () => (random() < 0.5 ? 0 : 255));
  for (const data of [colored, colored.map((_, at) => colored[at - (at % 3)])]) {
    t.ok(errorOf(encodeJpeg({ width: 200, height: 200, channels: 3, data }, { quality: 100 }), data) < 0.5);
  }
});

t.test('a quality out of range is refused', async (t) => {
  t.throws(() => encodeJpeg({ width: 1, height: 1, data: new Uint8Array(4) }, { quality: 0 }), /quality must be/);
});
