export { Matrix, type Point } from './geometry/matrix';
export { Path, Verb } from './geometry/path';
export { Rect } from './geometry/rect';
export {
  BLEND_MODES,
  type BlendMode,
  DEFAULT_STROKE,
  type FillRule,
  LINE_CAPS,
  LINE_JOINS,
  type LineCap,
  type LineJoin,
  type StrokeStyle,
} from './style';
