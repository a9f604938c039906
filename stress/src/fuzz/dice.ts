import { seededRandom } from '@platen/test-corpus';

/** Repeatable random choices. */
export class Dice {
  private readonly next: () => number;

  constructor(seed: number) {
    this.next = seededRandom(seed);
  }

  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    return Math.floor(this.next() * limit);
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  /** Applies `change` a few times: mostly once or twice, now and then a dozen times. */
  repeat<T>(start: T, change: (value: T) => T): T {
    let value = start;
    for (let left = this.below(this.oneIn(4) ? 12 : 3); left >= 0; left--) value = change(value);
    return value;
  }
}
