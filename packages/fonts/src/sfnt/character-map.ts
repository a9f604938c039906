import { u8, u16, u32 } from '../bytes';

type Lookup = (table: Uint8Array, code: number) => number;

const LAST_CODE_POINT = 0x10ffff;
/** Inverting walks these planes, which hold all but private and tag characters. */
const LAST_INVERTED = 0x2ffff;
/** A subtable out of order is searched from end to end for each code, so only this much of it counts. */
const MAX_UNSORTED_SEGMENTS = 2048;

const byteTable: Lookup = (table, code) => (code < 256 ? u8(table, 6 + code) : 0);

const highByteTable: Lookup = (table, code) => {
  if (code > 0xffff) return 0;
  const isSingle = code < 256;
  const key = u16(table, 6 + 2 * (isSingle ? code : code >> 8));
  if (isSingle !== (key === 0)) return 0;
  const header = 518 + key;
  const index = (code & 0xff) - u16(table, header);
  if (index < 0 || index >= u16(table, header + 2)) return 0;
  const glyph = u16(table, header + 6 + u16(table, header + 6) + 2 * index);
  return glyph && (glyph + u16(table, header + 4)) & 0xffff;
};

const segmentCount = (table: Uint8Array) => Math.min(u16(table, 6) >> 1, table.length >> 3);

function glyphInSegment(table: Uint8Array, segment: number, code: number): number {
  const stride = u16(table, 6) & ~1;
  const startAt = 16 + stride + 2 * segment;
  const start = u16(table, startAt);
  if (code < start || code > u16(table, 14 + 2 * segment)) return 0;
  const delta = u16(table, startAt + stride);
  const rangeAt = startAt + 2 * stride;
  const rangeOffset = u16(table, rangeAt);
  if (rangeOffset === 0) return (code + delta) & 0xffff;
  if (rangeOffset === 0xffff) return 0;
  const glyph = u16(table, rangeAt + rangeOffset + 2 * (code - start));
  return glyph && (glyph + delta) & 0xffff;
}

const sortedSegments: Lookup = (table, code) => {
  let low = 0;
  let high = segmentCount(table) - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (u16(table, 14 + 2 * middle) < code) low = middle + 1;
    else high = middle;
  }
  return glyphInSegment(table, low, code);
};

const unsortedSegments: Lookup = (table, code) => {
  const count = Math.min(segmentCount(table), MAX_UNSORTED_SEGMENTS);
  let glyph = 0;
  for (let segment = 0; segment < count && glyph === 0; segment++) glyph = glyphInSegment(table, segment, code);
  return glyph;
};

function hasSortedSegments(table: Uint8Array): boolean {
  for (let segment = segmentCount(table) - 1; segment > 0; segment--) {
    if (u16(table, 14 + 2 * segment) < u16(table, 12 + 2 * segment)) return false;
  }
  return true;
}

const trimmedTable: Lookup = (table, code) => {
  const index = code - u16(table, 6);
  return index >= 0 && index < u16(table, 8) ? u16(table, 10 + 2 * index) : 0;
};

const trimmedArray: Lookup = (table, code) => {
  const index = code - u32(table, 12);
  return index >= 0 && index < u32(table, 16) ? u16(table, 20 + 2 * index) : 0;
};

const groups: Lookup = (table, code) => {
  let low = 0;
  let high = Math.min(u32(table, 12), Math.floor((table.length - 16) / 12)) - 1;
  while (low <= high) {
    const middle = (low + high) >> 1;
    const at = 16 + 12 * middle;
    const start = u32(table, at);
    if (code < start) high = middle - 1;
    else if (code > u32(table, at + 4)) low = middle + 1;
    else return (u32(table, at + 8) + (u16(table, 0) === 12 ? code - start : 0)) & 0xffff;
  }
  return 0;
};

const segments = (table: Uint8Array) => (hasSortedSegments(table) ? sortedSegments : unsortedSegments);

const LOOKUP_BY_FORMAT = new Map<number, (table: Uint8Array) => Lookup>([
  [0, () => byteTable],
  [2, () => highByteTable],
  [4, segments],
  [6, () => trimmedTable],
  [10, () => trimmedArray],
  [12, () => groups],
  [13, () => groups],
]);

/** One subtable of `cmap`, searched in place. Its stated length is ignored: subsetters often get it wrong. */
export class CharacterMap {
  private lookup: Lookup | undefined;

  /** @internal */
  constructor(
    readonly platform: number,
    readonly encoding: number,
    private readonly table: Uint8Array,
    private readonly chooseLookup: (table: Uint8Array) => Lookup,
  ) {}

  /** The glyph of a character code, or 0. */
  glyph(code: number): number {
    this.lookup ??= this.chooseLookup(this.table);
    return code >= 0 && code <= LAST_CODE_POINT ? this.lookup(this.table, code) : 0;
  }

  /** @internal The lowest code of each glyph. */
  invert(): Map<number, number> {
    const codes = new Map<number, number>();
    const format = u16(this.table, 0);
    for (let code = format >= 10 ? LAST_INVERTED : format === 0 ? 0xff : 0xfffe; code >= 0x20; code--) {
      const glyph = this.glyph(code);
      if (glyph) codes.set(glyph, code);
    }
    return codes;
  }
}

/** The subtables of a `cmap` table that are in a known format. */
export function readCharacterMaps(cmap: Uint8Array): CharacterMap[] {
  const maps: CharacterMap[] = [];
  for (let i = 0, at = 4; i < u16(cmap, 2) && at + 8 <= cmap.length; i++, at += 8) {
    const offset = u32(cmap, at + 4);
    if (offset === 0 || offset + 6 > cmap.length) continue;
    const choose = LOOKUP_BY_FORMAT.get(u16(cmap, offset));
    if (choose) maps.push(new CharacterMap(u16(cmap, at), u16(cmap, at + 2), cmap.subarray(offset), choose));
  }
  return maps;
}

/** The widest of the subtables that take Unicode. */
export function unicodeMapAmong(maps: readonly CharacterMap[]): CharacterMap | undefined {
  const windows = (encoding: number) => maps.find((map) => map.platform === 3 && map.encoding === encoding);
  return windows(10) ?? windows(1) ?? maps.findLast((map) => map.platform === 0);
}
