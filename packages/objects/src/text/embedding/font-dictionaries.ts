// The objects that describe a font in a file (ISO 32000 9.6 to 9.9).
import type { PdfFont } from '@platen/content';
import { baseEncoding, type FontProgram, TrueTypeFont, unicodeOfGlyphName } from '@platen/fonts';
import { standaloneFont, subsetByCharacters, subsetFont } from '@platen/fonts/subset';
import { Dict, type DictChanges, type DirectValue, PdfString, type Ref, Stream } from '@platen/pdf-parser';
import type { EmbeddedFace } from '../faces/embedded-face';
import { type Glyph, UNITS } from '../faces/face';
import { FIRST_CODE, LAST_CODE, type NamedFace } from '../faces/named-face';
import { buildToUnicode, hex } from './to-unicode';

/** Makes a value an indirect object. A font's part that is written again under the same key keeps its number. */
export type PartWriter = (key: string, value: DirectValue) => Ref;

const FIXED_PITCH = 1;
const SYMBOLIC = 4;
const NONSYMBOLIC = 32;
const ITALIC = 64;
/** Codes have two bytes, and a font's glyphs are counted in as many. */
export const MAX_GLYPHS = 0xffff;

/** What a file calls a program, but for a subset's tag. */
export function postScriptName({ name, sfnt }: FontProgram): string {
  return (name || sfnt?.description.fullName || '').replace(/[^\w.+-]/g, '').slice(0, 100) || 'Font';
}

/** Six capitals and a plus. They follow from what the subset holds, so different subsets differ in name (9.9.2). */
function subsetTag(contents: readonly number[]): string {
  const hash = contents.reduce((sum, id) => Math.imul(sum ^ id, 0x01000193), 0x811c9dc5) >>> 0;
  return String.fromCharCode(...[0, 1, 2, 3, 4, 5].map((place) => 65 + (Math.floor(hash / 26 ** place) % 26)), 0x2b);
}

function descriptor({ program, metrics }: EmbeddedFace, name: string, flags: number, file?: DictChanges): Dict {
  const {
    bbox = [0, metrics.descent, 1, metrics.ascent],
    capHeight,
    italicAngle = 0,
    mono,
  } = program.sfnt?.description ?? {};
  const units = (ems: number) => Math.round(ems * UNITS);
  return Dict.of({
    Type: 'FontDescriptor',
    FontName: name,
    Flags: flags | (mono ? FIXED_PITCH : 0) | (metrics.italic ? ITALIC : 0),
    FontBBox: bbox.map(units),
    ItalicAngle: italicAngle,
    Ascent: units(metrics.ascent),
    Descent: units(metrics.descent),
    CapHeight: units(capHeight || 0.7),
    // No table states the width of the stems, which follows the weight closely enough.
    StemV: Math.round(metrics.weight / 5),
    ...file,
  });
}

/** The program, and the map from codes to its glyphs. */
function programOf(program: FontProgram, ids: number[], name: string, isWhole: boolean) {
  const { sfnt, glyphCount } = program;
  if (program.format !== 'truetype') {
    const used = new Set(ids);
    const rest = isWhole ? Array.from({ length: glyphCount }, (_, id) => id).filter((id) => !used.has(id)) : [];
    const data = subsetFont(program, ids.concat(rest).slice(0, MAX_GLYPHS), name);
    return { key: 'FontFile3', file: new Stream(Dict.of({ Subtype: 'CIDFontType0C' }), data), map: undefined };
  }
  const data = isWhole && sfnt ? standaloneFont(sfnt) : subsetFont(program, ids);
  const map = isWhole ? new Stream(Dict.EMPTY, Uint8Array.from(ids.flatMap((id) => [id >> 8, id & 0xff]))) : 'Identity';
  return { key: 'FontFile2', file: new Stream(Dict.of({ Length1: data.length }), data), map };
}

/** What is costly to make of an embedded font. */
export type FontData = ReturnType<typeof fontData>;

