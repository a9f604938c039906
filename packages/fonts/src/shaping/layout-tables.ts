// The structures that GSUB and GPOS share (ISO/IEC 14496-22, 6.2). Positions count from the start of the table.
import { latin1, u16, u32 } from '../bytes';

/** No real feature comes near this, and a damaged table must not make each pair of glyphs slow. */
const MAX_SUBTABLES = 256;

/** Where the 16-bit offset at `base + field` leads. */
export const follow = (table: Uint8Array, base: number, field: number): number => base + u16(table, base + field);

/** The 16-bit values that follow their count at `at`. */
export function listAt(table: Uint8Array, at: number, most = 0xffff): number[] {
  const length = Math.max(0, Math.min(u16(table, at), most, (table.length - at - 2) >> 1));
  return Array.from({ length }, (_, index) => u16(table, at + 2 + 2 * index));
}

/** Where the last of `count` sorted records starts whose key is at most `key`; -1 if there is none. */
export function findRecord(start: number, count: number, size: number, key: number, keyAt: (at: number) => number) {
  let low = 0;
  for (let high = count; low < high; ) {
    const middle = (low + high) >> 1;
    if (keyAt(start + middle * size) <= key) low = middle + 1;
    else high = middle;
  }
  return low > 0 ? start + (low - 1) * size : -1;
}

/** `findRecord` for records that follow their count at `at`, and start with a glyph. */
export function findGlyphRecord(table: Uint8Array, at: number, size: number, glyph: number): number {
  return findRecord(at + 2, u16(table, at), size, glyph, (record) => u16(table, record));
}

function findRange(table: Uint8Array, at: number, glyph: number): number {
  const range = findGlyphRecord(table, at + 2, 6, glyph);
  return range >= 0 && glyph <= u16(table, range + 2) ? range : -1;
}

/** A glyph's index in the coverage of the subtable at `subtable`, or -1. */
export function coverageIndex(table: Uint8Array, subtable: number, glyph: number): number {
  const at = follow(table, subtable, 2);
  if (u16(table, at) === 1) {
    const record = findGlyphRecord(table, at + 2, 2, glyph);
    return record >= 0 && u16(table, record) === glyph ? (record - at - 4) / 2 : -1;
  }
  const range = findRange(table, at, glyph);
  return range < 0 ? -1 : u16(table, range + 4) + glyph - u16(table, range);
}

/** A glyph's class in the class definition at `at`. */
export function classOf(table: Uint8Array, at: number, glyph: number): number {
  if (u16(table, at) === 1) {
    const index = glyph - u16(table, at + 2);
    return index >= 0 && index < u16(table, at + 4) ? u16(table, at + 6 + 2 * index) : 0;
  }
  const range = findRange(table, at, glyph);
  return range < 0 ? 0 : u16(table, range + 4);
}

/** The features that a script has in its default language. A font without the script offers its default or Latin. */
function featuresOfScript(table: Uint8Array, script: string): number[] {
  const list = u16(table, 4);
  const records = Array.from({ length: Math.min(u16(table, list), 256) }, (_, index) => 2 + 6 * index);
  const recordOf = (tag: string) => records.find((at) => latin1(table, list + at, list + at + 4) === tag);
  const record = recordOf(script) ?? recordOf('DFLT') ?? recordOf('latn');
  if (record === undefined) return [];
  const at = follow(table, list, record + 4);
  return u16(table, at) === 0 ? [] : listAt(table, follow(table, at, 0) + 4, MAX_SUBTABLES);
}

/** Which lookups to find: those of one feature and one type, directly or behind an extension. */
export interface LookupKind {
  readonly feature: string;
  readonly type: number;
  readonly extensionType: number;
}

/** For each lookup of that kind, in the order that they apply, where its subtables start. */
export function findLookups(table: Uint8Array, script: string, kind: LookupKind): number[][] {
  const features = u16(table, 6);
  const indices = featuresOfScript(table, script).flatMap((index) => {
    const record = 2 + 6 * index;
    if (latin1(table, features + record, features + record + 4) !== kind.feature) return [];
    return listAt(table, follow(table, features, record + 4) + 2, MAX_SUBTABLES);
  });
  const ordered = [...new Set(indices)].sort((a, b) => a - b).slice(0, MAX_SUBTABLES);
  return ordered.map((index) => {
    const lookup = follow(table, u16(table, 8), 2 + 2 * index);
    const subtables = listAt(table, lookup + 4, MAX_SUBTABLES).map((offset) => lookup + offset);
    const type = u16(table, lookup);
    if (type !== kind.extensionType) return type === kind.type ? subtables : [];
    return subtables.filter((at) => u16(table, at + 2) === kind.type).map((at) => at + u32(table, at + 4));
  });
}
