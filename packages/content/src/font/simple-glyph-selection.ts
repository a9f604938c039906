// From the code of a simple font to a glyph of its embedded program (ISO 32000 9.6.6.2 and 9.6.6.4). Files break the
// standard's rules in every way, so where its route finds nothing, the other routes are tried, as viewers do.
import { baseEncoding, CffFont, type FontProgram, type Sfnt, unicodeOfGlyphName } from '@platen/fonts';

/** Where a symbol `cmap` may keep the 256 codes. */
const SYMBOL_PAGES = [0xf000, 0, 0xf100, 0xf200];

function singleCodePoint(name: string): number {
  const text = unicodeOfGlyphName(name);
  const codePoint = text.codePointAt(0) ?? 0;
  return text.length === (codePoint > 0xffff ? 2 : 1) ? codePoint : 0;
}

/** Names such as `g12` and `glyph12`, which producers make up from the glyph's number. */
function numberedGlyph(program: FontProgram, name: string): number {
  const glyph = Number(/^(?:g|glyph|gid|index)(\d+)$/.exec(name)?.[1] ?? 0);
  return glyph < program.glyphCount ? glyph : 0;
}

/** For a Type 1 or CFF program. `name` is from the font's encoding, or else from the program's. */
export function selectPostScriptGlyph(program: FontProgram, code: number, name: string | undefined): number {
  if (program.format === 'cff' && program instanceof CffFont && program.isCidKeyed) {
    const codePoint = name && program.sfnt ? singleCodePoint(name) : 0;
    return (codePoint && program.glyphForUnicode(codePoint)) || program.glyphForCid(code);
  }
  if (!name) return program.sfnt ? glyphByCode(program.sfnt, code) : 0;
  const named = program.glyphForName(name);
  if (named) return named;
  const codePoint = singleCodePoint(name);
  return codePoint && program.glyphForUnicode(codePoint);
}

function glyphByCode(sfnt: Sfnt, code: number): number {
  const maps = [sfnt.characterMap(3, 0), sfnt.characterMap(1, 0), sfnt.unicodeMap, sfnt.characterMaps[0]];
  for (const map of maps) {
    for (const page of SYMBOL_PAGES) {
      const glyph = map?.glyph(page + code);
      if (glyph) return glyph;
    }
  }
  return 0;
}

function glyphByName(program: FontProgram, sfnt: Sfnt, name: string | undefined): number {
  if (!name) return 0;
  const codePoint = singleCodePoint(name);
  const isPlain = !name.includes('.');
  return (
    (isPlain ? 0 : program.glyphForName(name)) ||
    (codePoint && sfnt.unicodeMap?.glyph(codePoint)) ||
    sfnt.characterMap(1, 0)?.glyph(baseEncoding('MacRomanEncoding').indexOf(name)) ||
    program.glyphForName(name) ||
    numberedGlyph(program, name)
  );
}

/** What the font dictionary says that bears on a TrueType program's encoding. */
export interface TrueTypeHints {
  readonly symbolic: boolean;
  readonly nonsymbolic: boolean;
  /** Whether there is an /Encoding. Without one, the program's own holds, whatever the flags say. */
  readonly hasEncoding: boolean;
}

/** For a TrueType program. `name` is from the font's encoding, if that gives one. */
export function selectTrueTypeGlyph(
  program: FontProgram,
  sfnt: Sfnt,
  code: number,
  statedName: string | undefined,
  { symbolic, nonsymbolic, hasEncoding }: TrueTypeHints,
): number {
  const name = statedName ?? (nonsymbolic ? baseEncoding('StandardEncoding')[code] : undefined);
  if (sfnt.characterMaps.length === 0) return glyphByName(program, sfnt, name) || code;
  const goesByCode = !hasEncoding || (symbolic && (sfnt.characterMap(3, 0) !== undefined || !sfnt.unicodeMap));
  if (goesByCode) return glyphByCode(sfnt, code) || glyphByName(program, sfnt, name);
  return glyphByName(program, sfnt, name) || glyphByCode(sfnt, code);
}
