import { Matrix, type Point, Rect } from '@platen/raster';
import { attribute, choice } from '../attributes/attribute';
import { defineType, type ObjectOf } from '../model/object-type';
import { boxHolds } from '../model/page-object';
import { TypeId } from '../model/type-id';
import { ModelError } from '../model-error';
import { drawText } from '../text/object-text';
import { paintShape, SHAPE } from './shape';

type Vertices = readonly (readonly [number, number])[];

const FREEHAND = 1;
const ALTERNATE = 1;
const MOST_POINTS = 100_000;

/** An arrow that points to the right, in a unit square. */
const ARROW: Vertices = [
  [0, 0.3],
  [0.6, 0.3],
  [0.6, 0],
  [1, 0.5],
  [0.6, 1],
  [0.6, 0.7],
  [0, 0.7],
];

const ATTRIBUTES = {
  ...SHAPE,
  textAngle: attribute('angle', 0, 'How far the text is turned, anticlockwise.'),
  polygonType: choice(0, 'Whether it is closed, or an open stroke.', { 0: 'lines', 1: 'freehand' }, { readOnly: true }),
  points: attribute('integer', 5, 'The number of vertices. Changing it makes a regular polygon.', {
    min: 3,
    max: MOST_POINTS,
  }),
  vertices: attribute(
    'points',
    [],
    'Its corners on the page, before Rotation. Setting them sets its box; moving the box moves them.',
  ),
  fillMode: choice(ALTERNATE, 'Which parts of an outline that crosses itself are inside.', {
    1: 'alternate',
    2: 'winding',
  }),
  rotation: attribute('angle', 0, 'How far it is turned about its centre, anticlockwise.'),
  shape: attribute('points', [], 'Its corners in a unit square; none for a regular polygon.', { hidden: true }),
};

type Polygon = ObjectOf<typeof ATTRIBUTES>;

function boundsOf(points: readonly Point[]): Rect {
  return points.reduce((bounds, { x, y }) => Rect.union(bounds, Rect.of(x, y, x, y)), Rect.EMPTY);
}

/** `points` stretched to fill a unit square. */
function inUnitSquare(points: readonly Point[]): Vertices {
  const bounds = boundsOf(points);
  const [width, height] = [Rect.width(bounds) || 1, Rect.height(bounds) || 1];
  return points.map(({ x, y }) => [(x - bounds.x0) / width, (y - bounds.y0) / height]);
}

function regularPolygon(count: number): Vertices {
  const angles = Array.from({ length: count }, (_, index) => (2 * Math.PI * index) / count);
  return inUnitSquare(angles.map((angle) => ({ x: Math.sin(angle), y: -Math.cos(angle) })));
}

/** Its corners, moved by `matrix`. A box that is inside out mirrors them, which is how an arrow points to the left. */
function cornersOf({ values }: Polygon, matrix: Matrix): Point[] {
  const { left, top, right, bottom, shape, points } = values;
  const placement = new Matrix(right - left, 0, 0, bottom - top, left, top).andThen(matrix);
  return (shape.length > 0 ? shape : regularPolygon(points)).map(([x, y]) => placement.apply(x, y));
}

function drawnCorners(polygon: Polygon): Point[] {
  const { x0, y0, x1, y1 } = polygon.box;
  const [x, y] = [(x0 + x1) / 2, (y0 + y1) / 2];
  const turn = Matrix.translation(-x, -y).andThen(Matrix.rotation(-polygon.values.rotation));
  return cornersOf(polygon, turn.andThen(Matrix.translation(x, y)));
}

function setVertices(polygon: Polygon, vertices: Vertices): void {
  const least = polygon.values.polygonType === FREEHAND ? 2 : 3;
  if (vertices.length < least || vertices.length > MOST_POINTS) {
    throw new ModelError('argument', `Vertices takes ${least} to ${MOST_POINTS} points, not ${vertices.length}`);
  }
  const toFrame = polygon.frame.invert() ?? Matrix.IDENTITY;
  const points = vertices.map(([x, y]) => toFrame.apply(x, y));
  const { x0, y0, x1, y1 } = boundsOf(points);
  polygon.store('shape', inUnitSquare(points));
  polygon.store('left', x0);
  polygon.store('top', y0);
  polygon.store('right', x1);
  polygon.store('bottom', y1);
}

/** A closed polygon, an arrow or a freehand stroke. */
export const POLYGON = defineType({
  id: TypeId.Polygon,
  name: 'Polygon',
  description:
    'A polygon, which may hold text. The type Arrow makes one in the shape of an arrow, and Freehand an open stroke.',
  attributes: ATTRIBUTES,
  variants: new Map<number, Partial<Polygon['values']>>([
    [TypeId.Freehand, { polygonType: FREEHAND }],
    [TypeId.Arrow, { shape: ARROW }],
  ]),

  accessors: {
    points: {
      get: ({ values }) => values.shape.length || values.points,
      set(polygon, count) {
        if (count === polygon.read('points')) return;
        polygon.store('points', count);
        polygon.store('shape', ATTRIBUTES.shape.default);
      },
    },
    vertices: { get: (polygon) => cornersOf(polygon, polygon.frame).map(({ x, y }) => [x, y]), set: setVertices },
  },

  draw(polygon, canvas) {
    const { values } = polygon;
    const corners = drawnCorners(polygon);
    const isFreehand = values.polygonType === FREEHAND;
    const trace = () => {
      canvas.polyline(corners.flatMap(({ x, y }) => [x, y]));
      if (!isFreehand) canvas.op('h');
    };
    canvas.op('1 j');
    if (isFreehand && values.strokeStyle === 0) canvas.op('1 J');
    paintShape(canvas, values, { trace, bounds: boundsOf(corners), isEvenOdd: values.fillMode === ALTERNATE });
    drawText(polygon, canvas);
  },

  inkBounds: (polygon) =>
    Rect.expand(Rect.union(polygon.box, boundsOf(drawnCorners(polygon))), polygon.values.strokeWidth),

  hitTest(polygon, x, y) {
    const bounds = polygon.values.rotation === 0 ? polygon.box : boundsOf(drawnCorners(polygon));
    return boxHolds(bounds, x, y) ? polygon : undefined;
  },
});
