import { NO_BYTES, u16, u32 } from '../bytes';
import { FontError } from '../font-error';
import { FontProgram } from '../font-program';
import type { OutlineSink } from '../outline-sink';
import { GlyphPoints } from './glyph-points';
import { readPostNames } from './post';
import type { Sfnt } from './sfnt';

/** Whether `loca` has 32-bit entries. Where `head` is missing or garbled, the size of `loca` tells. */
function hasLongOffsets(head: Uint8Array, loca: Uint8Array, glyphCount: number): boolean {
  const format = u16(head, 50);
  if (format > 1 || head.length === 0) return Math.abs(loca.length - 2 * (glyphCount + 1)) > 2;
  return format === 1;
}

/** A font with `glyf` outlines. */
export class TrueTypeFont extends FontProgram {
  readonly format = 'truetype';
  private readonly glyf: Uint8Array;
  private readonly loca: Uint8Array;
  private readonly isLong: boolean;
  private readonly offsetCount: number;
  private readonly count: number;
  private points: GlyphPoints | undefined;
  private names: readonly (string | undefined)[] | undefined;

  /** @internal */
  constructor(readonly sfnt: Sfnt) {
    super();
    const glyf = sfnt.tableOnwards('glyf');
    const loca = sfnt.table('loca');
    if (!glyf || !loca?.length) throw new FontError(`The TrueType font has no ${glyf ? 'loca' : 'glyf'} table`);
    const head = sfnt.table('head') ?? NO_BYTES;
    // A font that has lost a byte in transit has every later table out of step, and would draw nonsense.
    if (head.length > 0 && u16(head, 18) === 0) throw new FontError('The TrueType font has a garbled head table');
    const stated = u16(sfnt.table('maxp') ?? NO_BYTES, 4);
    this.glyf = glyf;
    this.loca = loca;
    this.isLong = hasLongOffsets(head, loca, stated);
    this.offsetCount = loca.length >> (this.isLong ? 2 : 1);
    this.count = stated || Math.min(Math.max(this.offsetCount - 1, 0), 0xffff);
  }

  get name(): string {
    return this.sfnt.description.postScriptName;
  }

  get glyphCount(): number {
    return this.count;
  }

  /** @internal A view of the glyph's description in `glyf`: empty for a blank glyph, and over-long where `loca` is unsorted. */
  glyphData(glyph: number): Uint8Array {
    if (glyph < 0 || glyph >= this.count || glyph >= this.offsetCount) return NO_BYTES;
    const start = this.offset(glyph);
    const end = glyph + 1 < this.offsetCount ? this.offset(glyph + 1) : -1;
    return this.glyf.subarray(start, end < start ? this.sfnt.table('glyf')?.length : end);
  }

  /** @internal */
  leftBearing(glyph: number): number | undefined {
    return this.sfnt.leftBearing(glyph);
  }

  outline(glyph: number, sink: OutlineSink, scaleX = 1): boolean {
    this.points ??= new GlyphPoints();
    const isSound = this.points.load(this, glyph);
    this.points.draw(sink, scaleX / this.sfnt.unitsPerEm, 1 / this.sfnt.unitsPerEm);
    return isSound;
  }

  advance(glyph: number): number {
    return this.sfnt.advanceWidth(glyph) / this.sfnt.unitsPerEm;
  }

  glyphName(glyph: number): string | undefined {
    this.names ??= readPostNames(this.sfnt.table('post') ?? NO_BYTES);
    return this.names[glyph];
  }

  builtinName(): undefined {
    return undefined;
  }

  private offset(index: number): number {
    return this.isLong ? u32(this.loca, 4 * index) : 2 * u16(this.loca, 2 * index);
  }
}
