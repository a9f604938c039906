// What is exported here is loaded with the package, so heavy modules are reached through `editing.ts`, through the
// registry, or through an entry of their own.

export type { Right } from '@platen/pdf-parser';
export {
  type Attribute,
  type AttributeOptions,
  type AttributeTable,
  type AttributeType,
  type AttributeValue,
  type AttributeValues,
  attribute,
  choice,
  type FileValue,
  type Json,
  labelOf,
  type ValuesOf,
} from './attributes/attribute';
export { asBytes, checkValue, type Units } from './attributes/check-value';
export { colorOf, rgbOf, TRANSPARENT } from './attributes/color';
export { type FontSpec, formatFont, parseFont } from './attributes/font-spec';
export { ALIGN, BORDER, COMMON, DATA, INPUT, SPACING, STROKE, TEXT } from './attributes/groups';
export { visibleKeys } from './attributes/table-index';
export type { Bookmark, BookmarkPlace } from './bookmarks/bookmark';
export type { Output, Purpose } from './compose/output';
export type { PageCanvas } from './compose/page-canvas';
export type { PageStream } from './compose/page-stream';
export type { DocumentChange } from './document/change-notifier';
export { composeDocument, snapshotOf } from './document/compose-document';
export { DOCUMENT_ATTRIBUTES } from './document/document-attributes';
export { drawPage, readPageText, runOptionsOf } from './document/drawing';
export { EditableDocument } from './document/editable-document';
export { Environment, type EnvironmentOptions } from './document/environment';
export { MODE_CHOICES, Mode, SaveOption } from './document/mode';
export { findReference, ROOT_OBJECT, resolveReference } from './document/references';
export type { Template } from './document/template';
export { editing } from './editing.platform';
export { flattenFields } from './forms/services';
export { TrackedMap } from './history/tracked-map';
export type { HostAttribute, HostAttributeType } from './host/host-type';
export type { Stroke } from './host/sketch';
export { DesignObject } from './model/design-object';

export { ModelObject } from './model/model-object';
export type { ObjectRecord } from './model/object-record';
export { defineType, type ObjectOf, type ObjectType } from './model/object-type';
export { type Edges, PageObject } from './model/page-object';
export { TypeId } from './model/type-id';
export type { TypeRegistry, TypeSource } from './model/type-registry';
export { ModelError, type ModelErrorCode } from './model-error';
export { nearestName } from './nearest-name';
export { EditablePage } from './pages/editable-page';
export { PAGE_ATTRIBUTES } from './pages/page-attributes';
export { PAGE_NUMBER_ATTRIBUTES } from './pages/page-numbers';
export { PAPERS, type PaperSize, paperCodeOf } from './pages/paper';
export type { PictureCompression } from './picture/image-streams';
export { type PictureImage, pictureImage } from './picture/services';
export type { HostSource, RecordFeed } from './report/record-feed';
export {
  dataConventionsOf,
  explainDataError,
  initReport,
  initTable,
  recordFeedOf,
  tableCommands,
} from './report/services';
export { CertificateStore, signingPart } from './security/certificate-store';
export { Protection } from './security/protection';
export { Signature, verifyDocument } from './security/signature';
export { SIGNATURE_ATTRIBUTES } from './security/signature-attributes';
export type { FontEmbedder } from './text/embedding/font-embedder';
export type { Embedding } from './text/faces/embedding-choices';
export type { LayoutOptions, TextRun } from './text/layout/options';
export type { TextLine } from './text/layout/place-lines';
export type { Caret, TextLayout } from './text/layout/text-layout';
export { registerFont, textLayoutOf, typesetterOf } from './text/services';
export type { Typesetter } from './text/typesetter';
export type { BuiltInTable } from './types/built-in';
export { fillBox, strokeBorder } from './types/paint';
