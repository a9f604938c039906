// The published packages, as the build and check scripts see them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

type Table = Record<string, string>;

/** For each file that is loaded on first use, the starts of its modules' paths under src/. */
export type LazyParts = Readonly<Record<string, readonly string[]>>;

export interface Manifest {
  name: string;
  version: string;
  type?: string;
  /** Each entry's files by condition; only `./package.json` is a plain string. */
  exports: Record<string, string | { default?: string }>;
  files?: string[];
  lazyParts?: LazyParts;
  dependencies?: Table;
  peerDependencies?: Table;
}

export const readManifest = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Every folder of packages/, from the repository's root. */
export function packages(): { name: string; folder: string; manifest: Manifest }[] {
  return readdirSync('packages').map((name) => {
    const folder = join('packages', name);
    return { name, folder, manifest: readManifest(folder) };
  });
}

/** An entry of code. The key "." is named `index`, and "./png" `png`. */
export interface Entry {
  readonly key: string;
  readonly name: string;
  /** Its path under src/, without the extension. */
  readonly source: string;
  /** Whether it is built for browsers too. */
  readonly isPortable: boolean;
}

export function entriesOf({ exports }: Manifest): Entry[] {
  return Object.entries(exports).flatMap(([key, target]) => {
    if (typeof target === 'string') return [];
    const name = key === '.' ? 'index' : key.slice(2);
    return { key, name, source: key === '.' ? 'index' : `${name}/index`, isPortable: target.default !== undefined };
  });
}

/** The files beneath a folder, as paths that start with it. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
}
