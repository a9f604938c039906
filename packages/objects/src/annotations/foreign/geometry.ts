import { asNumbers, type Dict, type DictChanges } from '@platen/pdf-parser';
import { Rect } from '@platen/raster';
import { rectOf } from '../placement';

/** The entries that hold points in the page's own space, as x, y, x, y and so on (ISO 32000-2, 12.5.6). */
const POINT_LISTS = ['QuadPoints', 'L', 'Vertices', 'CL'];

/** An annotation's points, carried along as its rectangle becomes `to`. */
export function movedGeometry(annotation: Dict, to: Rect): DictChanges {
  const from = rectOf(annotation);
  const across = Rect.width(from) > 0 ? Rect.width(to) / Rect.width(from) : 1;
  const up = Rect.height(from) > 0 ? Rect.height(to) / Rect.height(from) : 1;
  const move = (points: number[] = []) =>
    points.map((value, i) => (i % 2 === 0 ? to.x0 + (value - from.x0) * across : to.y0 + (value - from.y0) * up));
  const lists = POINT_LISTS.filter((key) => annotation.has(key)).map((key) => [key, move(annotation.numbers(key))]);
  return { ...Object.fromEntries(lists), InkList: annotation.array('InkList')?.map((path) => move(asNumbers(path))) };
}
