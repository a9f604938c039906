import { ModelError } from '@platen/objects';

/** The value of an option; the first of `choices` unless it is given. @throws ModelError `argument` for any other */
export function chosen<Choice extends string>(
  name: string,
  value: Choice | undefined,
  choices: readonly Choice[],
): Choice {
  if (value === undefined || choices.includes(value)) return value ?? choices[0];
  throw new ModelError('argument', `${name} cannot be ${value} here; it takes ${choices.join(', ')}`);
}
