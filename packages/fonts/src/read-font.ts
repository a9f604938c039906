import { find, plainView } from './bytes';
import { CffFont } from './cff/cff-font';
import { FontError } from './font-error';
import type { FontProgram } from './font-program';
import { looksLikeSfnt, Sfnt } from './sfnt/sfnt';
import { TrueTypeFont } from './sfnt/truetype-font';
import { Type1Font } from './type1/type1-font';

/** How far into the bytes a CFF header or the first sign of PostScript is looked for. */
const CFF_HEADER_REACH = 16;
const TYPE1_HEADER_REACH = 4096;

function cffStart(bytes: Uint8Array): number {
  for (let at = 0; at < CFF_HEADER_REACH; at++) {
    const headerSize = bytes[at + 2];
    const isHeader = bytes[at] === 1 && headerSize >= 4;
    if (isHeader && bytes[at + headerSize] === 0 && bytes[at + headerSize + 2] <= 4) return at;
  }
  return -1;
}

function looksLikeType1(bytes: Uint8Array): boolean {
  const head = bytes.subarray(0, TYPE1_HEADER_REACH);
  return bytes[0] === 0x80 || ['%!', '/FontName', 'eexec'].some((sign) => find(head, sign) >= 0);
}

function readOpenType(sfnt: Sfnt): FontProgram {
  const cff = sfnt.table('CFF ');
  if (cff?.length && !sfnt.table('glyf')?.length) return new CffFont(cff, sfnt);
  return new TrueTypeFont(sfnt);
}

/**
 * Opens a TrueType, OpenType, CFF or Type 1 font, telling which by its content. The bytes are kept, not copied.
 *
 * @param face Which font of a collection to open.
 * @throws FontError if the bytes hold no font that can be drawn.
 */
export function readFont(data: Uint8Array, face = 0): FontProgram {
  const bytes = plainView(data);
  if (looksLikeSfnt(bytes)) return readOpenType(new Sfnt(bytes, face));
  const start = cffStart(bytes);
  if (start !== 0 && looksLikeType1(bytes)) return new Type1Font(bytes);
  if (start >= 0) return new CffFont(bytes.subarray(start));
  throw new FontError(bytes.length > 0 ? 'The data is not a TrueType, CFF or Type 1 font' : 'The font is empty');
}
