import { linebreak } from './parts';

/** Thai, Lao, Myanmar and Khmer: only a dictionary knows where their words end. */
const UNSPACED_WORDS = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]+/g;

/**
 * The positions before which a line may break, by UAX #14 and the platform's dictionaries.
 * Undefined in a browser until `shaping/linebreak` has been preloaded.
 */
export function lineBreaks(text: string): Set<number> | undefined {
  const Breaker = linebreak.get();
  if (!Breaker) return undefined;
  const positions = new Set<number>();
  const breaker = new Breaker(text);
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) positions.add(next.position);
  if (!Intl.Segmenter) return positions;
  let segmenter: Intl.Segmenter | undefined;
  for (const match of text.matchAll(UNSPACED_WORDS)) {
    segmenter ??= new Intl.Segmenter('th', { granularity: 'word' });
    for (const { index } of segmenter.segment(match[0])) if (index > 0) positions.add(match.index + index);
  }
  return positions;
}
