/** Exit statuses. */
export const Exit = {
  Ok: 0,
  /** The command worked, and its answer is no: the files differ, a signature is broken. */
  Negative: 1,
  /** The arguments are wrong, or a file cannot be read or written. */
  Failed: 2,
  /** `check` found faults that were worked around. */
  Faults: 3,
} as const;

/** A failure whose message is all that the user needs. */
export class CliError extends Error {
  override readonly name = 'CliError';
}
