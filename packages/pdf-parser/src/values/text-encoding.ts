// Text strings: PDFDocEncoding, UTF-16 and UTF-8 (ISO 32000-2, 7.9.2.2 and Annex D).

/** Where PDFDocEncoding differs from Latin-1: from 0x18, and from 0x80. */
const ACCENTS = '˘ˇˆ˙˝˛˚˜';
const PUNCTUATION = '•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž\ufffd€';
const ESCAPE = '\x1b';

/** One character for each byte. */
export function toLatin1(bytes: Uint8Array, start = 0, end = bytes.length): string {
  let text = '';
  if (end - start < 12) {
    for (let i = start; i < end; i++) text += String.fromCharCode(bytes[i]);
    return text;
  }
  for (let i = start; i < end; i += 8192) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(i, Math.min(end, i + 8192)));
  }
  return text;
}

/** One byte for each character. */
export function fromLatin1(characters: string): Uint8Array {
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}

export const hexByte = (byte: number): string => byte.toString(16).toUpperCase().padStart(2, '0');

function decodeUtf16(bytes: Uint8Array, high: 0 | 1): string {
  let text = '';
  for (let i = 2; i + 1 < bytes.length; i += 2) {
    text += String.fromCharCode((bytes[i + high] << 8) | bytes[i + 1 - high]);
  }
  return text;
}

/** Unicode text may carry language codes between two escape characters. */
function withoutLanguageCodes(text: string): string {
  return text.includes(ESCAPE) ? text.replace(new RegExp(`${ESCAPE}[^${ESCAPE}]{1,4}${ESCAPE}`, 'g'), '') : text;
}

function docCharacter(byte: number): string {
  if (byte >= 0x18 && byte < 0x20) return ACCENTS[byte - 0x18];
  return byte >= 0x80 && byte <= 0xa0 ? PUNCTUATION[byte - 0x80] : String.fromCharCode(byte);
}

export function decodeText(bytes: Uint8Array): string {
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return withoutLanguageCodes(decodeUtf16(bytes, 0));
  // Little-endian text is not allowed, but Windows programs write it.
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return withoutLanguageCodes(decodeUtf16(bytes, 1));
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) {
    return withoutLanguageCodes(new TextDecoder().decode(bytes.slice()));
  }
  let text = '';
  for (const byte of bytes) text += docCharacter(byte);
  return text;
}

/** Plain ASCII stays as it is; all else becomes UTF-16, which every reader knows. */
export function encodeText(text: string): Uint8Array {
  if (/^[\t\n\r -~]*$/.test(text)) return fromLatin1(text);
  const bytes = new Uint8Array(2 + text.length * 2);
  bytes.set([0xfe, 0xff]);
  for (let i = 0; i < text.length; i++) {
    bytes[2 + 2 * i] = text.charCodeAt(i) >> 8;
    bytes[3 + 2 * i] = text.charCodeAt(i);
  }
  return bytes;
}

/** A name as a person reads it: UTF-8 where its bytes are (7.3.5), else Latin-1. */
export function nameToText(name: string): string {
  if (/^[ -~]*$/.test(name)) return name;
  const text = new TextDecoder().decode(fromLatin1(name));
  return text.includes('\ufffd') ? name : text;
}

/** The name that spells `text` in UTF-8. */
export function textToName(text: string): string {
  return toLatin1(new TextEncoder().encode(text));
}
