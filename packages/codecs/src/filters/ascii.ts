// ASCIIHexDecode and ASCII85Decode: ISO 32000-2, 7.4.2 and 7.4.3.
import { type Decoded, isWhiteSpace, trimmed } from './decoded';

const GREATER_THAN = 0x3e;
const LESS_THAN = 0x3c;
const TILDE = 0x7e;
const ZERO_GROUP = 0x7a;
const FIRST_DIGIT = 0x21;
const LAST_DIGIT = 0x75;

function hexValue(byte: number): number {
  if (byte >= 0x30 && byte <= 0x39) return byte - 0x30;
  const letter = byte | 0x20;
  return letter >= 0x61 && letter <= 0x66 ? letter - 0x57 : -1;
}

function result(data: Uint8Array, strayIn: string | undefined): Decoded {
  return strayIn ? { data, damage: `${strayIn} data holds a character that does not belong there` } : { data };
}

/** Decodes pairs of hexadecimal digits up to `>`. Stray characters are skipped. */
export function decodeAsciiHex(data: Uint8Array): Decoded {
  const output = new Uint8Array((data.length + 1) >>> 1);
  let digits = 0;
  let strayIn: string | undefined;
  for (let at = 0; at < data.length && data[at] !== GREATER_THAN; at++) {
    const value = hexValue(data[at]);
    if (value >= 0) output[digits >>> 1] |= digits++ & 1 ? value : value << 4;
    else if (!isWhiteSpace(data[at])) strayIn = 'Hexadecimal';
  }
  return result(trimmed(output, (digits + 1) >>> 1), strayIn);
}

function countOf(data: Uint8Array, byte: number): number {
  let count = 0;
  for (let at = data.indexOf(byte); at >= 0; at = data.indexOf(byte, at + 1)) count++;
  return count;
}

/** Decodes base-85 groups up to `~>`. Stray characters are skipped, and so is PostScript's opening `<~`. */
export function decodeAscii85(data: Uint8Array): Decoded {
  const output = new Uint8Array(Math.ceil(data.length / 5) * 4 + countOf(data, ZERO_GROUP) * 4 + 4);
  const view = new DataView(output.buffer);
  let written = 0;
  let group = 0;
  let digits = 0;
  let strayIn: string | undefined;
  const start = data[0] === LESS_THAN && data[1] === TILDE && data[2] !== GREATER_THAN ? 2 : 0;
  for (let at = start; at < data.length; at++) {
    const byte = data[at];
    if (byte >= FIRST_DIGIT && byte <= LAST_DIGIT) {
      group = (Math.imul(group, 85) + byte - FIRST_DIGIT) | 0;
      if (++digits < 5) continue;
      view.setInt32(written, group);
      written += 4;
      group = digits = 0;
    } else if (byte === ZERO_GROUP && digits === 0) written += 4;
    else if (byte === TILDE) break;
    else if (!isWhiteSpace(byte)) strayIn = 'ASCII85';
  }
  if (digits > 1) {
    for (let i = digits; i < 5; i++) group = (Math.imul(group, 85) + 84) | 0;
    view.setInt32(written, group);
    written += digits - 1;
  }
  return result(trimmed(output, written), strayIn);
}
