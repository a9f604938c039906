// Turns what a user gives into an attribute's value, or says what is wrong with it and what would be right.
import { ModelError } from '../model-error';
import {
  type Attribute,
  type AttributeType,
  type AttributeValue,
  type FileValue,
  type Json,
  labelOf,
} from './attribute';
import { TRANSPARENT } from './color';
import { parseFont } from './font-spec';

/** For each type that a caller measures in its own whole units, how many of them make one of the model's. */
export type Units = Readonly<Partial<Record<AttributeType, number>>>;

/** Far past any page, and small enough for every reader's arithmetic. */
const FARTHEST = 1e7;
const LONGEST_QUOTE = 60;
const BOOLEAN_WORDS = /^\s*(?:(true|yes|on)|false|no|off)\s*$/i;

function quoted(input: unknown): string {
  if (typeof input === 'string') return JSON.stringify(input.slice(0, LONGEST_QUOTE));
  return typeof input === 'object' && input !== null ? 'an object of that kind' : String(input);
}

function refuse(key: string, input: unknown, remedy: string): never {
  throw new ModelError('argument', `${labelOf(key)} cannot be ${quoted(input)}: ${remedy}`);
}

function toNumber(key: string, input: unknown): number {
  const isNumeric = typeof input === 'boolean' || (typeof input === 'string' && input.trim() !== '');
  const value = isNumeric ? Number(input) : input;
  return typeof value === 'number' && Number.isFinite(value) ? value : refuse(key, input, 'it takes a number');
}

function toBoolean(key: string, input: unknown): boolean {
  const word = typeof input === 'string' ? BOOLEAN_WORDS.exec(input) : null;
  if (word) return word[1] !== undefined;
  const value = typeof input === 'object' ? Number.NaN : Number(input);
  return Number.isNaN(value) ? refuse(key, input, 'it takes true or false') : value !== 0;
}

function toMeasure(key: string, { type, min, max }: Attribute, input: unknown, scale: number | undefined): number {
  const given = toNumber(key, input);
  const value = scale || type === 'integer' ? Math.round(given) : given;
  const bound = type === 'integer' || type === 'number' ? Number.MAX_SAFE_INTEGER : FARTHEST;
  const least = (min ?? -bound) * (scale ?? 1);
  const most = (max ?? bound) * (scale ?? 1);
  if (value >= least && value <= most) return value / (scale ?? 1) + 0;
  const range = max === undefined && value < least ? `starts at ${least}` : `is ${least} to ${most}`;
  return refuse(key, input, `its range ${range}, and the nearest valid value is ${value < least ? least : most}`);
}

function toChoice(key: string, { choices = {} }: Attribute, input: unknown): number {
  const value = toNumber(key, input);
  if (Object.hasOwn(choices, value)) return value + 0;
  const values = Object.keys(choices).map(Number);
  const nearest = values.reduce((best, next) => (Math.abs(next - value) < Math.abs(best - value) ? next : best));
  const list = values.map((item) => `${item} (${choices[item]})`).join(', ');
  return refuse(key, input, `it takes ${list}, and the nearest valid value is ${nearest}`);
}

function toColor(key: string, input: unknown): number {
  const hex = typeof input === 'string' ? /^\s*(?:0x|&H)?([\da-f]{1,8})\s*$/i.exec(input)?.[1] : undefined;
  const value = hex ? Number.parseInt(hex, 16) : input === '-1' ? TRANSPARENT : input;
  if (value === TRANSPARENT || value === 0xffffffff) return TRANSPARENT;
  if (typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= 0xffffff) return value;
  return refuse(key, input, 'a colour is 0x00BBGGRR from 0 to 0xFFFFFF, that in hex, or -1 for transparent');
}

function toText(key: string, input: unknown): string {
  if (typeof input === 'string') return input;
  if (input instanceof Date && !Number.isNaN(input.getTime())) return input.toISOString();
  if (input === null) return '';
  return /^(number|boolean|bigint)$/.test(typeof input) ? String(input) : refuse(key, input, 'it takes text');
}

/** A program sets the same font on object after object. */
let lastFont = '';

function toFont(key: string, input: unknown): string {
  if (typeof input !== 'string') refuse(key, input, 'a font is "Name,Size,Weight,Italic,Underline"');
  if (input !== lastFont) parseFont(input);
  lastFont = input;
  return input;
}

function toIntegers(key: string, attribute: Attribute, input: unknown): number[] {
  const items = typeof input === 'string' ? input.split(/[\s,;]+/).filter(Boolean) : input;
  if (!Array.isArray(items)) refuse(key, input, 'it takes an array of whole numbers');
  return items.map((item) => toMeasure(key, { ...attribute, type: 'integer' }, item, undefined));
}

/** Text such as "x,y,x,y", two numbers at a time. */
function pairsIn(text: string): string[][] {
  const numbers = text.split(',');
  return numbers.flatMap((_, at) => (at % 2 === 0 ? [numbers.slice(at, at + 2)] : []));
}

function toPoints(key: string, attribute: Attribute, input: unknown, scale: number | undefined): [number, number][] {
  const isPair = (item: unknown) => Array.isArray(item) && item.length === 2;
  const pairs = typeof input === 'string' ? pairsIn(input) : input;
  if (!Array.isArray(pairs) || !pairs.every(isPair)) refuse(key, input, 'it takes an array of [x, y] pairs');
  return pairs.map(([x, y]) => [toMeasure(key, attribute, x, scale), toMeasure(key, attribute, y, scale)]);
}

/** A plain view of any kind of bytes, or undefined for anything else. */
export function asBytes(input: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  // By its tag, so that a buffer from another realm counts too.
  const isBuffer = /ArrayBuffer]$/.test(Object.prototype.toString.call(input));
  return isBuffer ? new Uint8Array(input as ArrayBuffer) : undefined;
}

function toFile(key: string, input: unknown): FileValue | null {
  if (input === null || input === '') return null;
  const named = input as Partial<FileValue> | undefined;
  const bytes = asBytes(input) ?? asBytes(named?.bytes) ?? refuse(key, input, 'it takes a file');
  return { name: typeof named?.name === 'string' ? named.name : '', bytes };
}

/**
 * `input` as a value of the attribute `key`. Numbers, booleans and colours may be given as text.
 * @throws ModelError `argument`, naming the attribute and the nearest valid value
 */
export function checkValue(key: string, attribute: Attribute, input: unknown, units?: Units): AttributeValue {
  switch (attribute.type) {
    case 'text':
      return toText(key, input);
    case 'length':
    case 'integer':
    case 'number':
    case 'spacing':
    case 'angle':
      return toMeasure(key, attribute, input, units?.[attribute.type]);
    case 'boolean':
      return toBoolean(key, input);
    case 'choice':
      return toChoice(key, attribute, input);
    case 'color':
      return toColor(key, input);
    case 'font':
      return toFont(key, input);
    case 'lines':
      return Array.isArray(input) ? input.map((item) => toText(key, item)).join('\n') : toText(key, input);
    case 'integers':
      return toIntegers(key, attribute, input);
    case 'points':
      return toPoints(key, attribute, input, units?.points);
    case 'file':
      return toFile(key, input);
    case 'bytes':
      return input === null || input === '' ? null : (asBytes(input)?.slice() ?? refuse(key, input, 'it takes bytes'));
    case 'json':
      return input as Json;
    default:
      return refuse(key, input, 'it is an object, whose own attributes are set');
  }
}
