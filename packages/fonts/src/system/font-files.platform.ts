import { NO_BYTES, plainView } from '../bytes';

const MAX_FOLDER_DEPTH = 6;

const fs = (): typeof import('node:fs') => process.getBuiltinModule?.('node:fs') ?? require('node:fs');

/** A file or folder that is missing or closed to us simply holds no fonts. */
function unlessUnreadable<T>(read: () => T, otherwise: T): T {
  try {
    return read();
  } catch (error) {
    if (typeof error === 'object' && error && 'code' in error) return otherwise;
    throw error;
  }
}

/** Where this operating system keeps fonts. */
export function systemFontFolders(): string[] {
  const { HOME, WINDIR = 'C:/Windows', LOCALAPPDATA } = process.env;
  const under = (root: string | undefined, ...folders: string[]) => (root ? folders.map((to) => `${root}/${to}`) : []);
  if (process.platform === 'win32') return [`${WINDIR}/Fonts`, ...under(LOCALAPPDATA, 'Microsoft/Windows/Fonts')];
  if (process.platform === 'darwin')
    return ['/System/Library/Fonts', '/Library/Fonts', ...under(HOME, 'Library/Fonts')];
  return ['/usr/share/fonts', '/usr/local/share/fonts', ...under(HOME, '.local/share/fonts', '.fonts')];
}

/** The TrueType and OpenType files in a folder and those below it, sorted. */
export function listFontFiles(folder: string, depth = 0): string[] {
  const entries = unlessUnreadable(() => fs().readdirSync(folder, { withFileTypes: true }), []);
  const paths = entries.flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return depth < MAX_FOLDER_DEPTH ? listFontFiles(path, depth + 1) : [];
    return (entry.isFile() || entry.isSymbolicLink()) && /\.[ot]t[fc]$/i.test(entry.name) ? [path] : [];
  });
  return paths.sort();
}

/** The whole file; empty if it cannot be read. */
export const readFontFile = (path: string): Uint8Array =>
  unlessUnreadable(() => plainView(fs().readFileSync(path)), NO_BYTES);

/** Lets `use` read stretches of a file. Undefined if the file cannot be read. */
export function withFontFile<T>(
  path: string,
  use: (read: (offset: number, length: number) => Uint8Array) => T,
): T | undefined {
  return unlessUnreadable(() => {
    const file = fs().openSync(path, 'r');
    try {
      return use((offset, length) => {
        const bytes = new Uint8Array(length);
        return bytes.subarray(0, fs().readSync(file, bytes, 0, length, offset));
      });
    } finally {
      fs().closeSync(file);
    }
  }, undefined);
}
