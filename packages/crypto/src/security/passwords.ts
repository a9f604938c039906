// From what a person types to the bytes that the key algorithms take (ISO 32000-2, 7.6.4.3).
import { equalBytes } from '../bytes';

// The characters from code 0x80 on, as far as each encoding differs from Latin-1. U+FFFF marks an unused code.
const PDF_DOC = '•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž\uffff€';
const WINDOWS_1252 = '€\uffff‚ƒ„…†‡ˆ‰Š‹Œ\uffffŽ\uffff\uffff‘’“”•–—˜™š›œ\uffffžŸ';
const MAC_ROMAN =
  'ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø' +
  '¿¡¬√ƒ≈∆«»…\u00a0ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄€‹›ﬁﬂ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ\uffffÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ';
/** PDFDocEncoding's accents, at codes 0x18 to 0x1f. */
const PDF_DOC_ACCENTS = '˘ˇˆ˙˝˛˚˜';

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Undefined where the encoding lacks a character. */
function singleBytes(text: string, upperHalf: string): Uint8Array | undefined {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    const index = upperHalf.indexOf(text[i]);
    if (index >= 0) bytes[i] = 0x80 + index;
    else if (code < 0x80 || (code >= 0x80 + upperHalf.length && code <= 0xff)) bytes[i] = code;
    else return undefined;
  }
  return bytes;
}

function pdfDocBytes(text: string): Uint8Array | undefined {
  const lowered = text.replace(/[˘ˇˆ˙˝˛˚˜]/g, (accent) => String.fromCharCode(0x18 + PDF_DOC_ACCENTS.indexOf(accent)));
  return singleBytes(lowered, PDF_DOC);
}

/** The mapping and normalization of RFC 4013. Its prohibited characters are let through, so that no file is shut. */
function saslPrep(text: string): string {
  return text
    .replace(/[\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000]/g, ' ')
    .replace(/[\u00ad\u1806\u200b-\u200d\u2060\ufeff]|\u034f|[\u180b-\u180d]|[\ufe00-\ufe0f]/g, '')
    .normalize('NFKC');
}

/** The spelling that the standard asks for. Before revision 5, a password outside PDFDocEncoding is taken as UTF-8. */
export function standardSpelling(password: string | Uint8Array, revision: number): Uint8Array {
  if (typeof password !== 'string') return password;
  if (revision >= 5) return utf8(saslPrep(password));
  const composed = password.normalize('NFC');
  return pdfDocBytes(composed) ?? utf8(composed);
}

/** The standard spelling, then those of producers that hashed whatever bytes their system gave them. */
export function spellings(password: string | Uint8Array, revision: number): Uint8Array[] {
  if (typeof password !== 'string') return [password];
  if (/^[ -~]*$/.test(password)) return [utf8(password)];
  const composed = password.normalize('NFC');
  const all = [
    standardSpelling(password, revision),
    utf8(password),
    utf8(composed),
    utf8(password.normalize('NFD')),
    pdfDocBytes(composed),
    singleBytes(composed, WINDOWS_1252),
    singleBytes(composed, MAC_ROMAN),
  ].filter((bytes) => bytes !== undefined);
  return all.filter((bytes, index) => all.findIndex((other) => equalBytes(bytes, other)) === index);
}
