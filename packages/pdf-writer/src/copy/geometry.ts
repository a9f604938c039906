// Moving annotations and destinations along with a page that is laid over another.
import {
  asArray,
  asName,
  asNumber,
  asNumbers,
  asStream,
  type Box,
  Dict,
  isWidget,
  type PdfArray,
  type PdfValue,
  resolve,
} from '@platen/pdf-parser';

export type Matrix = readonly [number, number, number, number, number, number];

const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
/** Annotation entries that are lists of coordinates (ISO 32000-2, 12.5.6). */
const POINT_LISTS = ['QuadPoints', 'L', 'Vertices', 'CL'];

/** `first`, then `second`. */
export function multiply([a, b, c, d, e, f]: Matrix, second: Matrix): Matrix {
  const [A, B, C, D, E, F] = second;
  return [a * A + b * C, a * B + b * D, c * A + d * C, c * B + d * D, e * A + f * C + E, e * B + f * D + F];
}

export function invert([a, b, c, d, e, f]: Matrix): Matrix {
  const scale = a * d - b * c;
  return [d / scale, -b / scale, -c / scale, a / scale, (c * f - d * e) / scale, (b * e - a * f) / scale];
}

const isIdentity = (matrix: Matrix) => matrix.every((value, i) => value === IDENTITY[i]);

function movedPoints(points: readonly number[], [a, b, c, d, e, f]: Matrix): number[] {
  return points.map((value, i) =>
    i % 2 ? b * points[i - 1] + d * value + f : a * value + c * (points[i + 1] ?? 0) + e,
  );
}

function movedBox(box: Box, matrix: Matrix): Box {
  const [x0, y0, x1, y1] = movedPoints(box, matrix);
  return [Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1)];
}

/** An appearance is fitted to its annotation's rectangle, so it need only be turned. */
function turnedAppearance(appearance: PdfValue, turn: Matrix, levels: number): PdfValue {
  const stream = asStream(appearance);
  const states = resolve(appearance);
  if (!stream)
    return states instanceof Dict && levels > 0
      ? states.map((state) => turnedAppearance(state, turn, levels - 1))
      : null;
  const own = stream.dict.numbers('Matrix');
  const matrix: Matrix = own?.length === 6 ? [own[0], own[1], own[2], own[3], own[4], own[5]] : IDENTITY;
  return stream.withDict(stream.dict.with({ Matrix: multiply(matrix, turn) }));
}

export function movedAnnotation(annotation: Dict, matrix: Matrix): Dict {
  if (isIdentity(matrix)) return annotation;
  const moved = (points: PdfValue) => (asArray(points) ? movedPoints(asNumbers(points) ?? [], matrix) : null);
  const rect = annotation.box('Rect');
  const placed = annotation.with({
    ...Object.fromEntries(POINT_LISTS.map((key) => [key, moved(annotation.raw(key))])),
    Rect: rect && movedBox(rect, matrix),
    InkList: annotation.array('InkList')?.map(moved),
  });
  const degrees = Math.round((Math.atan2(matrix[1], matrix[0]) * 180) / Math.PI);
  if (degrees === 0) return placed;
  const look = annotation.dict('MK') ?? (isWidget(annotation) ? Dict.EMPTY : undefined);
  return placed.with({
    AP: turnedAppearance(annotation.raw('AP'), [matrix[0], matrix[1], matrix[2], matrix[3], 0, 0], 2),
    MK: look?.with({ R: ((look.number('R') ?? 0) + degrees + 360) % 360 }),
  });
}

/** What follows the page in an explicit destination (12.3.2.2). A view that names no whole point shows the page. */
export function movedView(view: PdfArray, matrix: Matrix | undefined): PdfArray {
  const plain = view.map((item) => asName(item) ?? asNumber(item) ?? null);
  if (!matrix || isIdentity(matrix)) return plain;
  const [kind, x, y, zoom = null] = plain;
  const isPoint = kind === 'XYZ' && typeof x === 'number' && typeof y === 'number';
  return isPoint ? [kind, ...movedPoints([x, y], matrix), zoom] : ['Fit'];
}
