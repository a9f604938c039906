import { extname } from 'node:path';
import type { Warning } from '@platen/pdf-parser';
import { type Sink, writeFileAtomically } from '@platen/pdf-writer';
import { CliError } from './cli-error';
import type { CommonOptions } from './command';
import { isOutputTerminal, print, printError, safe, toJson, writeOutput } from './terminal';

const WARNINGS_SHOWN = 10;

/** Replaces a file all at once, or for "-" writes to standard output. */
export function writeTo(path: string, content: Uint8Array | ((sink: Sink) => void)): void {
  if (path !== '-') writeFileAtomically(path, content);
  else if (isOutputTerminal())
    throw new CliError('Binary output would garble the terminal: redirect it, or name a file');
  else if (typeof content === 'function') content({ write: writeOutput });
  else writeOutput(content);
}

/** The file for one of several outputs: `page.png` and 3 give `page3.png`. Standard output takes them in turn. */
export function numbered(path: string, number: number | string): string {
  const extension = extname(path);
  return path === '-' ? path : `${path.slice(0, path.length - extension.length)}${number}${extension}`;
}

export function printWarnings(warnings: readonly Warning[], { quiet }: CommonOptions): void {
  if (quiet) return;
  for (const { message, object } of warnings.slice(0, WARNINGS_SHOWN)) {
    printError(`warning: ${safe(message)}${object === undefined ? '' : ` (object ${object})`}`);
  }
  if (warnings.length > WARNINGS_SHOWN) printError(`warning: and ${warnings.length - WARNINGS_SHOWN} more`);
}

/** Ends a command that wrote files. Its JSON goes to standard error if the files went to standard output. */
export function reportWritten(
  files: readonly string[],
  warnings: readonly Warning[],
  options: CommonOptions,
): undefined {
  if (!options.json) printWarnings(warnings, options);
  else (files.includes('-') ? printError : print)(toJson({ files, warnings }));
  return undefined;
}
