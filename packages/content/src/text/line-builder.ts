// Turns a row of fragments into a line: each glyph once, accents on their letters, and spaces between words.
import { CONTINUED, type Fragment, type GlyphList } from './glyph-list';
import { Indices } from './indices';
import { withAccent } from './plain-text';
import type { Row } from './reading-order';
import { OVERPRINT } from './text-device';

/** A line is a list of glyph indices, in which this stands for a space between words. */
export const SPACE = -1;

// Distances in ems.
/** Kerning stays below this, and the tightest word space above it. */
const NARROWEST_SPACE = 0.125;
/** Evenly spread letters with no word gap among them are one word only up to this. */
const WIDEST_LONE_TRACKING = 0.4;
const LETTER = /\p{L}/u;
/** How many glyphs are searched for one that another overprints. */
const OVERLAP_REACH = 400;

export class LineBuilder {
  /** Glyphs that follow one another closely. */
  private readonly chain = new Indices();

  constructor(private readonly glyphs: GlyphList) {}

  /** Adds the row's glyphs to `line`, from left to right. */
  build(row: Row, line: Indices): void {
    const { chain } = this;
    const lineStart = line.length;
    let reach = -Infinity;
    for (const fragment of row) {
      const gap = (fragment.u0 - reach) / fragment.size;
      if (gap > 1 || (gap < -OVERPRINT && !this.interleave(fragment))) this.addWords(line, lineStart);
      if (gap >= -OVERPRINT || chain.length === 0) for (let i = fragment.start; i < fragment.end; i++) chain.push(i);
      reach = chain.length > fragment.end - fragment.start ? Math.max(reach, fragment.u1) : fragment.u1;
    }
    this.addWords(line, lineStart);
  }

  /**
   * Sorts into the chain the glyphs of a fragment that overlaps it, leaving out those that it has already. Refuses where
   * the fragment is other text painted over the first.
   */
  private interleave(fragment: Fragment): boolean {
    const { glyphs, chain } = this;
    const { texts } = glyphs;
    const fresh: number[] = [];
    const tail = chain.toArray(Math.max(0, chain.length - OVERLAP_REACH)).filter((index) => texts[index] !== ' ');
    let collisions = 0;
    for (let index = fragment.start; index < fragment.end; index++) {
      const middle = glyphs.u(index) + glyphs.width(index) / 2;
      const isUnder = (other: number) => middle >= glyphs.u(other) && middle <= glyphs.u(other) + glyphs.width(other);
      const under = texts[index] === ' ' || glyphs.width(index) === 0 ? undefined : tail.find(isUnder);
      if (under !== undefined && texts[under] === texts[index]) continue;
      if (under !== undefined && !this.accented(under, index)) collisions++;
      // A space that lies over other text parts nothing.
      if (texts[index] !== ' ' || !tail.some(isUnder)) fresh.push(index);
    }
    if (collisions * 3 > fragment.end - fragment.start) return false;
    let staying = chain.length;
    while (staying > 0 && !(glyphs.u(chain.items[staying - 1]) < fragment.u0)) staying--;
    const moved = chain.toArray(staying);
    chain.length = staying;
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
  private trackingOf({ items: chain, length }: Indices): number {
    const { glyphs } = this;
    const { texts } = glyphs;
    const gaps: number[] = [];
    let tight = 0;
    for (let i = 1; i < length && tight <= 2 + gaps.length / 4; i++) {
      if (texts[chain[i]] === ' ' || texts[chain[i - 1]] === ' ') continue;
      const gap = this.gapBetween(chain[i - 1], chain[i]);
      if (gap > (NARROWEST_SPACE / 2) * glyphs.style(chain[i]).em) gaps.push(gap);
      else tight++;
    }
    if (gaps.length < 4 || tight > gaps.length / 4) return 0;
    // Evenly spread digits and symbols are a row of values.
    const all = chain.subarray(0, length);
    const letters = all.filter((index) => texts[index] === ' ' || LETTER.test(texts[index])).length;
    if (letters < length * 0.7) return 0;
    const usual = gaps.sort((a, b) => a - b)[gaps.length >> 1];
    const hasWords = gaps[gaps.length - 1] > 1.5 * usual || all.some((index) => texts[index] === ' ');
    return hasWords || usual < WIDEST_LONE_TRACKING * glyphs.style(chain[0]).em ? usual : 0;
  }

  /** Whether the gap between two neighbouring glyphs parts words, given that it is `excess` wider than kerning. */
  private isWordGap(before: number, after: number, excess: number, lineTracking: number): boolean {
    const { texts } = this.glyphs;
    // Tracking spreads letters that are painted one after the other.
    if (Math.abs(after - before) > 1) return true;
    if (excess <= lineTracking) return false;
    return excess > this.glyphs.style(before).tracking || !(LETTER.test(texts[before]) && LETTER.test(texts[after]));
  }

  /** Empties the chain into the line that starts at `lineStart`. */
  private addWords(line: Indices, lineStart: number): void {
    const { glyphs, chain } = this;
    const { texts } = glyphs;
    if (chain.length === 0) return;
    const tracking = this.trackingOf(chain);
    let last = -1;
    let end = 0;
    let sawSpace = false;
    for (let i = 0; i < chain.length; i++) {
      const index = chain.items[i];
      const text = texts[index];
      if (text === ' ') {
        sawSpace = true;
        continue;
      }
      const start = glyphs.u(index);
      const width = glyphs.width(index);
      if (last < 0) {
        if (line.length > lineStart) line.push(SPACE);
      } else if (start - end < -0.4 * Math.min(width, glyphs.width(last)) && this.mergeAccent(last, index)) {
        end = Math.max(end, start + width);
        continue;
      } else if (text !== CONTINUED) {
        const excess = start - end - NARROWEST_SPACE * glyphs.style(index).em;
        if (sawSpace || (excess > 0 && this.isWordGap(last, index, excess, tracking))) line.push(SPACE);
      }
      line.push(index);
      end = last < 0 || sawSpace ? start + width : Math.max(end, start + width);
      last = index;
      sawSpace = false;
    }
    chain.length = 0;
  }

  private mergeAccent(kept: number, dropped: number): boolean {
    const letter = this.accented(kept, dropped);
    if (letter) this.glyphs.texts[kept] = letter;
    return letter !== undefined;
  }
}
