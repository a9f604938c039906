// Values as people read them: in PDF syntax (ISO 32000-2, 7.3), or as JSON.
import { Dict } from '../values/dict';
import { PdfString } from '../values/pdf-string';
import { Stream } from '../values/stream';
import { hexByte } from '../values/text-encoding';
import { isArray, type PdfArray, type PdfValue, Ref } from '../values/value';

/** How `formatValue` lays a value out. */
export interface FormatOptions {
  /** Everything on one line. Otherwise a dictionary has a line for each entry, and long arrays are wrapped. */
  readonly oneLine?: boolean;
  /** Follows an entry that is a Unicode string with its text as a comment. The result is then no longer ASCII. */
  readonly showText?: boolean;
}

/** What `toJson` gives. */
export type JsonValue = null | boolean | number | string | JsonValue[] | { [key: string]: JsonValue };

const LINE_WIDTH = 100;
const STEP = '  ';
const HAS_BYTE_ORDER_MARK = /^(\xfe\xff|\xff\xfe|\xef\xbb\xbf)/;

/** A name without its slash, as it is written in a file and in a path. */
export const escapeName = (name: string): string =>
  name.replace(/[^!-~]|[#%()/<>[\]{}]/g, (character) => `#${hexByte(character.charCodeAt(0))}`);

/** PDF has no exponents, which JavaScript uses for the very small and the very large. */
function formatNumber(value: number): string {
  const shortest = String(value);
  if (!shortest.includes('e')) return shortest;
  return Math.abs(value) < 1 ? value.toFixed(20).replace(/\.?0+$/, '') : `${BigInt(value)}.0`;
}

function isMostlyPrintable({ bytes }: PdfString): boolean {
  const others = bytes.reduce((count, byte) => count + Number(byte > 0x7e || (byte < 0x20 && byte !== 0x0a)), 0);
  return others * 4 <= bytes.length;
}

function formatString(string: PdfString): string {
  if (!isMostlyPrintable(string)) return `<${string.hex}>`;
  const octal = (character: string) => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`;
  return `(${string.latin1.replace(/[()\\]/g, '\\$&').replace(/[^ -~]/g, octal)})`;
}

function formatArray(array: PdfArray, options: FormatOptions, indent: string): string {
  const items = array.map((item) => format(item, options, indent + STEP));
  const flat = `[${items.join(' ')}]`;
  if (options.oneLine || (flat.length <= LINE_WIDTH && !flat.includes('\n'))) return flat;
  const lines: string[] = [];
  for (const item of items) {
    const joined = `${lines.at(-1)} ${item}`;
    if (lines.length > 0 && joined.length <= LINE_WIDTH && !joined.includes('\n')) lines[lines.length - 1] = joined;
    else lines.push(item);
  }
  return `[\n${lines.map((line) => `${indent}${STEP}${line}\n`).join('')}${indent}]`;
}

function textComment(value: PdfValue): string {
  const isUnicode = value instanceof PdfString && HAS_BYTE_ORDER_MARK.test(value.latin1);
  return isUnicode ? ` % ${JSON.stringify(value.text)}` : '';
}

function formatDict(dict: Dict, options: FormatOptions, indent: string): string {
  const entries = dict.entries().map(([key, value]) => {
    const comment = options.showText && !options.oneLine ? textComment(value) : '';
    return `/${escapeName(key)} ${format(value, options, indent + STEP)}${comment}`;
  });
  if (options.oneLine || entries.length === 0) return ['<<', ...entries, '>>'].join(' ');
  return `<<\n${entries.map((entry) => `${indent}${STEP}${entry}\n`).join('')}${indent}>>`;
}

function format(value: PdfValue, options: FormatOptions, indent: string): string {
  if (typeof value === 'string') return `/${escapeName(value)}`;
  if (typeof value === 'number') return formatNumber(value);
  if (value instanceof PdfString) return formatString(value);
  if (isArray(value)) return formatArray(value, options, indent);
  if (value instanceof Stream) return formatDict(value.dict, options, indent);
  return value instanceof Dict ? formatDict(value, options, indent) : String(value);
}

/**
 * A value in PDF syntax, in printable ASCII and line feeds. References are not followed; a stream gives its dictionary.
 * @example formatValue(document.catalog, { oneLine: true }) // '<< /Type /Catalog /Pages 2 0 R >>'
 */
export function formatValue(value: PdfValue, options: FormatOptions = {}): string {
  return format(value, options, '');
}

/**
 * A value as JSON. A name is `"/Name"`, a reference `"12 0 R"`, a text string `"u:text"` and any other string
 * `"b:"` with hexadecimal digits. A stream gives its dictionary.
 */
export function toJson(value: PdfValue): JsonValue {
  if (typeof value === 'string' || value instanceof Ref) return formatValue(value);
  if (value instanceof PdfString) {
    const isText = HAS_BYTE_ORDER_MARK.test(value.latin1) || isMostlyPrintable(value);
    return isText ? `u:${value.text}` : `b:${value.hex}`;
  }
  if (isArray(value)) return value.map(toJson);
  if (value instanceof Stream) return toJson(value.dict);
  if (!(value instanceof Dict)) return value;
  return Object.fromEntries(value.entries().map(([key, item]) => [escapeName(key), toJson(item)]));
}
