import { i16, i32, latin1, u8, u16, u32, utf16 } from '../bytes';

/** What the `name`, `OS/2`, `head`, `hhea` and `post` tables say of a font. Lengths are in ems. */
export interface FaceDescription {
  readonly family: string;
  readonly fullName: string;
  readonly postScriptName: string;
  /** 400 is regular and 700 bold. */
  readonly weight: number;
  /** From 1, ultra-condensed, to 9; 5 is normal. */
  readonly stretch: number;
  readonly italic: boolean;
  readonly italicAngle: number;
  readonly mono: boolean;
  readonly ascent: number;
  /** Below the baseline, so negative. */
  readonly descent: number;
  readonly lineGap: number;
  /** 0 if the font does not say. */
  readonly capHeight: number;
  readonly underlinePosition: number;
  readonly underlineThickness: number;
  /** Left, bottom, right and top. */
  readonly bbox: readonly number[];
  /** The `fsType` bits: what the licence allows a document to do with the font. */
  readonly embeddingFlags: number;
  /** The first 32 `ulCodePageRange` bits: the legacy character sets that the font covers. */
  readonly codePages: number;
}

const FAMILY = 1;
const FULL_NAME = 4;
const POSTSCRIPT_NAME = 6;
const MACINTOSH = 1;
const US_ENGLISH = 0x409;

/** A string of the `name` table, in English where there is a choice. */
function readName(table: Uint8Array, id: number): string {
  let name = '';
  for (let i = 0, at = 6; i < u16(table, 2) && at + 12 <= table.length; i++, at += 12) {
    if (u16(table, at + 6) !== id) continue;
    const isEnglish = u16(table, at + 4) === US_ENGLISH;
    if (name && !isEnglish) continue;
    const start = u16(table, 4) + u16(table, at + 10);
    name = (u16(table, at) === MACINTOSH ? latin1 : utf16)(table, start, start + u16(table, at + 8));
    if (isEnglish) break;
  }
  return name;
}

/** Describes a font. `table` gives an empty array for a table that is missing. */
export function describeFace(table: (tag: string) => Uint8Array): FaceDescription {
  const [names, os2, head, hhea, post] = ['name', 'OS/2', 'head', 'hhea', 'post'].map(table);
  const ems = (bytes: Uint8Array, at: number) => i16(bytes, at) / (u16(head, 18) || 1000);
  const macStyle = u8(head, 45);
  return {
    family: readName(names, FAMILY),
    fullName: readName(names, FULL_NAME),
    postScriptName: readName(names, POSTSCRIPT_NAME),
    weight: u16(os2, 4) || (macStyle & 1 ? 700 : 400),
    stretch: u16(os2, 6) || 5,
    italic: (macStyle & 2) !== 0 || (u16(os2, 62) & 1) !== 0,
    italicAngle: i32(post, 4) / 0x10000,
    mono: u32(post, 12) !== 0,
    ascent: ems(hhea, 4),
    descent: ems(hhea, 6),
    lineGap: ems(hhea, 8),
    capHeight: u16(os2, 0) >= 2 ? ems(os2, 88) : 0,
    underlinePosition: ems(post, 8),
    underlineThickness: ems(post, 10),
    bbox: [36, 38, 40, 42].map((at) => ems(head, at)),
    embeddingFlags: u16(os2, 8),
    codePages: u32(os2, 78),
  };
}
