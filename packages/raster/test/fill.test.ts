import { seededRandom } from '@platen/test-corpus';
import t from 'tap';
import { type Canvas, DEFAULT_STROKE, Matrix, Path, RasterError, Rasterizer, Rect } from '../src';
import { BLACK, box, circle, cutout, distance, IDENTITY, inkAt, inkOf, picture, polyline, rgbaAt } from './pictures';

/** The plain twin: the area of a polygon within one pixel, by cutting it against each of the pixel's sides. */
function areaWithin(points: number[], x: number, y: number): number {
  let corners = Array.from({ length: points.length / 2 }, (_, i) => [points[2 * i] - x, points[2 * i + 1] - y]);
  const sides: ((point: number[]) => number)[] = [(p) => p[0], (p) => 1 - p[0], (p) => p[1], (p) => 1 - p[1]];
  for (const depth of sides) {
    corners = corners.flatMap((from, i, all) => {
      const to = all[(i + 1) % all.length];
      const share = depth(from) / (depth(from) - depth(to));
      const crossing = [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
      return [...(depth(from) >= 0 ? [from] : []), ...(depth(from) >= 0 !== depth(to) >= 0 ? [crossing] : [])];
    });
  }
  const twice = corners.reduce((sum, p, i, all) => {
    const q = all[(i + 1) % all.length];
    return sum + p[0] * q[1] - p[1] * q[0];
  }, 0);
  return Math.abs(twice) / 2;
}

t.test('coverage is the exact area, also where a shape leaves the canvas', async (t) => {
  const random = seededRandom(1);
  let worst = 0;
  for (let round = 0; round < 30; round++) {
    const points = Array.from({ length: 6 }, (_, i) => (i % 2 ? random() * 30 - 6 : random() * 90 - 20));
    const pixels = picture(50, 18, (canvas) => canvas.fillPath(polyline(points), IDENTITY, BLACK));
    for (let i = 0; i < 50 * 18; i++) {
      const [x, y] = [i % 50, Math.floor(i / 50)];
      worst = Math.max(worst, Math.abs(inkAt(pixels, x, y) - areaWithin(points, x, y)));
    }
  }
  t.ok(worst < 0.02, `off by ${worst}`);
});

t.test('a curve that spans many bands has its true area', async (t) => {
  const ink = inkOf(picture(700, 700, (canvas) => canvas.fillPath(circle(350, 350, 340), IDENTITY, BLACK)));
  t.ok(Math.abs(ink / (Math.PI * 340 ** 2) - 1) < 0.001);
});

t.test('the two fill rules differ where a path overlaps itself', async (t) => {
  const path = box(0, 0, 40, 10).rect(18, 2, 20, 6);
  const inkBy = (rule: 'nonzero' | 'evenodd') => inkOf(picture(40, 10, (c) => c.fillPath(path, IDENTITY, BLACK, rule)));
  t.same([inkBy('nonzero'), inkBy('evenodd')], [400, 280]);
  const holed = box(0, 0, 40, 10).rect(18, 8, 20, -6);
  t.equal(inkOf(picture(40, 10, (canvas) => canvas.fillPath(holed, IDENTITY, BLACK))), 280);
});

t.test('a rectangle has exact edges, and a thin one never vanishes', async (t) => {
  const pixels = picture(20, 8, (canvas) => canvas.fillPath(box(1.25, 1.5, 17, 4), IDENTITY, BLACK));
  t.ok(distance([inkAt(pixels, 1, 1), inkAt(pixels, 18, 3), inkOf(pixels) / 68], [0.375, 0.25, 1]) < 0.01);
  for (const path of [box(0, 4, 20, 0), box(0, 2, 10, 0.001).rect(10, 5, 10, 0)]) {
    t.ok(inkOf(picture(20, 8, (canvas) => canvas.fillPath(path, IDENTITY, BLACK))) > 8);
  }
});

t.test('huge coordinates draw rightly, and those that are not numbers leave nothing behind', async (t) => {
  const wedge = polyline([0, 0, 1e12, 1e12, 0, 1e12]);
  t.ok(Math.abs(inkOf(picture(20, 20, (canvas) => canvas.fillPath(wedge, IDENTITY, BLACK))) - 200) < 1);
  const random = seededRandom(2);
  const values = [Number.NaN, Infinity, -Infinity, 1e300, -1e30, 1e-300, 0, 5, 17, 3e9];
  const any = () => values[Math.floor(random() * values.length)];
  const color = { format: 'rgb', width: 2, height: 2, stride: 6, data: new Uint8Array(12) } as const;
  picture(20, 20, (canvas) => {
    for (let i = 0; i < 300; i++) {
      const path = new Path().moveTo(any(), any()).lineTo(any(), any()).curveTo(any(), 3, 4, any(), any(), any());
      const matrix = i % 2 ? IDENTITY : new Matrix(any(), any(), any(), any(), any(), any());
      canvas.fillPath(path, matrix, BLACK);
      canvas.strokePath(path, matrix, BLACK, { ...DEFAULT_STROKE, width: any(), dash: i % 3 ? [] : [any()] });
      canvas.drawImage({ color }, matrix);
      canvas.clipPath(path, matrix);
      canvas.popClip();
    }
  });
  t.equal(inkOf(picture(20, 20, (canvas) => canvas.fillPath(box(0, 0, 5, 5).rect(9, 9, 2, 2), IDENTITY, BLACK))), 29);
});

t.test('clips intersect, and end', async (t) => {
  const pixels = picture(40, 40, (canvas) => {
    canvas.clipPath(polyline([0, 0, 40, 0, 0, 40]), IDENTITY);
    canvas.clipPath(box(0, 0, 30, 30).rect(0, 0, 10, 10), IDENTITY, 'evenodd');
    canvas.clipPath(box(0, 0, 20, 20), IDENTITY);
    canvas.fillPath(box(0, 0, 40, 40), IDENTITY, BLACK);
    for (let i = 0; i < 3; i++) canvas.popClip();
    canvas.fillPath(box(38, 38, 2, 2), IDENTITY, BLACK);
    t.throws(() => canvas.popClip(), RangeError);
  });
  t.equal(inkOf(pixels), 304);
});

t.test('a transparent canvas gives straight alpha', async (t) => {
  const pixels = cutout(4, 2, (canvas) => canvas.fillPath(box(0, 0, 2, 1), IDENTITY, { color: 0xff8000, alpha: 0.5 }));
  t.ok(distance(rgbaAt(pixels, 0, 0), [255, 128, 0, 128]) <= 1);
  t.same([rgbaAt(pixels, 3, 0), rgbaAt(pixels, 0, 1)].flat(), [0, 0, 0, 0, 0, 0, 0, 0]);
});

t.test('a window shows its part of the whole picture', async (t) => {
  const draw = (canvas: Canvas) => canvas.fillPath(circle(30, 30, 27), IDENTITY, { color: 0x2060c0 });
  const band = new Rasterizer().render(Rect.of(0, 20, 60, 45), 0xffffff, draw);
  t.ok(distance(band.data, picture(60, 60, draw).data.subarray(20 * 240, 45 * 240)) <= 2);
  t.throws(() => new Rasterizer().render(Rect.of(0, 0, 0.5, 1), 0, draw), RasterError);
  t.throws(() => new Rasterizer().render(Rect.of(0, 0, 60000, 60000), 0, draw), RasterError);
});
