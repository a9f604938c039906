import { DataError, quoted } from '../data-error';

const SAMPLE = 4096;

/** The encoding that a byte-order mark declares, or that the zero bytes of UTF-16 give away. */
function evidentEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE);
  const [even, odd] = [0, 1].map((parity) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length);
  return Math.abs(even - odd) > sample.length / 16 ? (odd > even ? 'utf-16le' : 'utf-16be') : undefined;
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  try {
    const decoder = new TextDecoder(encoding);
    // Some releases of Node read windows-1252 as Latin-1, unless they are streaming.
    return decoder.encoding === 'utf-8'
      ? decoder.decode(bytes)
      : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    const remedy = 'set encoding to a label such as utf-8 or windows-1251';
    throw new DataError('value', `${quoted(encoding)} is no encoding: ${remedy}`, { cause, setting: 'encoding' });
  }
}

/** Western words have few accented letters in a row. Other code pages, read as Windows-1252, have little else. */
const FOREIGN_RUN = /\P{ASCII}{4}/u;

/** DOS programs end a file with Ctrl-Z. */
const withLineFeeds = (text: string) =>
  (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/\r\r\n|\r\n?/g, '\n');

const countOf = (pattern: RegExp, text: string) => text.length - text.replace(pattern, '').length;

/**
 * A text file, with \n for each line end. Unless it or `encoding` says otherwise, it is UTF-8 if most of it is valid,
 * and else Windows-1252. Where that guess looks wrong, `onDoubt` gets the number of the first line that shows it.
 * @throws DataError `value` for an unknown `encoding`
 */
export function decodeText(bytes: Uint8Array, encoding?: string, onDoubt?: (line: number) => void): string {
  const known = evidentEncoding(bytes) ?? encoding;
  const first = decodeAs(known ?? 'utf-8', bytes);
  const isValid = () => new TextEncoder().encode(first).every((byte, at) => byte === bytes[at]);
  if (known || !first.includes('\ufffd') || isValid()) return withLineFeeds(first);
  const isUtf8 = countOf(/[\x80-\ufffc]+/g, first) >= countOf(/\ufffd+/g, first);
  const text = withLineFeeds(isUtf8 ? first : decodeAs('windows-1252', bytes));
  const at = isUtf8 ? text.indexOf('\ufffd') : text.search(FOREIGN_RUN);
  if (at >= 0) onDoubt?.(countOf(/\n/g, text.slice(0, at)) + 1);
  return text;
}

/** Data that was copied from Markdown, with the fence of its block. */
const FENCED = /^\s*```\w*(\n[\s\S]*\n)```\s*$/;

/** Exports from fields of a fixed width leave zeros after a value. */
const PADDING = /(?<=[^\0])\0+(?=[\t\n",;|]|$)/g;

/** The text of a data file, whose encoding is never guessed against the evidence. @throws DataError */
export function decodeData(bytes: Uint8Array, label: string, encoding?: string): string {
  let doubtfulLine = 0;
  const text = decodeText(bytes, encoding, (line) => (doubtfulLine = line)).replace(PADDING, '');
  if (text.includes('\0') || text.startsWith('%PDF-'))
    throw new DataError('source', `${label} is not text: save it as CSV`);
  if (doubtfulLine > 0) {
    const remedy = 'set encoding to the one it has, such as utf-8, windows-1251 or gbk';
    const message = `${label}, line ${doubtfulLine}: the text is neither UTF-8 nor Western: ${remedy}`;
    throw new DataError('value', message, { setting: 'encoding' });
  }
  return FENCED.exec(text)?.[1] ?? text;
}
