import { seededRandom } from '@platen/test-corpus';
import t from 'tap';
import { type Bitmap, type BitmapFormat, Matrix, Rect } from '../src';
import { cutout, distance, IDENTITY, inkAt, inkOf, picture, RED, rgbAt, rgbaAt } from './pictures';

const BITS: Record<BitmapFormat, number> = { bits: 1, gray: 8, rgb: 24, rgbx: 32, rgba: 32 };
const random = seededRandom(3);

function noise(format: BitmapFormat, width: number, height: number): Bitmap {
  const stride = Math.ceil((width * BITS[format]) / 8);
  return { format, width, height, stride, data: Uint8Array.from({ length: stride * height }, () => random() * 256) };
}

const gray = (width: number, ...values: number[]): Bitmap => ({
  format: 'gray',
  width,
  height: values.length / width,
  stride: width,
  data: Uint8Array.from(values),
});

/** A sample as it shows on white. */
function sample({ format, stride, data }: Bitmap, x: number, y: number, channel: number): number {
  if (format === 'bits') return ((data[y * stride + (x >> 3)] >> (7 - (x & 7))) & 1) * 255;
  const at = y * stride + (x * BITS[format]) / 8;
  const value = data[at + (format === 'gray' ? 0 : channel)];
  return format === 'rgba' ? 255 + ((value - 255) * data[at + 3]) / 255 : value;
}

/** The plain twin: the mean over each pixel's footprint. */
function areaAverage(bitmap: Bitmap, matrix: Matrix, width: number, height: number): number[] {
  const back = matrix.invert()?.andThen(Matrix.scaling(bitmap.width, bitmap.height)) ?? IDENTITY;
  return Array.from({ length: width * height * 4 }, (_, i) => {
    const [x, y] = [(i >> 2) % width, Math.floor((i >> 2) / width)];
    const foot = back.applyToRect(Rect.of(x, y, x + 1, y + 1));
    const { x0, y0, x1, y1 } = Rect.roundOut(foot);
    let sum = 0;
    for (let v = y0; v < y1; v++) {
      for (let u = x0; u < x1; u++) {
        const part = Rect.intersect(foot, Rect.of(u, v, u + 1, v + 1));
        sum += sample(bitmap, u, v, i & 3) * Rect.width(part) * Rect.height(part);
      }
    }
    return (i & 3) === 3 ? 255 : sum / (Rect.width(foot) * Rect.height(foot));
  });
}

const ORIENTATIONS = [
  new Matrix(37, 0, 0, 21, 0, 0),
  new Matrix(-37, 0, 0, -21, 37, 21),
  new Matrix(0, 21, -37, 0, 37, 0),
  new Matrix(0, -21, 37, 0, 0, 21),
];

for (const format of Object.keys(BITS) as BitmapFormat[]) {
  t.test(`${format} is averaged by area, whether shrunk or enlarged, flipped or turned`, async (t) => {
    for (const [width, height] of [
      [37, 37],
      [50, 61],
      [301, 170],
      [5, 4],
    ]) {
      const color = noise(format, width, height);
      const errors = ORIENTATIONS.map((matrix) =>
        distance(picture(37, 21, (c) => c.drawImage({ color }, matrix)).data, areaAverage(color, matrix, 37, 21)),
      );
      t.ok(Math.max(...errors) < 4, `${width} by ${height}: off by ${errors}`);
    }
  });
}

t.test('bits that are mostly plain paper, or plain ink, are averaged alike', async (t) => {
  const color = noise('bits', 700, 90);
  color.data.fill(255, 0, 3000).fill(0, 3030, 7000);
  const [matrix] = ORIENTATIONS;
  t.ok(distance(picture(37, 21, (c) => c.drawImage({ color }, matrix)).data, areaAverage(color, matrix, 37, 21)) < 4);
});

