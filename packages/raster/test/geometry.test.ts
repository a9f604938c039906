import t from 'tap';
import { Matrix, Path, Rect } from '../src';

t.test('matrices compose in the order in which they apply, and invert', async (t) => {
  const matrix = Matrix.scaling(2, 4).andThen(Matrix.rotation(90)).andThen(Matrix.translation(10, 0));
  t.same(matrix.apply(1, 1), { x: 6, y: 2 });
  t.same(matrix.invert()?.apply(6, 2), { x: 1, y: 1 });
  t.same(matrix.applyToRect(Rect.of(0, 0, 1, 1)), Rect.of(6, 0, 10, 2));
  t.ok(matrix.isRectilinear);
  t.equal(Matrix.scaling(0, 1).invert(), undefined);
});

t.test('rounding out ignores floating-point noise', async (t) => {
  t.same(Rect.roundOut(Rect.of(0.9999999, 1.5, 3.0000001, 3.5)), Rect.of(1, 1, 3, 4));
  t.ok(Rect.isEmpty(Rect.of(0, 0, Number.NaN, 1)));
});

t.test('a path grows, and knows its bounds, its current point and whether it is a rectangle', async (t) => {
  const path = new Path(0).rect(5, 5, -2, 3);
  t.same(path.asRect(), Rect.of(3, 5, 5, 8));
  t.same([path.currentX, path.currentY], [5, 5]);
  const copy = path.clone();
  for (let i = 0; i < 100; i++) copy.curveTo(0, 0, 1, 1, i, 2);
  t.equal(copy.asRect(), undefined);
  t.same(copy.bounds(), Rect.of(0, 0, 99, 8));
  t.same(new Path().append(path, Matrix.scaling(2)).asRect(), Rect.of(6, 10, 10, 16));
  t.ok(path.reset().isEmpty);
});
