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

/** A text file, with \n for each line end. Unless it or `encoding` says otherwise: UTF-8 if valid, else Windows-1252. */
export function decodeText(bytes: Uint8Array, encoding?: string): string {
  const known = evidentEncoding(bytes) ?? encoding;
  let text = decodeAs(known ?? 'utf-8', bytes);
  if (!known && text.includes('\ufffd') && new TextEncoder().encode(text).some((byte, at) => byte !== bytes[at])) {
    text = decodeAs('windows-1252', bytes);
  }
  // DOS programs end a file with Ctrl-Z.
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/\r\r\n|\r\n?/g, '\n');
}

/** Western words have few accented letters in a row. Other code pages, read as Windows-1252, have little else. */
const FOREIGN_RUN = /\P{ASCII}{4}/u;

/** Like `decodeText`, but it does not guess where Windows-1252 is unlikely. @throws DataError `value` */
export function decodeData(bytes: Uint8Array, label: string, encoding?: string): string {
  const text = decodeText(bytes, encoding);
  const asUtf8 = evidentEncoding(bytes) || encoding ? text : decodeText(bytes, 'utf-8');
  if (asUtf8 === text) return text;
  const isMixed = (asUtf8.match(/[^\p{ASCII}\ufffd]/gu)?.length ?? 0) >= (asUtf8.match(/\ufffd/g)?.length ?? 0);
  const [doubtful, at] = isMixed ? [asUtf8, asUtf8.indexOf('\ufffd')] : [text, text.search(FOREIGN_RUN)];
  if (at < 0) return text;
  const place = `${label}, line ${doubtful.slice(0, at).split('\n').length}`;
  const remedy = 'set encoding to the one it has, such as utf-8, windows-1251 or gbk';
  throw new DataError('value', `${place}: the text is neither UTF-8 nor Western: ${remedy}`, { setting: 'encoding' });
}
