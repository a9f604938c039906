export { acObject } from './ac-object';
export type { Bool, FileInput } from './arguments';
export type { AttributeInput, AttributeName, AttributeOutput } from './attributes/names';
export * from './constants';
export type { ControlOptions } from './control';
export { type ErrorCode, PDFCreactiveXError } from './errors';
export { PDFCreactiveX } from './pdf-creactive-x';
export type { CanvasTarget, Coordinates, PixelTarget, RenderPageOptions } from './view/render';
