import { readFileBytes } from '@platen/pdf-parser';
import type { CommonOptions } from './command';

/** The first line of a text file, in UTF-8, UTF-16 or Latin-1, as editors and shells save it. */
function firstLine(path: string): string {
  const bytes = readFileBytes(path);
  const mark = bytes[0] * 256 + bytes[1];
  const text = new TextDecoder(mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8').decode(bytes);
  return (text.includes('\ufffd') ? Buffer.from(bytes).toString('latin1') : text).split(/[\r\n]/)[0];
}

/** A password from its option, or else from a file, or else from the environment, where other users cannot see it. */
export function secret(given: string | undefined, file: string | undefined, variable: string): string | undefined {
  return given ?? (file === undefined ? process.env[variable] : firstLine(file));
}

/** The password for the files that a command reads. */
export function inputPassword({ password, passwordFile }: CommonOptions): string | undefined {
  return secret(password, passwordFile, 'PLATEN_PASSWORD');
}
