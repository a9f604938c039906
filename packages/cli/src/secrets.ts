import { decodeText } from '@platen/data';
import { readFileBytes } from '@platen/pdf-parser';
import type { CommonOptions } from './command';

const firstLine = (path: string) => decodeText(readFileBytes(path)).split('\n')[0];

/** A password from its option, or else from a file, or else from the environment, where other users cannot see it. */
export function secret(given: string | undefined, file: string | undefined, variable: string): string | undefined {
  return given ?? (file === undefined ? process.env[variable] : firstLine(file));
}

/** The password for the files that a command reads. */
export function inputPassword({ password, passwordFile }: CommonOptions): string | undefined {
  return secret(password, passwordFile, 'PLATEN_PASSWORD');
}
