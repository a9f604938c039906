import t from 'tap';
import { type Gradient, Matrix } from '../src';
import { cutout, distance, IDENTITY, inkOf, picture, rgbAt, rgbaAt } from './pictures';

/** Red holds the parameter. */
const colors = Uint32Array.from({ length: 256 }, (_, i) => 0xff000000 + i);
const base = { x0: 10, y0: 0, x1: 30, y1: 0, colors, extendStart: false, extendEnd: false };

t.test('a linear gradient extends only where it is asked to', async (t) => {
  const pixels = cutout(40, 2, (canvas) => canvas.drawGradient({ ...base, extendEnd: true }, IDENTITY));
  t.same(
    [9, 10, 19, 39].map((x) => rgbaAt(pixels, x, 1)),
    [
      [0, 0, 0, 0],
      [6, 0, 0, 255],
      [121, 0, 0, 255],
      [255, 0, 0, 255],
    ],
  );
});

/** The plain twin: paints the circles one after another, and keeps the last that passes through the point. */
function lastCircle({ x0, y0, x1, y1, r0 = 0, r1 = 0, extendStart, extendEnd }: Gradient, x: number, y: number) {
  const gap = (s: number) => Math.hypot(x - x0 - s * (x1 - x0), y - y0 - s * (y1 - y0)) - (r0 + s * (r1 - r0));
  for (let step = extendEnd ? 9000 : 300; step > (extendStart ? -9000 : 0); step--) {
    if (gap(step / 300) * gap((step - 1) / 300) <= 0) return Math.min(Math.max(step / 300, 0), 1) * 255;
  }
  return undefined;
}

for (const [name, gradient] of Object.entries({
  concentric: { ...base, x0: 20, y0: 20, x1: 20, y1: 20, r0: 0, r1: 15, extendEnd: true },
  cone: { ...base, y0: 18, y1: 22, r0: 3, r1: 9, extendStart: true },
  tangent: { ...base, y0: 20, x1: 20, y1: 20, r0: 2, r1: 12 },
})) {
  t.test(`a ${name} radial gradient shows the last circle through each pixel`, async (t) => {
    const pixels = cutout(40, 40, (canvas) => canvas.drawGradient(gradient, IDENTITY));
    let wrong = 0;
    for (let i = 0; i < 1600; i += 7) {
      const [red, , , alpha] = rgbaAt(pixels, i % 40, Math.floor(i / 40));
      const wanted = lastCircle(gradient, (i % 40) + 0.5, Math.floor(i / 40) + 0.5);
      if (wanted === undefined ? alpha !== 0 : alpha !== 255 || Math.abs(red - wanted) > 2) wrong++;
    }
    t.equal(wrong, 0);
  });
}

t.test('triangles interpolate, and neither overlap nor part', async (t) => {
  const positions = Float32Array.of(0, 0, 1, 0, 1, 1, 0, 1);
  const indices = Uint32Array.of(0, 1, 2, 0, 2, 3, 0, 1, 99);
  const matrix = Matrix.scaling(32);
  const corners = Uint32Array.of(0xff000000, 0xff0000ff, 0xffff00ff, 0xffff0000);
  const blended = picture(32, 32, (canvas) => canvas.drawMesh({ positions, indices, colors: corners }, matrix));
  t.ok(distance(rgbAt(blended, 8, 24), [68, 0, 195]) <= 1);
  const parameters = Float32Array.of(0, 1, 1, 0);
  const tabled = picture(32, 32, (c) => c.drawMesh({ positions, indices, colors, parameters }, matrix, { alpha: 0.2 }));
  t.ok(Math.abs(inkOf(tabled) - 0.2 * 1024) < 0.1);
  t.ok(distance(rgbAt(tabled, 31, 5), [254, 204, 204]) <= 1);
});
