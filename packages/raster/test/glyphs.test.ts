import t from 'tap';
import { type Canvas, type Glyph, Matrix, type Path, Rasterizer, Rect } from '../src';
import { BLACK, circle, distance, IDENTITY, inkOf, picture, polyline } from './pictures';

const SHAPES = [circle(0.4, -0.3, 0.3), polyline([0, 0, 0.7, 0, 0.3, -0.8])];

class Font {
  outlined = 0;
  outline({ index }: Glyph, path: Path): void {
    this.outlined++;
    path.append(SHAPES[index % 2], IDENTITY);
  }
}

function runOf(font: Font, matrix: Matrix, places: number[][]) {
  const glyphs = places.map(([index]) => ({ index }));
  return { font, matrix, count: places.length, glyphs, x: places.map((p) => p[1]), y: places.map((p) => p[2]) };
}

for (const [name, matrix, places] of [
  [
    'upright',
    Matrix.scaling(12),
    [
      [0, 3, 20],
      [1, 14.25, 20],
      [0, 25.5, 20],
      [0, -3.25, 4],
      [1, 56.75, 62],
    ],
  ],
  [
    'turned',
    new Matrix(0, 12, -12, 0, 0, 0),
    [
      [0, 20, 3.25],
      [1, 20, 20.75],
    ],
  ],
  [
    'oblique',
    new Matrix(9, 5, -5, 9, 0, 0),
    [
      [0, 20.5, 20],
      [1, 30, 40.5],
    ],
  ],
  ['too big to cache', Matrix.scaling(900), [[0, -90.1, 300.3]]],
] as [string, Matrix, number[][]][]) {
  t.test(`glyphs that are ${name} look like their paths`, async (t) => {
    const plain = picture(60, 60, (canvas) => {
      for (const [index, x, y] of places)
        canvas.fillPath(SHAPES[index], matrix.andThen(Matrix.translation(x, y)), BLACK);
    });
    const font = new Font();
    for (let round = 0; round < 2; round++) {
      t.ok(distance(picture(60, 60, (c) => c.fillGlyphs(runOf(font, matrix, places), BLACK)).data, plain.data) <= 3);
    }
    t.ok(inkOf(plain) > 10);
    t.ok(font.outlined <= 2);
  });
}

t.test('the caches start again when they are full, and memory levels off', async (t) => {
  const rasterizer = new Rasterizer();
  const font = new Font();
  const page = (first: number) => {
    const places = Array.from({ length: 3000 }, (_, i) => [first + i, 5, 45]);
    return rasterizer.render(Rect.of(0, 0, 50, 50), 0xffffff, (c) =>
      c.fillGlyphs(runOf(font, Matrix.scaling(40), places), BLACK),
    );
  };
  const expected = page(0);
  const before = process.memoryUsage().external;
  for (let i = 1; i < 15; i++) t.equal(distance(page(i * 3000).data, expected.data), 0);
  t.ok(process.memoryUsage().external - before < 4e6);
});

t.test('a drawn glyph is drawn once for each phase, unless it is too big', async (t) => {
  let drawn = 0;
  const draw = (canvas: Canvas, matrix: Matrix) => {
    drawn++;
    canvas.fillPath(SHAPES[1], matrix, { color: 0x00ff00 });
  };
  const glyph = { font: {}, index: 0, draw };
  const places = [5, 20, 35.5].map((x) => new Matrix(12, 0, 0, 12, x, 15));
  const cached = picture(60, 20, (canvas) => {
    for (const place of places) t.ok(canvas.fillDrawnGlyph(glyph, place, BLACK));
    t.equal(drawn, 2);
    t.notOk(canvas.fillDrawnGlyph(glyph, Matrix.scaling(500), BLACK));
  });
  const plain = picture(60, 20, (canvas) => {
    for (const place of places) canvas.fillPath(SHAPES[1], place, BLACK);
  });
  t.ok(distance(cached.data, plain.data) <= 1);
});
