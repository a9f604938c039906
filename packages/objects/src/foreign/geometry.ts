import { Matrix, type Path, type Point, Rect, Verb } from '@platen/raster';
import { boxOf, type Edges } from '../model/page-object';

/** Programs read and write positions in twips. Edges that lie on that grid make a move by whole twips exact. */
export const snapped = (value: number) => Math.round(value * 20) / 20 + 0;

export function edgesOf({ x0, y0, x1, y1 }: Rect): Edges {
  return { left: snapped(x0), top: snapped(y0), right: snapped(x1), bottom: snapped(y1) };
}

/** Edges under a matrix that turns by quarters at most. Those of a box keep their roles; a line's are its two ends. */
export function mapEdges(edges: Edges, matrix: Matrix, isLine = false): Edges {
  const start = matrix.apply(edges.left, edges.top);
  const end = matrix.apply(edges.right, edges.bottom);
  const [left, right] = !isLine && matrix.a + matrix.c < 0 ? [end.x, start.x] : [start.x, end.x];
  const [top, bottom] = !isLine && matrix.b + matrix.d < 0 ? [end.y, start.y] : [start.y, end.y];
  return { left, top, right, bottom };
}

/** Stretches one box over another. Along a side with no length it only moves. */
export function fitting(from: Edges, to: Edges): Matrix {
  const [source, target] = [boxOf(from), boxOf(to)];
  const scale = (side: (box: Rect) => number) => (side(source) > 0 ? side(target) / side(source) : 1);
  const [a, d] = [scale(Rect.width), scale(Rect.height)];
  return new Matrix(a, 0, 0, d, target.x0 - a * source.x0, target.y0 - d * source.y0);
}

/** For matrices that are known to have an inverse. */
export const inverseOf = (matrix: Matrix): Matrix => matrix.invert() ?? Matrix.IDENTITY;

/** `matrix`, applied about a point. */
export function about({ x, y }: Point, matrix: Matrix): Matrix {
  return Matrix.translation(-x, -y).andThen(matrix).andThen(Matrix.translation(x, y));
}

/** Whether two matrices differ by no more than rounding does. */
export function isAlike(one: Matrix, other: Matrix): boolean {
  const values = other.toArray();
  return one === other || one.toArray().every((value, index) => Math.abs(value - values[index]) < 1e-7);
}

/** Whether `box` and `other` share no point. Either may be a line. */
export function isApart(box: Rect, other: Rect): boolean {
  return box.x1 < other.x0 || box.x0 > other.x1 || box.y1 < other.y0 || box.y0 > other.y1;
}

/** A path's segments under `matrix`, each with its points. A quadratic curve becomes a cubic one. */
export function* segmentsOf(path: Path, matrix: Matrix): Generator<{ verb: number; points: Point[] }> {
  const { verbs, verbCount, coords } = path;
  let at = 0;
  const take = () => matrix.apply(coords[at++], coords[at++]);
  const towards = (from: Point, to: Point) => ({ x: (from.x + 2 * to.x) / 3, y: (from.y + 2 * to.y) / 3 });
  for (const verb of verbs.subarray(0, verbCount)) {
    if (verb === Verb.Quad) {
      const [start, control, end] = [matrix.apply(coords[at - 2], coords[at - 1]), take(), take()];
      yield { verb: Verb.Curve, points: [towards(start, control), towards(end, control), end] };
    } else yield { verb, points: verb === Verb.Close ? [] : verb === Verb.Curve ? [take(), take(), take()] : [take()] };
  }
}
