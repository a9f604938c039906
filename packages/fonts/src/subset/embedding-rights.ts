import type { FontProgram } from '../font-program';

/** What a font's licence lets a document carry: any part of it, only all of it, or nothing. */
export type EmbeddingRights = 'subset' | 'whole' | 'none';

// The bits of fsType, in the OS/2 table.
const USAGE = 0xe;
const RESTRICTED = 0x2;
const NO_SUBSETTING = 0x100;
const BITMAPS_ONLY = 0x200;

/** Reads a font's embedding permissions. Of several usage bits the least restrictive counts, as in older fonts. */
export function embeddingRights(font: FontProgram): EmbeddingRights {
  const flags = font.sfnt?.description.embeddingFlags ?? 0;
  if ((flags & USAGE) === RESTRICTED || flags & BITMAPS_ONLY) return 'none';
  return flags & NO_SUBSETTING ? 'whole' : 'subset';
}
