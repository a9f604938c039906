// Inline images (ISO 32000-2, 8.9.7).
import type { Diagnostics } from '../diagnostics';
import { filtersOf } from '../filters/filter-chain';
import { startsWith } from '../source/search';
import { CLASS, CR, LF, REGULAR, SLASH, SPACE } from '../syntax/characters';
import { Lexer } from '../syntax/lexer';
import type { ValueParser } from '../syntax/value-parser';
import { Dict } from '../values/dict';
import { Stream } from '../values/stream';
import { isArray, type PdfValue } from '../values/value';

const KEYS = new Map([
  ['BPC', 'BitsPerComponent'],
  ['CS', 'ColorSpace'],
  ['D', 'Decode'],
  ['DP', 'DecodeParms'],
  ['F', 'Filter'],
  ['H', 'Height'],
  ['IM', 'ImageMask'],
  ['I', 'Interpolate'],
  ['L', 'Length'],
  ['W', 'Width'],
]);
const COLOR_SPACES = new Map<PdfValue, string>([
  ['G', 'DeviceGray'],
  ['RGB', 'DeviceRGB'],
  ['CMYK', 'DeviceCMYK'],
  ['I', 'Indexed'],
]);
const COMPONENTS = new Map<PdfValue, number>([
  ['DeviceGray', 1],
  ['DeviceRGB', 3],
  ['DeviceCMYK', 4],
  ['Indexed', 1],
]);
/** How many bytes after a possible EI must look like content. */
const LOOK_AHEAD = 12;
/** How much white space may lie between data of a known length and its EI. */
const LONGEST_PADDING = 1024;
const WORK_PER_BYTE_SEARCHED = 1 / 32;
const LETTER_E = 0x45;
const TILDE = 0x7e;

type ComponentsOf = (colorSpace: PdfValue) => number | undefined;

const fullColorSpace = (value: PdfValue) => COLOR_SPACES.get(value) ?? value;

function readDict(parser: ValueParser): Dict {
  const spelledOut: PdfValue[] = [];
  const abbreviated: PdfValue[] = [];
  for (let byte = parser.peek(); byte >= 0 && !parser.accept('ID'); byte = parser.peek()) {
    if (byte !== SLASH) {
      parser.skipWord();
      continue;
    }
    const written = parser.readName();
    const key = KEYS.get(written) ?? written;
    let value = parser.readValue();
    if (key === 'ColorSpace') value = isArray(value) ? value.map(fullColorSpace) : fullColorSpace(value);
    (key === written ? spelledOut : abbreviated).push(key, value);
  }
  // Where both spellings of a key are given, the abbreviation counts.
  return new Dict([...spelledOut, ...abbreviated]);
}

/** The length of data that has no filter, where the dictionary tells it. */
function plainLength(dict: Dict, componentsOf: ComponentsOf | undefined): number | undefined {
  const space = dict.get('ColorSpace');
  const isMask = dict.boolean('ImageMask') === true;
  const components = isMask ? 1 : (COMPONENTS.get(isArray(space) ? space[0] : space) ?? componentsOf?.(space));
  if (components === undefined) return undefined;
  const bits = isMask ? 1 : (dict.number('BitsPerComponent') ?? 8);
  return Math.ceil(((dict.number('Width') ?? 0) * components * bits) / 8) * (dict.number('Height') ?? 0);
}

/** The offset after an EI that follows `at` and white space, or -1. */
function afterEndAt(bytes: Uint8Array, at: number): number {
  const lexer = new Lexer(bytes.length - at > LONGEST_PADDING ? bytes.subarray(0, at + LONGEST_PADDING) : bytes, at);
  return lexer.accept('EI') && CLASS[bytes[lexer.position] ?? 0] !== REGULAR ? lexer.position : -1;
}

function looksLikeContent(bytes: Uint8Array, from: number): boolean {
  for (let at = from; at < Math.min(bytes.length, from + LOOK_AHEAD); at++) {
    const byte = bytes[at];
    if (byte === 0x28) return true;
    // A lone NUL is white space, but a run of them is data.
    if (byte > 0x7e || (byte < 0x20 && CLASS[byte] !== SPACE) || (byte === 0 && bytes[at + 1] === 0)) return false;
  }
  return true;
}

/** ASCII85 data may spell EI, so the search starts at its end mark. Without one, looking has to be paid for each time. */
function endOfAscii85(bytes: Uint8Array, start: number, { work }: Diagnostics): number {
  const mark = bytes.indexOf(TILDE, start);
  if (mark < 0) work.spend((bytes.length - start) * WORK_PER_BYTE_SEARCHED);
  return Math.max(start, mark);
}

/** The first EI that can end the data. Binary data may hold those letters too, so what surrounds them must fit. */
function findEnd(bytes: Uint8Array, from: number): number {
  for (let at = bytes.indexOf(LETTER_E, from); at >= 0; at = bytes.indexOf(LETTER_E, at + 1)) {
    const isWord = startsWith(bytes, at, 'EI') && CLASS[bytes[at + 2] ?? 0] === SPACE;
    if (isWord && looksLikeContent(bytes, at + 2)) return at;
  }
  return bytes.length;
}

/** Reads from just after BI to just after EI. */
export function readInlineImage(parser: ValueParser, diagnostics: Diagnostics, componentsOf?: ComponentsOf): Stream {
  const dict = readDict(parser);
  const { bytes, position } = parser;
  const filter = filtersOf(dict)[0]?.name;
  const length = dict.number('Length') ?? (filter ? undefined : plainLength(dict, componentsOf)) ?? -1;
  const afterSpace = CLASS[bytes[position]] === SPACE ? position + 1 : position;
  // One white-space byte follows ID, but some producers write CR LF.
  const afterLine = bytes[position] === CR && bytes[position + 1] === LF ? position + 2 : afterSpace;
  if (Number.isInteger(length) && length >= 0) {
    const fitsAfterLine = !startsWith(bytes, afterLine + length, 'EI') && afterEndAt(bytes, afterLine + length) >= 0;
    const start = fitsAfterLine ? afterLine : afterSpace;
    const next = afterEndAt(bytes, start + length);
    if (next >= 0) {
      parser.position = next;
      return new Stream(dict, bytes.subarray(start, start + length), diagnostics);
    }
  }
  const end = findEnd(bytes, filter === 'ASCII85Decode' ? endOfAscii85(bytes, afterSpace, diagnostics) : afterSpace);
  if (end === bytes.length) parser.fault ??= 'an inline image has no EI';
  parser.position = Math.min(end + 2, bytes.length);
  return new Stream(dict, bytes.subarray(filter ? afterLine : afterSpace, end), diagnostics);
}
