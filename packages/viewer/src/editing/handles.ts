// The handles of a selected object: where each is, and what dragging it does.
import { type Edges, type PageObject, TypeId } from '@platen/objects';
import type { Point } from '../pages/page-view';
import { valueOr } from './objects';

export interface Handle extends Point {
  readonly object: PageObject;
  readonly cursor: string;
  /** Whether it moves one point of a shape, not a side of its box. */
  readonly isVertex?: boolean;
  /** The attributes that the object has with the handle at a point. */
  valuesAt(point: Point, keepsShape: boolean): Readonly<Record<string, unknown>>;
}

const MOST_VERTEX_HANDLES = 24;
/** In points. */
const LEAST_SIDE = 2;

function endHandles(object: PageObject): Handle[] {
  const { left, top, right, bottom } = object.edges;
  const common = { object, cursor: 'crosshair', isVertex: true };
  return [
    { ...common, x: left, y: top, valuesAt: ({ x, y }) => ({ left: x, top: y }) },
    { ...common, x: right, y: bottom, valuesAt: ({ x, y }) => ({ right: x, bottom: y }) },
  ];
}

/** `across` and `down` say which sides it moves: -1 the near one, 1 the far one, 0 neither. */
function sideHandle(object: PageObject, across: number, down: number): Handle {
  const { edges, bounds } = object;
  const { x0, y0, x1, y1 } = bounds;
  const [width, height] = [x1 - x0, y1 - y0];
  const valuesAt = ({ x, y }: Point, keepsShape: boolean): Edges => {
    let newWidth = across === 0 ? width : Math.max(LEAST_SIDE, across < 0 ? x1 - x : x - x0);
    let newHeight = down === 0 ? height : Math.max(LEAST_SIDE, down < 0 ? y1 - y : y - y0);
    if (keepsShape && across !== 0 && down !== 0 && width * height > 0) {
      const factor = Math.max(newWidth / width, newHeight / height);
      [newWidth, newHeight] = [width * factor, height * factor];
    }
    const sides = across < 0 ? [x1 - newWidth, x1] : [x0, x0 + newWidth];
    const ends = down < 0 ? [y1 - newHeight, y1] : [y0, y0 + newHeight];
    // A box that is inside out mirrors its object, and stays so.
    const [left, right] = edges.left > edges.right ? sides.reverse() : sides;
    const [top, bottom] = edges.top > edges.bottom ? ends.reverse() : ends;
    return { left, top, right, bottom };
  };
  const cursor = across === 0 ? 'ns' : down === 0 ? 'ew' : across === down ? 'nwse' : 'nesw';
  return {
    object,
    x: x0 + (width * (across + 1)) / 2,
    y: y0 + (height * (down + 1)) / 2,
    cursor: `${cursor}-resize`,
    valuesAt,
  };
}

function vertexHandles(object: PageObject): Handle[] {
  const vertices = valueOr<readonly (readonly [number, number])[]>(object, 'vertices', []);
  const isEditable = valueOr<number>(object, 'rotation', 0) === 0 && valueOr<number>(object, 'polygonType', 0) === 0;
  if (!isEditable || vertices.length > MOST_VERTEX_HANDLES || object.attributes.vertices?.readOnly) return [];
  return vertices.map(([x, y], index) => {
    const valuesAt = (point: Point) => ({ vertices: vertices.with(index, [point.x, point.y]) });
    return { object, x, y, cursor: 'crosshair', isVertex: true, valuesAt };
  });
}

/** A cell's handles set the width of its column and the height of its row. */
function cellHandles(object: PageObject): Handle[] {
  const { x0, y0, x1, y1 } = object.bounds;
  const grown = (key: string, by: number) => ({ [key]: Math.max(LEAST_SIDE, valueOr(object, key, 0) + by) });
  return [
    { object, x: x1, y: (y0 + y1) / 2, cursor: 'col-resize', valuesAt: ({ x }) => grown('width', x - x1) },
    { object, x: (x0 + x1) / 2, y: y1, cursor: 'row-resize', valuesAt: ({ y }) => grown('height', y - y1) },
  ];
}

export function handlesOf(object: PageObject): Handle[] {
  if (object.typeId === TypeId.Line) return endHandles(object);
  if (object.parent) return object.typeId === TypeId.Cell ? cellHandles(object) : [];
  const sides = [-1, 0, 1].flatMap((down) => [-1, 0, 1].map((across) => [across, down]));
  const boxHandles = sides
    .filter(([across, down]) => across || down)
    .map(([across, down]) => sideHandle(object, across, down));
  return [...vertexHandles(object), ...boxHandles];
}
