import { i16, NO_BYTES, u16 } from '../bytes';
import { FontError } from '../font-error';
import { componentSize, HEADER_SIZE, MORE_COMPONENTS } from '../sfnt/glyph-points';
import type { TrueTypeFont } from '../sfnt/truetype-font';
import { concat, integers, offsetsOf, padded, putInteger, resized } from './byte-writer';
import { writeSfnt } from './sfnt-writer';

/** Glyphs are counted in 16 bits. */
export const MAX_GLYPHS = 0xffff;

/** What hints need (ISO 32000 9.9), and the table that holds the embedding permissions. */
const COPIED_TABLES = ['cvt ', 'fpgm', 'prep', 'OS/2'];

/** Copies of the glyphs' descriptions. The parts of composite glyphs are added to `glyphs`, and renumbered. */
function collectGlyphs(font: TrueTypeFont, glyphs: number[]): Uint8Array[] {
  const numbers = new Map(glyphs.map((glyph, number) => [glyph, number]));
  const descriptions: Uint8Array[] = [];
  for (const glyph of glyphs) {
    const data = padded(font.glyphData(glyph));
    let hasMore = i16(data, 0) < 0;
    for (let at = HEADER_SIZE; hasMore && at + 4 <= data.length; at += componentSize(u16(data, at))) {
      const component = u16(data, at + 2);
      const number = numbers.get(component) ?? glyphs.push(component) - 1;
      numbers.set(component, number);
      putInteger(data, at + 2, 2, number);
      hasMore = (u16(data, at) & MORE_COMPONENTS) !== 0;
    }
    descriptions.push(data);
  }
  return descriptions;
}

/**
 * The font with every glyph emptied but glyph 0, `kept` and their parts. Unlike in a subset, glyphs keep their numbers,
 * so whatever selects them still does. Layout tables, which a PDF has no use for, are left out.
 */
export function withOnlyGlyphs(font: TrueTypeFont, kept: readonly number[]): Uint8Array {
  const { sfnt } = font;
  const withParts = [0, ...kept];
  collectGlyphs(font, withParts);
  const wanted = new Set(withParts);
  const descriptions = Array.from({ length: font.glyphCount }, (_, glyph) =>
    wanted.has(glyph) ? padded(font.glyphData(glyph)) : NO_BYTES,
  );
  const head = resized(sfnt.table('head') ?? NO_BYTES, 54);
  putInteger(head, 50, 2, 1); // indexToLocFormat: long offsets
  const tags = [...COPIED_TABLES, 'cmap', 'hhea', 'hmtx', 'maxp', 'post'].filter((tag) => sfnt.table(tag)?.length);
  const tables = new Map(tags.map((tag) => [tag, sfnt.table(tag) ?? NO_BYTES]));
  return writeSfnt(
    tables
      .set('head', head)
      .set('glyf', concat(descriptions))
      .set('loca', integers(4, offsetsOf(descriptions))),
  );
}

/** A `cmap` table for Windows Unicode that gives the sorted characters the glyphs from 1 on, a segment to each. */
function characterMap(characters: readonly number[]): Uint8Array {
  const codes = [...characters, 0xffff];
  const count = codes.length;
  const power = 31 - Math.clz32(count);
  const header = [4, 16 + 8 * count, 0, 2 * count, 2 << power, power, 2 * count - (2 << power)];
  const deltas = codes.map((code, index) => ((index + 1) % count) - code);
  return integers(2, [0, 1, 3, 1, 0, 12, ...header, ...codes, 0, ...codes, ...deltas, ...codes.map(() => 0)]);
}

/** A subset that keeps a character map, as a simple font needs. It is meant for a few hundred characters. */
export function subsetByCharacters(font: TrueTypeFont, codePoints: Iterable<number>): Uint8Array {
  const characters = [...new Set(codePoints)].filter((code) => code < 0xffff && font.glyphForUnicode(code) > 0);
  characters.sort((a, b) => a - b);
  return subsetTrueType(font, [0, ...characters.map((code) => font.glyphForUnicode(code))], characterMap(characters));
}

/** See `subsetFont`. */
export function subsetTrueType(font: TrueTypeFont, wanted: readonly number[], cmap?: Uint8Array): Uint8Array {
  const { sfnt } = font;
  const glyphs = [...wanted];
  const descriptions = collectGlyphs(font, glyphs);
  if (glyphs.length > MAX_GLYPHS) throw new FontError(`A font cannot hold more than ${MAX_GLYPHS} glyphs`);
  const metrics = glyphs.flatMap((glyph, number) => [
    sfnt.advanceWidth(glyph),
    sfnt.leftBearing(glyph) ?? i16(descriptions[number], 2),
  ]);
  const patched = (tag: string, size: number, at: number, value: number) => {
    const table = resized(sfnt.table(tag) ?? NO_BYTES, size);
    putInteger(table, at, 2, value);
    return table;
  };
  const tables = new Map([
    ['glyf', concat(descriptions)],
    ['loca', integers(4, offsetsOf(descriptions))],
    ['hmtx', integers(2, metrics)],
    ['head', patched('head', 54, 50, 1)], // indexToLocFormat: long offsets
    ['hhea', patched('hhea', 36, 34, glyphs.length)], // numberOfHMetrics
    ['maxp', patched('maxp', 32, 4, glyphs.length)], // numGlyphs
  ]);
  if (cmap) tables.set('cmap', cmap);
  for (const tag of COPIED_TABLES) {
    const table = sfnt.table(tag);
    if (table?.length) tables.set(tag, table);
  }
  return writeSfnt(tables);
}
