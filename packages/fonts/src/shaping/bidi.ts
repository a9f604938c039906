// The Unicode Bidirectional Algorithm (UAX #9).
import { bidi } from './parts';

const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1eeff}]/u;

/** The library reads UTF-16 units, so a character beyond them is replaced by two units of its direction. */
const standIn = (character: string) =>
  RIGHT_TO_LEFT.test(character) ? '\u05d0' : /\p{L}/u.test(character) ? 'a' : '*';

/**
 * The embedding level of each UTF-16 unit: odd where it runs from right to left. Each paragraph takes the direction of
 * its first letter. Undefined in a browser if the text needs `shaping/bidi` and that has not been preloaded.
 */
export function embeddingLevels(text: string): Uint8Array | undefined {
  if (!RIGHT_TO_LEFT.test(text)) return new Uint8Array(text.length);
  const units = text.replace(/[\u{10000}-\u{10ffff}]/gu, (character) => standIn(character).repeat(2));
  return bidi.get()?.getEmbeddingLevels(units).levels;
}

/** The indices of one line's items from left to right, given the level of each (rule L2). */
export function visualOrder(levels: readonly number[]): number[] {
  const order = levels.map((_, index) => index);
  for (let level = levels.reduce((a, b) => Math.max(a, b), 0); level > 0; level--) {
    for (let start = 0, end = 0; start < order.length; start = ++end) {
      while (end < order.length && levels[order[end]] >= level) end++;
      for (let a = start, b = end - 1; a < b; a++, b--) [order[a], order[b]] = [order[b], order[a]];
    }
  }
  return order;
}
