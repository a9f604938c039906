import { i16, latin1, matches, NO_BYTES, u16, u32 } from '../bytes';
import { FontError } from '../font-error';
import { type CharacterMap, readCharacterMaps, unicodeMapAmong } from './character-map';
import { describeFace, type FaceDescription } from './face-description';

const DIRECTORY_HEADER = 12;
const RECORD_SIZE = 16;
const MAX_TABLES = 256;
const ESSENTIAL_TAGS = ['glyf', 'CFF ', 'head'];

/** Where one table lies in its file. */
export interface TableRecord {
  offset: number;
  length: number;
}

/** Where the table directory of each font in the file starts: one, unless it is a collection. */
export function faceOffsets(bytes: Uint8Array): number[] {
  if (!matches(bytes, 0, 'ttcf')) return [0];
  const count = Math.max(0, Math.min(u32(bytes, 8), (bytes.length - 12) >> 2));
  return Array.from({ length: count }, (_, face) => u32(bytes, 12 + 4 * face));
}

/** Reads the table directory at `start`. Of two tables with one tag, the first that is not empty wins. */
export function readDirectory(bytes: Uint8Array, start: number): Map<string, TableRecord> {
  const tables = new Map<string, TableRecord>();
  const count = Math.min(u16(bytes, start + 4), MAX_TABLES);
  for (
    let i = 0, at = start + DIRECTORY_HEADER;
    i < count && at + RECORD_SIZE <= bytes.length;
    i++, at += RECORD_SIZE
  ) {
    const tag = latin1(bytes, at, at + 4);
    if (!tables.get(tag)?.length) tables.set(tag, { offset: u32(bytes, at + 8), length: u32(bytes, at + 12) });
  }
  return tables;
}

/** Whether the bytes start with a table directory. Its version may be anything if its tables are those of a font. */
export function looksLikeSfnt(bytes: Uint8Array): boolean {
  if (['\0\x01\0\0', 'true', 'OTTO', 'ttcf'].some((version) => matches(bytes, 0, version))) return true;
  if (bytes[4] !== 0) return false;
  const tables = readDirectory(bytes, 0);
  return ESSENTIAL_TAGS.some((tag) => tables.has(tag));
}

/** The tables of one TrueType or OpenType font (ISO/IEC 14496-22). */
export class Sfnt {
  /** Font units to the em. */
  readonly unitsPerEm: number;
  private readonly records: Map<string, TableRecord>;
  private readonly metrics: Uint8Array;
  private readonly longMetricCount: number;
  private maps: CharacterMap[] | undefined;
  private described: FaceDescription | undefined;

  /** @internal */
  constructor(
    readonly bytes: Uint8Array,
    readonly face: number,
  ) {
    const start = faceOffsets(bytes)[face];
    if (start === undefined) throw new FontError(`The font file has no face ${face}`);
    this.records = readDirectory(bytes, start);
    this.unitsPerEm = u16(this.table('head') ?? NO_BYTES, 18) || 1000;
    this.metrics = this.table('hmtx') ?? NO_BYTES;
    this.longMetricCount = Math.min(u16(this.table('hhea') ?? NO_BYTES, 34), this.metrics.length >> 2);
  }

  get tags(): string[] {
    return [...this.records.keys()];
  }

  /** Whether a table reaches past the end of the file, by more than the padding that some makers count. */
  get isCutOff(): boolean {
    return [...this.records.values()].some(({ offset, length }) => offset + length > this.bytes.length + 3);
  }

  /** A view of as much of the table as the file holds. */
  table(tag: string): Uint8Array | undefined {
    const record = this.records.get(tag);
    return record && this.bytes.subarray(record.offset, record.offset + record.length);
  }

  /**
   * The table and all that follows it, for readers that find their own end and so survive a wrong length.
   * @internal
   */
  tableOnwards(tag: string): Uint8Array | undefined {
    const record = this.records.get(tag);
    return record && this.bytes.subarray(record.offset);
  }

  /** The subtables of `cmap` that can be read. */
  get characterMaps(): readonly CharacterMap[] {
    this.maps ??= readCharacterMaps(this.table('cmap')?.length ? (this.tableOnwards('cmap') ?? NO_BYTES) : NO_BYTES);
    return this.maps;
  }

  characterMap(platform: number, encoding: number): CharacterMap | undefined {
    return this.characterMaps.find((map) => map.platform === platform && map.encoding === encoding);
  }

  /** The widest subtable of `cmap` that takes Unicode. */
  get unicodeMap(): CharacterMap | undefined {
    return unicodeMapAmong(this.characterMaps);
  }

  /** Names, style, vertical metrics and embedding rights. */
  get description(): FaceDescription {
    this.described ??= describeFace((tag) => this.table(tag) ?? NO_BYTES);
    return this.described;
  }

  /** @internal The advance in font units, from `hmtx`. */
  advanceWidth(glyph: number): number {
    return this.longMetricCount > 0 ? u16(this.metrics, 4 * Math.min(glyph, this.longMetricCount - 1)) : 0;
  }

  /** @internal The left side bearing in font units, or undefined where `hmtx` stops short. */
  leftBearing(glyph: number): number | undefined {
    const count = this.longMetricCount;
    const at = glyph < count ? 4 * glyph + 2 : 2 * (count + glyph);
    return count > 0 && at + 2 <= this.metrics.length ? i16(this.metrics, at) : undefined;
  }
}
