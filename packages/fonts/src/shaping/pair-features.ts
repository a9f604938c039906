import { i16, NO_BYTES, u16, u32 } from '../bytes';
import type { Sfnt } from '../sfnt/sfnt';
import { classOf, coverageIndex, findGlyphRecord, findLookups, findRecord, follow, listAt } from './layout-tables';

/** One glyph that stands for several. */
export interface Ligature {
  readonly glyph: number;
  /** The glyphs that it replaces, after the first. */
  readonly rest: readonly number[];
}

const PAIR_ADJUSTMENT = { feature: 'kern', type: 2, extensionType: 9 };
const LIGATURE_SUBSTITUTION = { feature: 'liga', type: 4, extensionType: 7 };
const X_ADVANCE = 4;
const MAX_LIGATURES = 256;
const MAX_COMPONENTS = 16;

/** A value record has a word for each bit of its format. */
const valueSize = (format: number): number => (format === 0 ? 0 : 2 * (format & 1) + valueSize(format >> 1));

/** Where the values of a pair lie in a pair adjustment subtable; -1 if it does not have the pair. */
function findPair(gpos: Uint8Array, at: number, left: number, right: number): number {
  const index = coverageIndex(gpos, at, left);
  if (index < 0) return -1;
  const size = valueSize(u16(gpos, at + 4)) + valueSize(u16(gpos, at + 6));
  if (u16(gpos, at) === 1) {
    const record = findGlyphRecord(gpos, follow(gpos, at, 10 + 2 * index), 2 + size, right);
    return record >= 0 && u16(gpos, record) === right ? record + 2 : -1;
  }
  const row = classOf(gpos, follow(gpos, at, 8), left);
  const column = classOf(gpos, follow(gpos, at, 10), right);
  const columns = u16(gpos, at + 14);
  return row < u16(gpos, at + 12) && column < columns ? at + 16 + (row * columns + column) * size : -1;
}

/** The first subtable that has the pair decides. */
function kerningByLookup(gpos: Uint8Array, subtables: readonly number[], left: number, right: number): number {
  for (const at of subtables) {
    const values = findPair(gpos, at, left, right);
    if (values < 0) continue;
    const format = u16(gpos, at + 4);
    return format & X_ADVANCE ? i16(gpos, values + valueSize(format & (X_ADVANCE - 1))) : 0;
  }
  return 0;
}

/** From the older `kern` table: its horizontal subtables of format 0. */
function kerningByTable(kern: Uint8Array, left: number, right: number): number {
  const key = left * 0x10000 + right;
  let total = 0;
  for (let count = Math.min(u16(kern, 2), 16), at = 4; u16(kern, 0) === 0 && count > 0; count--) {
    if (u16(kern, at + 4) !== 1) break;
    const pairs = u16(kern, at + 6);
    const record = findRecord(at + 14, pairs, 6, key, (position) => u32(kern, position));
    if (record >= 0 && u32(kern, record) === key) total += i16(kern, record + 4);
    // The stated length overflows in fonts with many pairs.
    at += 14 + 6 * pairs;
  }
  return total;
}

/**
 * A font's pair kerning and standard ligatures, read in place. They are all that Latin, Greek and Cyrillic text
 * without combining marks needs; `Shaper` does the rest.
 */
export class PairFeatures {
  private readonly gpos: Uint8Array;
  private readonly gsub: Uint8Array;
  private readonly kerningLookups: number[][];
  private readonly ligatureSubtables: number[];

  /** `script` is an OpenType script tag. */
  constructor(
    private readonly sfnt: Sfnt,
    script = 'latn',
  ) {
    this.gpos = sfnt.table('GPOS') ?? NO_BYTES;
    this.gsub = sfnt.table('GSUB') ?? NO_BYTES;
    this.kerningLookups = findLookups(this.gpos, script, PAIR_ADJUSTMENT);
    this.ligatureSubtables = findLookups(this.gsub, script, LIGATURE_SUBSTITUTION).flat();
  }

  /** What is added to the advance of `left` before `right`, in ems. */
  kerning(left: number, right: number): number {
    const { gpos, kerningLookups, sfnt } = this;
    const units =
      kerningLookups.length > 0
        ? kerningLookups.reduce((sum, subtables) => sum + kerningByLookup(gpos, subtables, left, right), 0)
        : kerningByTable(sfnt.table('kern') ?? NO_BYTES, left, right);
    return units / sfnt.unitsPerEm;
  }

  /** The ligatures that start with a glyph, the preferred first. */
  ligatures(first: number): Ligature[] {
    const { gsub } = this;
    return this.ligatureSubtables.slice(0, MAX_LIGATURES).flatMap((at) => {
      const index = coverageIndex(gsub, at, first);
      if (index < 0) return [];
      const set = follow(gsub, at, 6 + 2 * index);
      return listAt(gsub, set, MAX_LIGATURES).flatMap((offset) => {
        // The count includes the first glyph, which is not listed.
        const rest = listAt(gsub, set + offset + 2, MAX_COMPONENTS).slice(0, -1);
        return rest.length > 0 ? [{ glyph: u16(gsub, set + offset), rest }] : [];
      });
    });
  }
}
