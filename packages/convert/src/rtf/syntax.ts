// The pieces of RTF (Rich Text Format specification 1.9.1) that its forms share. All output is ASCII.
import { Rect } from '@platen/raster';
import type { Picture } from '../page/exported-page';
import type { LinkTarget } from '../page/links';

const HEX_DIGITS = new TextEncoder().encode('0123456789abcdef');
const BYTES_IN_LINE = 64;

/** A paragraph that takes next to no room, for where RTF needs one. */
export const SPACER = '\\pard\\plain\\fs2';

export const twips = (points: number): number => Math.round(points * 20);

/** Text that stays text. Other characters than ASCII's are signed UTF-16 units, each with a question mark as its twin. */
export function escaped(text: string): string {
  return text.replace(/[\\{}]|[^ -~]/g, (character) => {
    if (character === '\t') return '\\tab ';
    return '\\{}'.includes(character) ? `\\${character}` : `\\u${(character.charCodeAt(0) << 16) >> 16}?`;
  });
}

export const bookmarkOf = (index: number): string => `{\\*\\bkmkstart page${index + 1}}{\\*\\bkmkend page${index + 1}}`;

export function linked(target: LinkTarget | undefined, rtf: string): string {
  if (target === undefined) return rtf;
  const address = typeof target === 'number' ? `\\\\l "page${target + 1}"` : `"${escaped(target)}"`;
  return `{\\field{\\*\\fldinst HYPERLINK ${address}}{\\fldrslt ${rtf}}}`;
}

function hexOf(bytes: Uint8Array): string {
  const text = new Uint8Array(bytes.length * 2 + Math.ceil(bytes.length / BYTES_IN_LINE));
  for (let at = 0, end = 0; at < bytes.length; at++) {
    if (at % BYTES_IN_LINE === 0) text[end++] = 0x0a;
    text[end++] = HEX_DIGITS[bytes[at] >> 4];
    text[end++] = HEX_DIGITS[bytes[at] & 15];
  }
  return new TextDecoder().decode(text);
}

export function pictureOf({ format, bytes, width, height, box }: Picture, scale = 1): string {
  const size = `\\picwgoal${twips(Rect.width(box) * scale)}\\pichgoal${twips(Rect.height(box) * scale)}`;
  return `{\\pict\\${format}blip\\picw${width}\\pich${height}${size}${hexOf(bytes)}}`;
}

/** The paper and margins of a section. `inner` is the box inside the margins. */
export function sectionOf(width: number, height: number, inner: Rect): string {
  const margins = `\\marglsxn${twips(inner.x0)}\\margrsxn${twips(width - inner.x1)}\\margtsxn${twips(inner.y0)}\\margbsxn${twips(height - inner.y1)}`;
  return `\\sectd\\sbkpage${width > height ? '\\lndscpsxn' : ''}\\pgwsxn${twips(width)}\\pghsxn${twips(height)}${margins}\n`;
}
