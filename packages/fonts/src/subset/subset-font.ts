import { matches, NO_BYTES } from '../bytes';
import { CffFont } from '../cff/cff-font';
import { FontError } from '../font-error';
import type { FontProgram } from '../font-program';
import { faceOffsets, type Sfnt } from '../sfnt/sfnt';
import { TrueTypeFont } from '../sfnt/truetype-font';
import { subsetCff } from './cff-subset';
import { writeSfnt } from './sfnt-writer';
import { MAX_GLYPHS, subsetTrueType } from './truetype-subset';

/**
 * A font whose glyph `i` is `glyphs[i]` of `font`, so adding to the list never renumbers what is in it. The list starts
 * with 0, and may repeat a glyph. TrueType outlines give a TrueType file; CFF outlines give bare CID-keyed CFF, in
 * which each glyph's CID is its number. Hints are kept. Neither has a character map.
 *
 * @param name The PostScript name of a CFF result.
 * @throws FontError for a Type 1 font, or more glyphs than a font can hold
 */
export function subsetFont(font: FontProgram, glyphs: readonly number[], name = font.name): Uint8Array {
  if (glyphs[0] !== 0) throw new FontError('A subset must start with glyph 0');
  if (glyphs.length > MAX_GLYPHS) throw new FontError(`A font cannot hold more than ${MAX_GLYPHS} glyphs`);
  if (font instanceof TrueTypeFont) return subsetTrueType(font, glyphs);
  if (font instanceof CffFont) return subsetCff(font, glyphs, name);
  throw new FontError('Only TrueType and CFF fonts can be subset');
}

/** How many fonts a file holds: one, unless it is a collection. */
export const faceCount = (bytes: Uint8Array): number => faceOffsets(bytes).length;

/** A whole font as a file of its own: a member of a collection is taken out of it. */
export function standaloneFont(sfnt: Sfnt): Uint8Array {
  if (!matches(sfnt.bytes, 0, 'ttcf')) return sfnt.bytes;
  return writeSfnt(new Map(sfnt.tags.map((tag) => [tag, sfnt.table(tag) ?? NO_BYTES])));
}
