// What is exported here is loaded with the package, so heavy modules are reached through `editing.ts`, through the
// registry, or through an entry of their own.

export type { Right } from '@platen/pdf-parser';
export {
  type Attribute,
  type AttributeTable,
  type AttributeType,
  type AttributeValue,
  type AttributeValues,
  attribute,
  choice,
  type FileValue,
  labelOf,
  type ValuesOf,
} from './attributes/attribute';
export { asBytes, checkValue, type Units } from './attributes/check-value';
export { rgbOf, TRANSPARENT } from './attributes/color';
export { type FontSpec, formatFont, parseFont } from './attributes/font-spec';
export { BORDER, COMMON, INPUT } from './attributes/groups';
export { visibleKeys } from './attributes/table-index';
export type { Bookmark } from './bookmarks/bookmark';
export type { PageCanvas } from './compose/page-canvas';
export type { PageStream } from './compose/page-stream';
export type { DocumentChange } from './document/change-notifier';
export { composeDocument, snapshotOf } from './document/compose-document';
export { DOCUMENT_ATTRIBUTES } from './document/document-attributes';
export { drawPage, readPageText, runOptionsOf } from './document/drawing';
export { EditableDocument } from './document/editable-document';
export { Environment, type EnvironmentOptions } from './document/environment';
export { MODE_CHOICES, Mode, SaveOption } from './document/mode';
export { findReference, resolveReference } from './document/references';
export { editing } from './editing.platform';
export { flattenFields } from './forms/services';
export type { HostAttribute, HostAttributeType } from './host/host-type';
export type { Stroke } from './host/sketch';
export { DesignObject } from './model/design-object';
export { ModelObject } from './model/model-object';
export type { ObjectRecord } from './model/object-record';
export { defineType, type ObjectOf, type ObjectType } from './model/object-type';
export { type Edges, PageObject } from './model/page-object';
export { TypeId } from './model/type-id';
export type { TypeSource } from './model/type-registry';
export { ModelError, type ModelErrorCode } from './model-error';
export { nearestName } from './names';
export { EditablePage } from './pages/editable-page';
export { PAGE_ATTRIBUTES } from './pages/page-attributes';
export { PAGE_NUMBER_ATTRIBUTES } from './pages/page-numbers';
export { PAPERS, type PaperSize, paperCodeOf } from './pages/paper';
export { pictureImage } from './picture/services';
export type { HostSource } from './report/record-feed';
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
export type { Embedding } from './text/faces/embedding-choices';
export type { LayoutOptions } from './text/layout/options';
export type { TextLine } from './text/layout/place-lines';
export type { TextLayout } from './text/layout/text-layout';
export { registerFont, typesetterOf } from './text/services';
export type { Typesetter } from './text/typesetter';
export type { BuiltInTable } from './types/built-in';
export { fillBox, strokeBorder } from './types/paint';