t.test('rows that are missing are black, whatever was drawn before', async (t) => {
  const whole = gray(1, 200, 200);
  const pixels = picture(1, 2, (canvas) => {
    canvas.drawImage({ color: whole }, Matrix.scaling(1, 2));
    canvas.drawImage({ color: { ...whole, data: Uint8Array.of(100) } }, Matrix.scaling(1, 2));
  });
  t.same([rgbAt(pixels, 0, 0)[0], rgbAt(pixels, 0, 1)[0]], [100, 0]);
});

t.test('a smooth enlargement interpolates', async (t) => {
  const pixels = picture(8, 1, (c) => c.drawImage({ color: gray(2, 0, 240), smooth: true }, Matrix.scaling(8, 1)));
  t.same(
    [0, 1, 2, 3, 4, 5, 6, 7].map((x) => rgbAt(pixels, x, 0)[0]),
    [0, 0, 30, 90, 150, 210, 240, 240],
  );
});

t.test('alpha may have a size of its own, and alone it is a stencil', async (t) => {
  const alpha = gray(2, 255, 0);
  const masked = cutout(20, 10, (canvas) => canvas.drawImage({ color: gray(1, 90), alpha }, Matrix.scaling(20, 10)));
  t.same([rgbaAt(masked, 2, 2), rgbaAt(masked, 15, 2)[3]], [[90, 90, 90, 255], 0]);
  const stencil = picture(20, 10, (canvas) => canvas.drawImage({ alpha }, Matrix.scaling(20, 10), RED));
  t.same([rgbAt(stencil, 2, 2), inkOf(stencil)], [[255, 0, 0], 100]);
});

t.test('a bitmap may cover part of its image', async (t) => {
  const color = { ...gray(1, 0), area: Rect.of(0.5, 0, 1, 0.25) };
  const pixels = picture(20, 20, (canvas) => canvas.drawImage({ color }, Matrix.scaling(20)));
  t.same([inkOf(pixels), inkAt(pixels, 15, 2)], [50, 1]);
});

t.test('images that abut leave no seam at any angle', async (t) => {
  for (const degrees of [0, 90, 30]) {
    const turn = Matrix.rotation(degrees).andThen(Matrix.translation(10, 10));
    const pixels = picture(20, 20, (canvas) => {
      for (let y = -20; y < 20; y += 2.3)
        canvas.drawImage({ color: gray(1, 0) }, new Matrix(40, 0, 0, 2.3, -20, y).andThen(turn));
    });
    t.equal(inkOf(pixels), 400);
  }
});

t.test('an oblique image is in its place, and averaged when it shrinks', async (t) => {
  const matrix = new Matrix(20, 20, -20, 20, 20, 0);
  const quarters = picture(40, 40, (canvas) => canvas.drawImage({ color: gray(2, 0, 60, 120, 180) }, matrix));
  t.same(
    [
      [20, 10],
      [30, 20],
      [10, 20],
      [20, 30],
      [2, 2],
    ].map(([x, y]) => rgbAt(quarters, x, y)[0]),
    [0, 60, 120, 180, 255],
  );
  const fine = picture(40, 40, (canvas) => canvas.drawImage({ color: noise('bits', 800, 800) }, matrix));
  t.ok(Math.abs(inkAt(fine, 20, 20) - 0.5) < 0.1);
});

t.test('tiles repeat without seams', async (t) => {
  const tile = { width: 2, height: 1, data: Uint8Array.of(0, 0, 0, 255, 255, 0, 0, 0) };
  const stripes = picture(40, 4, (canvas) => canvas.drawTiles(tile, Matrix.translation(-7, 3)));
  t.same([inkAt(stripes, 0, 0), inkAt(stripes, 1, 0), inkOf(stripes)], [0, 1, 80]);
  const solid = { width: 1, height: 1, data: Uint8Array.of(0, 0, 0, 255) };
  t.equal(inkOf(picture(20, 20, (c) => c.drawTiles(solid, new Matrix(3.3, 1, -1, 3.3, 0, 0), { smooth: true }))), 400);
});
