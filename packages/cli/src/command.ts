import { type Command, InvalidArgumentError } from 'commander';

/** Options that every command takes. */
export interface CommonOptions {
  readonly password?: string;
  readonly passwordFile?: string;
  readonly json?: boolean;
  readonly quiet?: boolean;
}

/** An exit status; nothing means success. */
export type Outcome = number | undefined;

/** What a module in commands/ exports as `command`. */
export interface CommandDefinition {
  readonly summary: string;
  /** Command lines for `--help`, each with what it does. */
  readonly examples: readonly (readonly [line: string, meaning: string])[];
  /** Adds the command's own arguments and options. */
  declare(command: Command): Command;
  /** Gets the declared arguments in order, then the options. */
  run(...args: never[]): Outcome | Promise<Outcome>;
}

/** A parser for an option that takes a number above 0. */
export function positiveNumber(text: string): number {
  const value = Number(text);
  if (!(value > 0 && value < Infinity)) throw new InvalidArgumentError('It must be a number above 0.');
  return value;
}

/** A parser for an option that takes a whole number above 0. */
export function positiveInteger(text: string): number {
  const value = positiveNumber(text);
  if (!Number.isInteger(value)) throw new InvalidArgumentError('It must be a whole number.');
  return value;
}

/** A parser for an option that takes a whole number, which may be 0. */
export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

/** A parser for an option that may be given several times. */
export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}
