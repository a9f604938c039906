import type { Conventions } from '../values/conventions';
import { dateOfSerial } from '../values/dates';
import { withoutNoise } from '../values/numbers';
import { interpret, toNumber, type Value } from '../values/value';
import { add, finite } from './operators';

/** Past this many places either way, rounding changes nothing or leaves nothing. */
const MOST_PLACES = 300;

/** Rounds half away from zero, as the number is written in decimals: 1.005 gives 1.01. */
export function round(value: number, places: number): number {
  const shift = (number: number, by: number) => {
    const [digits, exponent] = number.toExponential().split('e');
    return Number(`${digits}e${Number(exponent) + by}`);
  };
  const whole = Math.max(-MOST_PLACES, Math.min(MOST_PLACES, Math.trunc(places)));
  const scaled = shift(withoutNoise(Math.abs(value)), whole);
  return scaled > Number.MAX_SAFE_INTEGER ? value : finite(Math.sign(value) * shift(Math.round(scaled), -whole));
}

/** The day that the local clock shows. */
export function today(now: Date): Date {
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()));
}

/** Takes values one at a time, for `Sum` and its kin. Empty ones are passed over. */
export class Tally {
  private count = 0;
  private sum = 0;
  /** What rounding has cost `sum` so far (Neumaier's summation), so that many cents still add up. */
  private lost = 0;
  private least = Infinity;
  private most = -Infinity;
  private areDates = true;

  constructor(
    private readonly kind: TallyKind,
    private readonly conventions: Conventions,
  ) {}

  /** With `skipsText`, text that is no number is passed over, as a heading in a range is. @throws DataError `value` */
  take(input: Value, skipsText: boolean): void {
    if (input === null || input === '') return;
    if (this.kind === 'count') {
      this.count++;
      return;
    }
    const value = interpret(input, this.conventions);
    if (value === null || (skipsText && typeof value === 'string')) return;
    const number = toNumber(value, this.conventions);
    const sum = this.sum + number;
    this.lost += Math.abs(this.sum) >= Math.abs(number) ? this.sum - sum + number : number - sum + this.sum;
    const cancels = number !== 0 && add(this.sum, number) === 0;
    [this.sum, this.lost] = cancels ? [0, 0] : [sum, this.lost];
    this.least = Math.min(this.least, number);
    this.most = Math.max(this.most, number);
    this.areDates &&= value instanceof Date;
    this.count++;
  }

  /** The average, least and greatest of nothing are null. */
  get result(): Value {
    const { kind, count } = this;
    if (kind === 'count') return count;
    if (kind === 'sum') return finite(this.sum + this.lost);
    if (count === 0) return null;
    const result = kind === 'avg' ? finite((this.sum + this.lost) / count) : kind === 'min' ? this.least : this.most;
    return this.areDates ? dateOfSerial(result) : result;
  }
}

export type TallyKind = 'sum' | 'avg' | 'min' | 'max' | 'count';

/** Each function, by its name in lower case, with the least and the most arguments that it takes. */
export const FUNCTIONS = new Map(
  (
    [
      ['Sum', 1, Infinity],
      ['Avg', 1, Infinity],
      ['Min', 1, Infinity],
      ['Max', 1, Infinity],
      ['Count', 1, Infinity],
      ['PageSum', 1, 1],
      ['Round', 1, 2],
      ['If', 2, 3],
      ['Today', 0, 0],
    ] as const
  ).map(([name, least, most]) => [name.toLowerCase(), { name, least, most }]),
);
