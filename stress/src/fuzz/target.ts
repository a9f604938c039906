import type { Dice } from './dice';

/** One parser, and the way to make inputs for it. */
export interface Target {
  /** The outside programs that write its samples. */
  readonly tools?: readonly string[];
  /** Makes the samples, and gives a source of their mutations. */
  prepare(): (dice: Dice) => Uint8Array;
  /** Reads one input, in the same way each time. */
  run(input: Uint8Array): void;
  /** The classes of error that it may throw. */
  readonly refusals?: readonly (abstract new (
    ...parameters: never[]
  ) => Error)[];
}

/** A `prepare` that mutates one of `samples` at a time. */
export function mutating<Sample>(
  samples: () => readonly Sample[],
  mutate: (sample: Sample, dice: Dice) => Uint8Array,
): Target['prepare'] {
  return () => {
    const all = samples();
    return (dice) => mutate(dice.pick(all), dice);
  };
}
