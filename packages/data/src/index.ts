export { DataError, type DataErrorCode } from './data-error';
export type { Frame, RecordRange } from './formula/binder';
export {
  Calculation,
  type CalculationOptions,
  type Content,
  evaluateFormula,
  type Workbook,
} from './formula/calculation';
export { namesInFormula, renameInFormula } from './formula/names';
export type { CellAddress } from './formula/syntax';
export { withoutPassword } from './source/connection-string';
export { readCsv } from './source/csv';
export { decodeText } from './source/decode-text';
export { openSource } from './source/open-source';
export type { SourceOptions } from './source/options';
export type { DataRecord, DataSource, RecordSet } from './source/record-set';
export type { Conventions } from './values/conventions';
export { formatValue } from './values/format';
export type { DataType, Value } from './values/value';
