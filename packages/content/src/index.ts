export { AnnotationFlag } from './annotation/flags';
export { buildMarkupAppearance } from './annotation/markup/markup-appearance';
export {
  type AnnotationOptions,
  annotationsToPaint,
  needsAppearance,
  type PaintedAnnotation,
} from './annotation/paint-list';
export { storedAppearance } from './annotation/placement';
export { type Border, borderOf, colorOf as deviceColorOf, type DeviceColor } from './annotation/style';
export type { AppearanceFont, DrawingFont, EncodedRun, EncodingFont } from './annotation/text/appearance-font';
export type { DefaultAppearance } from './annotation/text/default-appearance';
export { DocumentFonts } from './annotation/text/document-fonts';
export { Field, FieldFlag } from './annotation/widget/field';
export { drawMark } from './annotation/widget/marks';
export { buildWidgetAppearance, type WidgetOptions } from './annotation/widget/widget-appearance';
export { ContentBuilder } from './builder/content-builder';
export { FormBuilder, type ResourceKind } from './builder/form-builder';
export type { ColorFamily, ColorSpace } from './color/color-space';
export { DeviceCMYK, DeviceGray, DeviceRGB } from './color/device-spaces';
export { PixelConverter } from './color/pixel-converter';
export { ContentContext, type Service } from './context';
export type * from './device';
export { type Band, pixelBounds, type RenderOptions, renderBands, renderPage } from './draw/render-page';
export { FontStore } from './font/font-store';
export type { FontSubtype, PdfFont, PdfGlyph, Type3Glyphs } from './font/pdf-font';
export { extractImage, type ImageFile } from './image/extract-image';
export type { DecodedImage, ImageRequest, PdfImage, Plane, PlaneFormat } from './image/pdf-image';
export type { RunOptions } from './interpreter/job';
export { type PagePlacement, runPage } from './interpreter/run-page';
export type { Intent } from './optional-content/optional-content';
export type {
  AxialShading,
  FunctionShading,
  MeshShading,
  RadialShading,
  Shading,
  TriangleMesh,
} from './shading/shading';
export { extractText, type PageText } from './text/page-text';
export type { SearchOptions, TextMatch } from './text/search';
export type { TextBlock, TextCharacter, TextLine, TextWord } from './text/text-structure';
