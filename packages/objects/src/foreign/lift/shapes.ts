// What type of object a mark is, and the attributes that it has before any edit.

import { type Point, Rect, Verb } from '@platen/raster';
import { TRANSPARENT } from '../../attributes/color';
import type { Edges } from '../../model/page-object';
import { TypeId } from '../../model/type-id';
import { FrameType } from '../../types/frame';
import { edgesOf, segmentsOf, snapped } from '../geometry';
import type { GraphicItem, Values } from '../items';
import { colorOfPaint } from '../paints';
import { isSpace } from '../text/letter';
import type { ImageMark, Mark, PathMark } from './marks';

const UNIT_SQUARE = Rect.of(0, 0, 1, 1);
/** How many straight pieces stand for a curve among a polygon's vertices. */
const CURVE_STEPS = 8;

function isOval({ path, state }: PathMark): boolean {
  if (path.verbCount < 5 || path.verbCount > 6) return false;
  const curves = [...segmentsOf(path, state.ctm)].filter(({ verb }) => verb === Verb.Curve);
  const { x0, y0, x1, y1 } = path.bounds(state.ctm);
  const isOnAxis = ({ x, y }: Point) => Math.min(Math.abs(2 * x - x0 - x1), Math.abs(2 * y - y0 - y1)) < 0.2;
  return curves.length === 4 && curves.every(({ points }) => isOnAxis(points[2]));
}

/** Undefined for an operator that shows only spaces, which is no object. */
export function typeOf(mark: Mark): number | undefined {
  if (mark.kind === 'image') return TypeId.Picture;
  if (mark.kind === 'show') return mark.letters.every(isSpace) ? undefined : TypeId.Text;
  const { path, state, stroke } = mark;
  if (stroke && path.coordCount === 4) return TypeId.Line;
  return (path.asRect() && state.ctm.isRectilinear) || isOval(mark) ? TypeId.Frame : TypeId.Polygon;
}

/** A path's corners in the frame, with its curves as short straight pieces. */
export function verticesOf({ path, state }: PathMark): Point[] {
  const vertices: Point[] = [];
  for (const { verb, points } of segmentsOf(path, state.ctm)) {
    if (verb !== Verb.Curve) {
      vertices.push(...points);
      continue;
    }
    const controls = [vertices[vertices.length - 1], ...points];
    for (let step = 1; step <= CURVE_STEPS; step++) {
      const [t, rest] = [step / CURVE_STEPS, 1 - step / CURVE_STEPS];
      const weights = [rest ** 3, 3 * rest * rest * t, 3 * rest * t * t, t ** 3];
      const blend = (axis: 'x' | 'y') => controls.reduce((sum, point, index) => sum + weights[index] * point[axis], 0);
      vertices.push({ x: blend('x'), y: blend('y') });
    }
  }
  const [first, last] = [vertices[0], vertices[vertices.length - 1]];
  return vertices.length > 3 && first.x === last.x && first.y === last.y ? vertices.slice(0, -1) : vertices;
}

function homeOf(mark: PathMark | ImageMark, typeId: number): Edges {
  if (mark.kind === 'image') return edgesOf(mark.state.ctm.applyToRect(UNIT_SQUARE));
  if (typeId !== TypeId.Line) return edgesOf(mark.path.bounds(mark.state.ctm));
  const [start, end] = verticesOf(mark);
  return { left: snapped(start.x), top: snapped(start.y), right: snapped(end.x), bottom: snapped(end.y) };
}

export function graphicItemOf(mark: PathMark | ImageMark): GraphicItem {
  const typeId = typeOf(mark) ?? TypeId.Unknown;
  const home = homeOf(mark, typeId);
  return { kind: 'graphic', typeId, order: mark.index, level: 0, edges: home, home, values: {}, mark };
}

/** The attributes that a path has by the way it is painted. */
export function pathValuesOf(mark: PathMark): Values {
  const { fill, stroke, state, path } = mark;
  const { width, dash } = state.strokeStyle;
  return {
    backColor: fill ? colorOfPaint(state.fill) : TRANSPARENT,
    fillStyle: fill ? 1 : 0,
    fillMode: fill === 'nonzero' ? 2 : 1,
    strokeColor: stroke ? colorOfPaint(state.stroke) : TRANSPARENT,
    strokeWidth: stroke ? Math.round(width * state.ctm.expansion * 1000) / 1000 : 1,
    strokeStyle: dash.length === 0 ? 0 : dash[0] > width ? 1 : 2,
    frameType: isOval(mark) ? FrameType.Oval : FrameType.Rectangle,
    polygonType: Number(!fill && path.verbs[path.verbCount - 1] !== Verb.Close),
  };
}