/** The data of a font in which each glyph's code is its place in `glyphs`. */
export function fontData({ program }: EmbeddedFace, glyphs: readonly Glyph[], isWhole: boolean) {
  const ids = glyphs.map(({ id }) => id);
  const name = (isWhole ? '' : subsetTag(ids)) + postScriptName(program);
  const widths = glyphs.map(({ width }) => width);
  const toUnicode = new Stream(Dict.EMPTY, buildToUnicode(glyphs.map(({ text }) => text)));
  return { name, isWhole, widths, toUnicode, ...programOf(program, ids, name, isWhole) };
}

/** A Type 0 font with two-byte codes. */
export function compositeFont(face: EmbeddedFace, data: FontData, write: PartWriter): Dict {
  const { name, key, file, map, widths, toUnicode } = data;
  const descendant = Dict.of({
    Type: 'Font',
    Subtype: map ? 'CIDFontType2' : 'CIDFontType0',
    BaseFont: name,
    CIDSystemInfo: Dict.of({
      Registry: PdfString.fromLatin1('Adobe'),
      Ordering: PdfString.fromLatin1('Identity'),
      Supplement: 0,
    }),
    FontDescriptor: write('descriptor', descriptor(face, name, SYMBOLIC, { [key]: write('file', file) })),
    // A code that has no width is thereby known to be unused, when the file is edited again.
    DW: 0,
    W: [0, widths],
    CIDToGIDMap: map instanceof Stream ? write('map', map) : map,
  });
  return Dict.of({
    Type: 'Font',
    Subtype: 'Type0',
    BaseFont: name,
    Encoding: 'Identity-H',
    DescendantFonts: [write('descendant', descendant)],
    ToUnicode: write('text', toUnicode),
  });
}

/** A simple font with no program. */
export function namedFont({ standard, source, widths }: NamedFace, write: PartWriter): Dict {
  const Encoding = standard?.isSymbolic ? undefined : 'WinAnsiEncoding';
  if (standard || !source) return Dict.of({ Type: 'Font', Subtype: 'Type1', BaseFont: standard?.name, Encoding });
  const name = postScriptName(source.program);
  return Dict.of({
    Type: 'Font',
    Subtype: source.program.format === 'truetype' ? 'TrueType' : 'Type1',
    BaseFont: name,
    Encoding,
    FirstChar: FIRST_CODE,
    LastChar: LAST_CODE,
    Widths: widths.slice(FIRST_CODE),
    FontDescriptor: write('descriptor', descriptor(source, name, NONSYMBOLIC)),
  });
}

/**
 * The entries that give a simple font the program that it lacks, with its codes and widths unchanged; undefined unless
 * the face is TrueType. A subset holds what the font's 256 codes can show.
 */
export function programEntries(font: PdfFont, face: EmbeddedFace, isWhole: boolean, write: PartWriter) {
  const { program } = face;
  if (!(program instanceof TrueTypeFont)) return undefined;
  const glyphs = Array.from({ length: LAST_CODE + 1 }, (_, code) => font.glyphAt(Uint8Array.of(code), 0, 1));
  const characters = glyphs.map(({ text }) => (text.length === 1 ? text.charCodeAt(0) : 0));
  const usual = baseEncoding('WinAnsiEncoding');
  const Differences = characters.flatMap((character, code) => {
    if (character === 0 || unicodeOfGlyphName(usual[code] ?? '') === glyphs[code].text) return [];
    const own = program.glyphName(program.glyphForUnicode(character)) ?? '';
    return [code, unicodeOfGlyphName(own) === glyphs[code].text ? own : `uni${hex(character)}`];
  });
  const data = isWhole ? standaloneFont(program.sfnt) : subsetByCharacters(program, characters);
  const name = (isWhole ? '' : subsetTag(characters)) + postScriptName(program);
  const FontFile2 = write('file', new Stream(Dict.of({ Length1: data.length }), data));
  return {
    Subtype: 'TrueType',
    BaseFont: name,
    Encoding: Differences.length > 0 ? Dict.of({ BaseEncoding: 'WinAnsiEncoding', Differences }) : 'WinAnsiEncoding',
    FirstChar: 0,
    LastChar: LAST_CODE,
    Widths: glyphs.map(({ width }) => width * UNITS),
    FontDescriptor: write('descriptor', descriptor(face, name, NONSYMBOLIC, { FontFile2 })),
  };
}
