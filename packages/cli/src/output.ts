import { existsSync, mkdirSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import type { Warning } from '@platen/pdf-parser';
import { type Sink, writeFileAtomically } from '@platen/pdf-writer';
import { CliError } from './cli-error';
import type { CommonOptions } from './command';
import { isOutputTerminal, objectNote, print, printError, safe, toJson, writeOutput } from './terminal';

const WARNINGS_SHOWN = 10;
const OTHER_THAN_PNG = /\.(jpe?g|tiff?|bmp|gif|webp|svg|p[bgpn]m|pdf)$/i;

/** Replaces a file all at once, or for "-" writes to standard output. */
export function writeTo(path: string, content: Uint8Array | ((sink: Sink) => void)): void {
  if (path !== '-') writeFileAtomically(path, content);
  else if (isOutputTerminal()) throw new CliError('This output could garble the terminal: redirect it, or name a file');
  else if (typeof content === 'function') content({ write: writeOutput });
  else writeOutput(content);
}

/** Stops a command whose output is no new version of its inputs, and would replace one of them. */
export function refuseToReplace(inputs: readonly string[], output: string | undefined): void {
  const identityOf = (path: string | undefined) => {
    const stats = path !== undefined && path !== '-' && existsSync(path) ? statSync(path, { bigint: true }) : undefined;
    return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  };
  const target = identityOf(output);
  if (target && inputs.some((input) => identityOf(input) === target)) {
    throw new CliError(`${output} is an input, which would be lost: name another file for the output`);
  }
}

/** For a command that draws: `output` must be none of its inputs, and its name must not promise another format. */
export function checkPngOutput(inputs: readonly string[], output: string | undefined): void {
  refuseToReplace(inputs, output);
  if (output !== undefined && OTHER_THAN_PNG.test(output)) {
    throw new CliError(`${output} would hold a PNG: end its name in .png. "platen convert" writes JPEG and TIFF`);
  }
}

/** Makes a folder, and those above it, unless it is there. */
export function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason = code === 'EEXIST' || code === 'ENOTDIR' ? 'a file is in its place' : message;
    throw new CliError(`Cannot make the folder ${path}: ${reason}`, { cause });
  }
}

/** The file for one of several outputs: `page.png` and 3 give `page3.png`. Standard output takes them in turn. */
export function numbered(path: string, number: number | string): string {
  const extension = extname(path);
  return path === '-' ? path : `${path.slice(0, path.length - extension.length)}${number}${extension}`;
}

export function printWarnings(warnings: readonly Warning[], { quiet }: CommonOptions): void {
  if (quiet) return;
  for (const { message, object } of warnings.slice(0, WARNINGS_SHOWN)) {
    printError(`warning: ${safe(message)}${objectNote(object)}`);
  }
  if (warnings.length > WARNINGS_SHOWN) printError(`warning: and ${warnings.length - WARNINGS_SHOWN} more`);
}

/** Prints a command's report: on standard error if one of its `files` is standard output. */
export function printBeside(files: readonly (string | undefined)[], text: string): void {
  (files.includes('-') ? printError : print)(text);
}

/** Ends a command that wrote files. */
export function reportWritten(
  files: readonly string[],
  warnings: readonly Warning[],
  options: CommonOptions,
): undefined {
  if (!options.json) printWarnings(warnings, options);
  else printBeside(files, toJson({ files, warnings }));
  return undefined;
}
