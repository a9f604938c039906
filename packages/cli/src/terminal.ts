// Standard output and error. Writing is synchronous, so a long job streams without piling up in memory.
import { writeSync } from 'node:fs';
import { isatty } from 'node:tty';

const STDOUT = 1;
const STDERR = 2;

/** Thrown when the reader of a pipe has gone, as `head` does. */
export class ClosedPipe extends Error {}

/** For a command whose exit status is its answer, which must hold even if nobody reads all that `tell` prints. */
export function answer(status: number, tell: () => void): number {
  try {
    tell();
  } catch (error) {
    if (!(error instanceof ClosedPipe)) throw error;
  }
  return status;
}

/** Sleeps for a moment, for a descriptor that is not ready. */
export function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
}

function writeAll(descriptor: number, data: Uint8Array | string): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE') throw new ClosedPipe();
      if (code !== 'EAGAIN') throw error;
      pause();
    }
  }
}

export const writeOutput = (data: Uint8Array | string) => writeAll(STDOUT, data);
export const writeError = (text: string) => writeAll(STDERR, text);
export const print = (line: string) => writeOutput(`${line}\n`);
export const printError = (line: string) => writeError(`${line}\n`);
export const isOutputTerminal = () => isatty(STDOUT);
export const isErrorTerminal = () => isatty(STDERR);

/** Controls, and the characters that reorder a line. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Text from a file, made harmless to show on one line of a terminal. */
export function safe(text: string): string {
  return text.replace(UNSAFE, escaped);
}

/** Like `safe`, keeping line feeds. */
export function safeLines(text: string): string {
  return text.replace(UNSAFE, (character) => (character === '\n' ? character : escaped(character)));
}

export const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Such as ` (object 5)`; nothing for what is not an object of its own. */
export const objectNote = (object: number | null | undefined) => (object == null ? '' : ` (object ${object})`);

export function toJson(value: unknown): string {
  return safeLines(JSON.stringify(value, null, 2));
}

const COLORS = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, blue: 34, magenta: 35, cyan: 36 } as const;

/** `text` in a colour, if standard output is a terminal that wants colour. */
export function paint(color: keyof typeof COLORS, text: string): string {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isWanted = FORCE_COLOR ? FORCE_COLOR !== '0' : !NO_COLOR && TERM !== 'dumb' && isOutputTerminal();
  return isWanted ? `\x1b[${COLORS[color]}m${text}\x1b[0m` : text;
}
