import { DataError, quoted } from '../data-error';
import { type Conventions, decide } from './conventions';
import { DATES, dateOfSerial, dateText, serialOf } from './dates';
import { NUMBERS, withoutNoise } from './numbers';

/** What a column holds, and a formula gives. A date is read in UTC. */
export type Value = null | boolean | number | string | Date;

/** What a value is taken to be. */
export type DataType = 'unknown' | 'text' | 'number' | 'date';

/** Anything that a driver or a host gives, as a value. Binary data has none. */
export function toValue(input: unknown): Value {
  if (typeof input === 'string' || typeof input === 'boolean') return input;
  if (typeof input === 'number') return Number.isFinite(input) ? input : null;
  if (typeof input === 'bigint') return Number.isSafeInteger(Number(input)) ? Number(input) : String(input);
  if (input instanceof Date) return Number.isNaN(input.getTime()) ? null : input;
  if (typeof input !== 'object' || !input || ArrayBuffer.isView(input) || input instanceof ArrayBuffer) return null;
  const isPlain = Array.isArray(input) || [undefined, Object.prototype.toString].includes(input.toString);
  return isPlain ? JSON.stringify(input) : String(input);
}

/** A value without a mask. Null is empty. */
export function toText(value: Value): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return String(withoutNoise(value)).replace('e', 'E');
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  return value ? dateText(value) : '';
}

/**
 * The number or date that a text spells, else the text. As in a formula, 1.234 has a decimal point unless told.
 * @throws DataError `value` if it can be read two ways
 */
export function interpret(value: Value, conventions: Conventions): Value {
  if (typeof value !== 'string') return value;
  const text = value.trim();
  const isPercent = text.endsWith('%');
  const number = NUMBERS.read(isPercent ? text.slice(0, -1).trimEnd() : text);
  if (number) {
    const decimal = conventions.decimal ?? (text.includes(',') ? undefined : 'point');
    return decide(NUMBERS, text, number, decimal) / (isPercent ? 100 : 1);
  }
  const date = DATES.read(text);
  return date ? new Date(decide(DATES, text, date, conventions.dateOrder)) : text === '' ? null : value;
}

/** Null is 0, and a date its count of days. @throws DataError `value` */
export function toNumber(input: Value, conventions: Conventions): number {
  const value = interpret(input, conventions);
  if (typeof value === 'string') throw new DataError('value', `${quoted(value)} is not a number`);
  return value instanceof Date ? serialOf(value) : Number(value);
}

/** @throws DataError `value` */
export function toDate(input: Value, conventions: Conventions): Date {
  const value = interpret(input, conventions);
  const date = typeof value === 'number' ? dateOfSerial(value) : value;
  if (date instanceof Date && !Number.isNaN(date.getTime())) return date;
  throw new DataError('value', `${quoted(toText(input))} is not a date`);
}

/** @throws DataError `value` */
export function toBoolean(value: Value, conventions: Conventions): boolean {
  const word = typeof value === 'string' ? /^\s*(?:(true|yes|on)|false|no|off)\s*$/i.exec(value) : null;
  return word ? word[1] !== undefined : toNumber(value, conventions) !== 0;
}

/** A value as a type. What is empty stays so. @throws DataError `value` */
export function convert(value: Value, type: DataType, conventions: Conventions): Value {
  if (type === 'unknown' || value === null) return value;
  if (type === 'text') return toText(value);
  if (typeof value === 'string' && value.trim() === '') return null;
  return type === 'number' ? toNumber(value, conventions) : toDate(value, conventions);
}
