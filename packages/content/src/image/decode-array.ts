// /Decode maps samples linearly to colour components: ISO 32000-2, 8.9.5.2.
import type { Dict } from '@platen/pdf-parser';
import type { Samples } from './samples';

/** The dictionary's ranges, completed from `defaults`. It is `defaults` itself if they do not differ. */
export function decodeRanges(dict: Dict, defaults: readonly number[]): readonly number[] {
  const stated = dict.numbers('Decode') ?? dict.numbers('D');
  if (!stated || stated.length < 2) return defaults;
  const ranges = defaults.map((value, i) => stated[i] ?? value);
  return ranges.every((value, i) => value === defaults[i]) ? defaults : ranges;
}

/** The highest value that a sample has once it is a byte. */
export const highestByte = ({ maxValue }: Samples): number => Math.min(maxValue, 255);

/** For each value of a sample, the byte on a scale on which the samples run from `low` to `high` and 1 is 255. */
export function levelTable(samples: Samples, low: number, high: number): Uint8Array {
  const highest = highestByte(samples);
  const levels = new Uint8Array(highest + 1);
  for (let i = 0; i <= highest; i++)
    levels[i] = Math.min(Math.max((low + ((high - low) * i) / highest) * 255 + 0.5, 0), 255);
  return levels;
}
