import { DataError, quoted } from '../data-error';

/** How text is read where it does not say so itself. */
export interface Conventions {
  /** The decimal separator: what 1.234 and 1,234 mean. */
  readonly decimal?: 'point' | 'comma';
  /** What 01/02/2024 means. */
  readonly dateOrder?: 'DMY' | 'MDY';
  /** Of a text file without a byte-order mark: a WHATWG label, such as windows-1251. */
  readonly encoding?: string;
}

/** What a text means under the first and the second choice of a convention; undefined where it is not valid. */
export type Readings = readonly [first: number | undefined, second: number | undefined];

/** A kind of value that two conventions write differently. */
export interface Notation {
  readonly setting: 'decimal' | 'dateOrder';
  readonly choices: readonly [string, string];
  /** Undefined if the text is no such value at all. */
  read(text: string): Readings | undefined;
  describe(reading: number): string;
}

/** The reading that `choice` picks, or the only one. @throws DataError `value` if there are two and no choice */
export function decide(
  notation: Notation,
  text: string,
  [first, second]: Readings,
  choice: string | undefined,
): number {
  if (first === undefined || second === undefined || first === second) return first ?? second ?? Number.NaN;
  const { setting, choices, describe } = notation;
  if (choice !== undefined) return choice === choices[0] ? first : second;
  const options = `${describe(first)} or ${describe(second)}`;
  throw new DataError('value', `${quoted(text)} could be ${options}: set ${setting} to ${choices.join(' or ')}`, {
    setting,
  });
}
