import { DataError } from '../data-error';
import type { Conventions } from '../values/conventions';
import { areClose, isCode } from '../values/numbers';
import { interpret, toBoolean, toDate, toNumber, toText, type Value } from '../values/value';
import type { BinaryOperator } from './syntax';

/** Formulas that join one another's results could else double a text until memory runs out. */
const LONGEST_TEXT = 1 << 20;

type Operation = (a: Value, b: Value, conventions: Conventions) => Value;

/** @throws DataError `value` */
export function finite(value: number): number {
  if (Number.isFinite(value)) return value + 0;
  throw new DataError('value', 'the result is too large');
}

/** As spreadsheets add: 0.1 + 0.2 - 0.3 is 0. */
export const add = (a: number, b: number) => (areClose(a, -b) ? 0 : finite(a + b));

/** A date and days give a date; two dates give days. */
const addition =
  (sign: number): Operation =>
  (first, second, conventions) => {
    const [a, b] = [interpret(first, conventions), interpret(second, conventions)];
    const sum = add(toNumber(a, conventions), sign * toNumber(b, conventions));
    const isDate = a instanceof Date ? !(b instanceof Date) : b instanceof Date && sign > 0;
    return isDate ? toDate(sum, conventions) : sum;
  };

function divide(a: Value, b: Value, conventions: Conventions): number {
  const [dividend, divisor] = [toNumber(a, conventions), toNumber(b, conventions)];
  if (divisor === 0) throw new DataError('value', 'division by zero');
  return finite(dividend / divisor);
}

function join(a: Value, b: Value): string {
  const text = toText(a) + toText(b);
  if (text.length > LONGEST_TEXT) throw new DataError('value', `the text is longer than ${LONGEST_TEXT} characters`);
  return text;
}

/** Numbers and dates compare by size, also where text spells them, and come before text, which ignores case. */
function compare(first: Value, second: Value, conventions: Conventions): number {
  if (first === second) return 0;
  if (first === '' || second === '') return toText(first).length - toText(second).length;
  const areCodes = typeof first === 'string' && typeof second === 'string' && (isCode(first) || isCode(second));
  const [a, b] = areCodes ? [first, second] : [interpret(first, conventions), interpret(second, conventions)];
  if (typeof a !== 'string' && typeof b !== 'string') {
    const [x, y] = [toNumber(a, conventions), toNumber(b, conventions)];
    return areClose(x, y) ? 0 : x - y;
  }
  if (typeof a !== typeof b) return typeof a === 'string' ? 1 : -1;
  return toText(a).toLowerCase().localeCompare(toText(b).toLowerCase(), 'en');
}

const comparison =
  (holds: (order: number) => boolean): Operation =>
  (a, b, conventions) =>
    holds(compare(a, b, conventions));

/** What each operator does. The second operand of `and` and `or` is looked at only if the first leaves it open. */
export const OPERATIONS: Readonly<Record<BinaryOperator, Operation>> = {
  or: (a, b, conventions) => toBoolean(a, conventions) || toBoolean(b, conventions),
  and: (a, b, conventions) => toBoolean(a, conventions) && toBoolean(b, conventions),
  '=': comparison((order) => order === 0),
  '<>': comparison((order) => order !== 0),
  '<': comparison((order) => order < 0),
  '<=': comparison((order) => order <= 0),
  '>': comparison((order) => order > 0),
  '>=': comparison((order) => order >= 0),
  '&': join,
  '+': addition(1),
  '-': addition(-1),
  '*': (a, b, conventions) => finite(toNumber(a, conventions) * toNumber(b, conventions)),
  '/': divide,
};
