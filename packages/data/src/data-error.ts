import type { Conventions } from './values/conventions';

/**
 * - `formula`: a formula cannot be read or computed, or is part of a cycle
 * - `value`: a value is not what it must be, or can be read two ways
 * - `source`: a file, driver, table or column is missing or cannot be read
 */
export type DataErrorCode = 'formula' | 'value' | 'source';

/** The error that this package throws on purpose. Past a limit it throws the parser's `PdfError`, as all packages do. */
export class DataError extends Error {
  override readonly name = 'DataError';
  /** The setting that would decide how a value is read. */
  readonly setting: keyof Conventions | undefined;

  constructor(
    readonly code: DataErrorCode,
    message: string,
    options?: ErrorOptions & { readonly setting?: keyof Conventions },
  ) {
    super(message, options);
    this.setting = options?.setting;
  }

  /** The message, with the setting under the name that the caller's users know. */
  messageNaming(name: string): string {
    return this.message.replace(new RegExp(`set ${this.setting}(?= to [^"]*$)`), `set ${name}`);
  }

  /** The same error, saying where it happened. @internal */
  at(place: string, code = this.code): DataError {
    return new DataError(code, `${place}: ${this.message}`, { cause: this.cause, setting: this.setting });
  }
}

const MOST_LISTED = 40;
const LONGEST_QUOTE = 80;

/** Text for a message. */
export function quoted(text: string): string {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

/** The error for a table or column that is not among `names`. */
export function missing(what: 'table' | 'column', name: string, owner: string, names: readonly string[]): DataError {
  const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : '';
  const list = names.slice(0, MOST_LISTED).join(', ') + more || 'none';
  const fault = name === '' ? `needs the name of a ${what}` : `has no ${what} ${quoted(name)}`;
  return new DataError('source', `${owner} ${fault}; it has ${list}`);
}

/** Calls a library or a host's code, whose failures are of no one class, and makes them ours. */
export function reading<T>(owner: string, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    if (cause instanceof Error && (cause.name === 'DataError' || cause.name === 'PdfError')) throw cause;
    throw new DataError('source', `Cannot read ${owner}: ${cause instanceof Error ? cause.message : cause}`, { cause });
  }
}
