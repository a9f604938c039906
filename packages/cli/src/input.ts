import { existsSync, readSync, statSync } from 'node:fs';
import {
  type ByteSource,
  denialMessage,
  fileSource,
  grants,
  memorySource,
  type OpenOptions,
  PdfDocument,
  PdfError,
  type Right,
  readFileBytes,
} from '@platen/pdf-parser';
import { CliError } from './cli-error';
import type { CommonOptions } from './command';
import { showingDesign } from './design-input';
import { inputPassword } from './secrets';
import { pause } from './terminal';

/** Below this size, reading a file whole is quicker than reading the parts that are needed. */
const SMALL_FILE = 16 * 2 ** 20;

function readStandardInput(): Uint8Array {
  const chunks: Buffer[] = [];
  const buffer = Buffer.allocUnsafe(1 << 16);
  for (let count = -1; count !== 0; ) {
    try {
      count = readSync(0, buffer);
      chunks.push(Buffer.from(buffer.subarray(0, count)));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows reports the end of a pipe as an error.
      if (code === 'EOF') break;
      if (code !== 'EAGAIN') throw error;
      pause();
    }
  }
  return Buffer.concat(chunks);
}

/** The whole of a file, or of standard input for "-". */
export function readInput(path: string): Uint8Array {
  return path === '-' ? readStandardInput() : readFileBytes(path);
}

export function sourceOf(path: string): ByteSource {
  const stats = path !== '-' && existsSync(path) ? statSync(path) : undefined;
  return stats?.isFile() && stats.size > SMALL_FILE ? fileSource(path) : memorySource(readInput(path));
}

export const nameOf = (path: string) => (path === '-' ? 'standard input' : path);

/** Why a file could not be opened, with the option that would help. */
export function reasonFor({ code, message }: PdfError, password: string | undefined): string {
  return code === 'password' && !password ? `${message}; give it with --password` : message;
}

/** Opens a file by `open`, such as `ChangeSet.open`. An error names the file and, for a password, the option. */
export function openAs<T>(
  open: (source: ByteSource, options: OpenOptions) => T,
  path: string,
  options: CommonOptions,
): T {
  const password = inputPassword(options);
  try {
    return open(sourceOf(path), { password });
  } catch (error) {
    if (!(error instanceof PdfError) || error.code === 'io') throw error;
    throw new CliError(`${nameOf(path)}: ${reasonFor(error, password)}`, { cause: error });
  }
}

export function openDocument(path: string, options: CommonOptions): PdfDocument {
  return openAs(PdfDocument.open, path, options);
}

/** Opens a file for what its pages show. */
export function openPages(path: string, options: CommonOptions): PdfDocument {
  return openAs(showingDesign(PdfDocument.open), path, options);
}

/** Stops unless the password that opened the file gives `right`. */
export function demand(document: PdfDocument, right: Right, path: string): void {
  if (!grants(document.file.security, right)) throw new CliError(`${nameOf(path)}: ${denialMessage(right)}`);
}
