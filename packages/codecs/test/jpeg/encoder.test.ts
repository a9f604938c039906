import { needs } from '@platen/test-corpus';
import t from 'tap';
import { readJpegHeader } from '../../src/jpeg';
import { encodeJpeg } from '../../src/jpeg-encode';
import { djpeg } from './pictures';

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

t.test('a quality out of range is refused', async (t) => {
  t.throws(() => encodeJpeg({ width: 1, height: 1, data: new Uint8Array(4) }, { quality: 0 }), /quality must be/);
});
