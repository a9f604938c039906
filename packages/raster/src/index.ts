export type { Canvas, DrawnGlyph, GroupOptions } from './canvas';
export { Matrix, type Point } from './geometry/matrix';
export { Path, Verb } from './geometry/path';
export { Rect } from './geometry/rect';
export type { Glyph, GlyphRun, OutlineFont } from './glyph-store';
export { type Bitmap, type BitmapFormat, bitmapOf, type Image, type Pixels } from './image/bitmap';
export type { Compositing, Gradient, Mesh, Paint } from './paint';
export { AllowanceError, RasterError } from './raster-error';
export { type PixelBuffer, Rasterizer } from './rasterizer';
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
