// Turns a row of fragments into a line: each glyph once, accents on their letters, and spaces between words.
import { CONTINUED, type Fragment, type GlyphList } from './glyph-list';
import { withAccent } from './plain-text';
import type { Row } from './reading-order';
import { OVERPRINT } from './text-device';

/** A line is a list of glyph indices, in which this stands for a space between words. */
export const SPACE = -1;

// Distances in ems.
/** Kerning stays below this, and the tightest word space above it. */
const NARROWEST_SPACE = 0.14;
/** Ideographs are spread to fill a line, with no words to part. */
const NARROWEST_IDEOGRAPHIC_SPACE = 0.45;
const FIRST_IDEOGRAPH = '\u2e80';
const FIRST_HANGUL = '\uac00';
/** How many glyphs are searched for one that another overprints. */
const OVERLAP_REACH = 400;

export class LineBuilder {
  constructor(private readonly glyphs: GlyphList) {}

  /** The row's glyphs from left to right. */
  build(row: Row): number[] {
    const line: number[] = [];
    let chain: number[] = [];
    let reach = -Infinity;
    for (const fragment of row) {
      const gap = (fragment.u0 - reach) / fragment.size;
      if (gap > 1 || (gap < -OVERPRINT && !this.interleave(chain, fragment))) {
        this.addWords(chain, line);
        chain = [];
      }
      if (gap >= -OVERPRINT || chain.length === 0) for (let i = fragment.start; i < fragment.end; i++) chain.push(i);
      reach = chain.length > fragment.end - fragment.start ? Math.max(reach, fragment.u1) : fragment.u1;
    }
    this.addWords(chain, line);
    return line;
  }

  /**
   * Sorts into `chain` the glyphs of a fragment that overlaps it, leaving out those that it has already. Refuses where
   * the fragment is other text painted over the first.
   */
  private interleave(chain: number[], fragment: Fragment): boolean {
    const { glyphs } = this;
    const { texts } = glyphs;
    const fresh: number[] = [];
    const tail = chain.slice(-OVERLAP_REACH).filter((index) => texts[index] !== ' ');
    let collisions = 0;
    for (let index = fragment.start; index < fragment.end; index++) {
      const middle = glyphs.u(index) + glyphs.width(index) / 2;
      const isUnder = (other: number) => middle >= glyphs.u(other) && middle <= glyphs.u(other) + glyphs.width(other);
      const under = texts[index] === ' ' || glyphs.width(index) === 0 ? undefined : tail.find(isUnder);
      if (under !== undefined && texts[under] === texts[index]) continue;
      if (under !== undefined && !this.accented(under, index)) collisions++;
      fresh.push(index);
    }
    if (collisions * 3 > fragment.end - fragment.start) return false;
    const moved = chain.splice(chain.findLastIndex((index) => glyphs.u(index) < fragment.u0) + 1);
    for (const index of [...moved, ...fresh].sort((a, b) => glyphs.u(a) - glyphs.u(b))) chain.push(index);
    return true;
  }

  /** The letter that two overlapping glyphs make, if one is an accent. */
  private accented(a: number, b: number): string | undefined {
    const { texts } = this.glyphs;
    return withAccent(texts[a], texts[b]) ?? withAccent(texts[b], texts[a]);
  }

  private gapBetween(before: number, after: number): number {
    const { glyphs } = this;
    return glyphs.u(after) - glyphs.u(before) - glyphs.width(before);
  }

  /** The gap between the letters of a widely tracked line; 0 for any other. */
  private trackingOf(chain: readonly number[]): number {
    const { texts, styles } = this.glyphs;
    const gaps: number[] = [];
    let tight = 0;
    for (let i = 1; i < chain.length && tight <= 2 + gaps.length / 4; i++) {
      if (texts[chain[i]] === ' ' || texts[chain[i - 1]] === ' ') continue;
      const gap = this.gapBetween(chain[i - 1], chain[i]);
      if (gap > (NARROWEST_SPACE / 2) * styles[chain[i]].size) gaps.push(gap);
      else tight++;
    }
    if (gaps.length < 4 || tight > gaps.length / 4) return 0;
    // Evenly spread digits and symbols are a row of values.
    const letters = chain.filter((index) => /\p{L}| /u.test(texts[index])).length;
    return letters < chain.length * 0.7 ? 0 : gaps.sort((a, b) => a - b)[gaps.length >> 1];
  }

  private addWords(chain: readonly number[], line: number[]): void {
    const { glyphs } = this;
    const { texts, styles } = glyphs;
    const tracking = this.trackingOf(chain);
    let last = -1;
    let end = 0;
    let sawSpace = false;
    for (const index of chain) {
      const text = texts[index];
      if (text === ' ') {
        sawSpace = true;
        continue;
      }
      const start = glyphs.u(index);
      const width = glyphs.width(index);
      if (last < 0) {
        if (line.length > 0) line.push(SPACE);
      } else if (start - end < -0.4 * Math.min(width, glyphs.width(last)) && this.mergeAccent(last, index)) {
        end = Math.max(end, start + width);
        continue;
      } else if (text !== CONTINUED) {
        const gap = (start - end - Math.max(tracking, styles[last].tracking)) / styles[index].size;
        // A space glyph that the next glyph is painted over parts nothing.
        if (
          sawSpace
            ? start - end > 0.03 * styles[index].size
            : gap > NARROWEST_SPACE && !isSpread(texts[last], text, gap)
        )
          line.push(SPACE);
      }
      line.push(index);
      end = last < 0 || sawSpace ? start + width : Math.max(end, start + width);
      last = index;
      sawSpace = false;
    }
  }

  private mergeAccent(kept: number, dropped: number): boolean {
    const letter = this.accented(kept, dropped);
    if (letter) this.glyphs.texts[kept] = letter;
    return letter !== undefined;
  }
}

const isIdeographic = (text: string) => text >= FIRST_IDEOGRAPH && (text < FIRST_HANGUL || text > '\ud7ff');

function isSpread(before: string, after: string, gap: number): boolean {
  return gap < NARROWEST_IDEOGRAPHIC_SPACE && isIdeographic(before) && isIdeographic(after);
}
