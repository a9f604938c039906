// The containers and the encryption of Type 1 fonts (Adobe Type 1 Font Format, chapter 7; Technical Note 5040).
import { find, u8 } from '../bytes';
import { hexDigit, isSpace } from '../postscript-scanner';

const EEXEC_KEY = 55665;
export const CHARSTRING_KEY = 4330;
const SEGMENT_MARK = 0x80;
const SEGMENT_HEADER = 6;

/** Decrypts `bytes` from `start` to `end` into the same places of `target`. */
export function decrypt(bytes: Uint8Array, start: number, end: number, key: number, target: Uint8Array): void {
  for (let at = start, state = key; at < end; at++) {
    const cipher = bytes[at];
    target[at] = cipher ^ (state >> 8);
    state = (Math.imul(cipher + state, 52845) + 22719) & 0xffff;
  }
}

/** Joins the segments of a PFB file. Other bytes are returned as they are. */
export function withoutSegmentHeaders(bytes: Uint8Array): Uint8Array {
  if (bytes[0] !== SEGMENT_MARK) return bytes;
  const joined = new Uint8Array(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; ) {
    const hasHeader = bytes[at] === SEGMENT_MARK;
    const size = u8(bytes, at + 2) + (u8(bytes, at + 3) << 8) + (u8(bytes, at + 4) << 16);
    const start = hasHeader ? at + SEGMENT_HEADER : at;
    at = hasHeader ? start + size : bytes.length;
    const segment = bytes.subarray(start, at);
    joined.set(segment, length);
    length += segment.length;
  }
  return joined.subarray(0, length);
}

/** Where the encrypted part starts, or -1. The /Length1 of a PDF stream is too often wrong to be used instead. */
export function encryptedStart(bytes: Uint8Array): number {
  const afterFile = find(bytes, 'currentfile eexec');
  let at = find(bytes, 'eexec', Math.max(afterFile, 0));
  if (at < 0) return -1;
  at += 'eexec'.length;
  // A NUL or a form feed may be the first byte of the cipher text; other white space may not.
  while (isSpace(bytes[at]) && bytes[at] !== 0 && bytes[at] !== 12) at++;
  return at;
}

function fromHex(text: Uint8Array): Uint8Array {
  const bytes = new Uint8Array((text.length + 1) >> 1);
  let digits = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = hexDigit(text[at]);
    if (digit >= 0) bytes[digits >> 1] |= digits++ & 1 ? digit : digit << 4;
  }
  return bytes.subarray(0, digits >> 1);
}

/** A decrypted copy of the encrypted part, which is binary or hexadecimal. */
export function decryptPrivatePart(part: Uint8Array): Uint8Array {
  const cipher = part.subarray(0, 4).every((byte) => hexDigit(byte) >= 0) ? fromHex(part) : part;
  const plain = new Uint8Array(cipher.length);
  decrypt(cipher, 0, cipher.length, EEXEC_KEY, plain);
  return plain.subarray(4);
}
