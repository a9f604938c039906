export { type CheckOptions, type CheckReport, checkFile } from './check/check-file';
export type { Finding, Severity } from './check/findings';
export { type DiffOptions, type DiffReport, diffDocuments } from './diff/diff-documents';
export type { PixelDifference } from './diff/pixels';
export type { StructureDifference } from './diff/structure';
export type { TextDifference } from './diff/text';
export { extractFont, type FontFile, type FontReport, listFonts } from './fonts';
export { type ReduceOptions, type ReduceProgress, type Reduction, reduceFile } from './reduce/reduce-file';
export { warningTest } from './reduce/warning-test';
export { describeRevisions, type RevisionReport } from './revisions';
export type {
  FontSummary,
  FormSummary,
  ImageSummary,
  OperatorPlace,
  PaintSummary,
  StateSummary,
} from './trace/describe';
export { type ExplainOptions, explainPoint, type Mark } from './trace/explain';
export { type Cost, type Profile, profilePage } from './trace/profile';
export { renderUntil } from './trace/render-until';
export { countOperators, type DeviceCall, type TraceOptions, type TraceStep, tracePage } from './trace/trace-page';
export { type UnpackOptions, unpackFile } from './unpack';
