export type { HostSource } from '@platen/objects';
export { acBookmark } from './ac-bookmark';
export { acObject } from './ac-object';
export type { Bool, FileInput } from './arguments';
export type { AttributeInput, AttributeName, AttributeOutput } from './attributes/names';
export * from './constants';
export type { ControlOptions } from './control';
export type { ExportOptions } from './convert/exports';
export type { ImportTextOptions } from './convert/imports';
export { type ErrorCode, PDFCreactiveXError } from './errors';
export type { EventHandler, EventMap, EventName } from './events';
export type {
  CanvasTextOptions,
  HostAttributeDefinition,
  ObjectCanvas,
  ObjectTypeDefinition,
} from './objects/host-types';
export { PDFCreactiveX } from './pdf-creactive-x';
export type { SignatureStatus, VerifyOptions } from './security/security';
export type { CanvasTarget, Coordinates, PixelTarget, RenderPageOptions } from './view/render';
export type { DialogName, ViewChange, Viewer } from './view/viewer';
export { attachViewer, type ViewerLink } from './view/viewer-link';
