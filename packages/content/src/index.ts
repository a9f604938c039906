export { buildMarkupAppearance } from './annotation/markup/markup-appearance';
export { type AnnotationOptions, annotationsToPaint, type PaintedAnnotation } from './annotation/paint-list';
export { appearanceMatrix, storedAppearance } from './annotation/placement';
export type { AppearanceFont, EncodedRun } from './annotation/text/appearance-font';
export { type DefaultAppearance, parseDefaultAppearance } from './annotation/text/default-appearance';
export { DocumentFonts } from './annotation/text/document-fonts';
export { buildWidgetAppearance, type WidgetOptions } from './annotation/widget/widget-appearance';
export { ContentBuilder } from './builder/content-builder';
export { FormBuilder, type ResourceKind } from './builder/form-builder';
export type { ColorFamily, ColorSpace } from './color/color-space';
export { DeviceCMYK, DeviceGray, DeviceRGB } from './color/device-spaces';
export { type Intent, OptionalContent } from './optional-content/optional-content';
export type {
  AxialShading,
  FunctionShading,
  MeshShading,
  RadialShading,
  Shading,
  TriangleMesh,
} from './shading/shading';
