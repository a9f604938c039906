export { ByteCache } from './byte-cache';
export { ContentLexer, OperandKind } from './content/content-lexer';
export { OPERATORS, type Operator } from './content/operators';
export { Diagnostics, type Warning } from './diagnostics';
export { type Filter, type FilteredData, filtersOf } from './filters/filter-chain';
export { type FieldNode, fieldNodes } from './forms/field-tree';
export { isWidget } from './forms/widget';
export { DEFAULT_LIMITS, type Limits, limitError, resolveLimits } from './limits';
export { isLinearized, type Linearization } from './linearization/parameters';
export { ProgressiveLoader } from './linearization/progressive-loader';
export { Page } from './pages/page';
export type { PageList } from './pages/page-list';
export { PdfDocument } from './pdf-document';
export { isRecoverable, PdfError, type PdfErrorCode, WorkSpentError } from './pdf-error';
export { type OpenOptions, PdfFile } from './pdf-file';
export { listRevisions, openRevision, type Revision } from './revisions/revisions';
export { CryptFilters, type Security } from './security/decryptor';
export { denialMessage, grants, type Right } from './security/rights';
export { type ByteSource, memorySource, type PdfInput } from './source/byte-source';
export { fileSource, readFileBytes } from './source/file-source.platform';
export { parseValue } from './syntax/value-parser';
export { firstUseOfLists } from './trees/first-use';
export { findInNameTree, nameTreeEntries, numberTreeEntries } from './trees/trees';
export { formatDate, parseDate } from './values/date';
export { asDict, asStream, asString, Dict, type DictChanges } from './values/dict';
export { mapRefs } from './values/map-refs';
export { PdfString } from './values/pdf-string';
export { type StoredData, Stream } from './values/stream';
export { fromLatin1, nameToText, textToName, toLatin1 } from './values/text-encoding';
export {
  asArray,
  asBox,
  asList,
  asName,
  asNumber,
  asNumbers,
  type Box,
  type DirectValue,
  isArray,
  type ObjectStore,
  type PdfArray,
  type PdfValue,
  Ref,
  resolve,
} from './values/value';
export type { WorkMeter } from './work-meter';
export type { ObjectStream } from './xref/object-stream';
export { XrefEntry, type XrefSection } from './xref/section';
