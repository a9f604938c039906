// The tables of a CFF font that have an entry for each glyph (Adobe Technical Note 5176, sections 12, 13 and 19).
import { u8, u16 } from '../bytes';
import { EXPERT_STRING_IDS, expandRuns } from '../encoding/glyph-names';

const EXPERT_CHARSET = `0 ${EXPERT_STRING_IDS}`;
const EXPERT_SUBSET_CHARSET =
  '0-1 231-232 235-238 13-15 99 239-248 27-28 249-251 253-258 260-266 109-110 267-270 272 300-302 305 314-315 ' +
  '158 155 163 320-326 150 164 169 327-346';

/** The string id of each glyph's name or, in a CID-keyed font, its CID. */
export function readCharset(bytes: Uint8Array, offset: number, glyphCount: number, isCidKeyed: boolean): Uint16Array {
  const ids = new Uint16Array(glyphCount);
  const format = u8(bytes, offset);
  if (!isCidKeyed && (offset === 1 || offset === 2)) {
    ids.set(expandRuns(offset === 1 ? EXPERT_CHARSET : EXPERT_SUBSET_CHARSET).slice(0, glyphCount));
    return ids;
  }
  if (offset <= 2 || offset >= bytes.length || format > 2) return ids.map((_, glyph) => glyph);
  for (let glyph = 1, at = offset + 1; glyph < glyphCount && at < bytes.length; at += 2 + format) {
    const first = u16(bytes, at);
    const more = format === 0 ? 0 : format === 1 ? u8(bytes, at + 2) : u16(bytes, at + 2);
    for (let i = 0; i <= more && glyph < glyphCount; i++) ids[glyph++] = first + i;
  }
  return ids;
}

/** The string id that a custom encoding gives each code. */
export function readEncoding(bytes: Uint8Array, offset: number, charset: Uint16Array): Uint16Array {
  const ids = new Uint16Array(256);
  const format = u8(bytes, offset);
  const hasRanges = (format & 0x7f) === 1;
  let at = offset + 2;
  for (let entry = u8(bytes, offset + 1), glyph = 1; entry > 0; entry--) {
    const first = u8(bytes, at++);
    const last = first + (hasRanges ? u8(bytes, at++) : 0);
    for (let code = first; code <= last && code < 256 && glyph < charset.length; code++) ids[code] = charset[glyph++];
  }
  const supplements = format & 0x80 ? u8(bytes, at++) : 0;
  for (let i = 0; i < supplements; i++, at += 3) ids[u8(bytes, at)] = u16(bytes, at + 1);
  return ids;
}

/** Which sub-font of a CID-keyed font a glyph belongs to, by the FDSelect at `offset`. */
export function selectSubfont(bytes: Uint8Array, offset: number, glyph: number): number {
  if (offset === 0) return 0;
  if (bytes[offset] === 0) return u8(bytes, offset + 1 + glyph);
  let low = 0;
  let high = u16(bytes, offset + 1) - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (u16(bytes, offset + 3 + 3 * middle) <= glyph) low = middle;
    else high = middle - 1;
  }
  return u8(bytes, offset + 5 + 3 * low);
}
