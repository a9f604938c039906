// The published packages, as the build and check scripts see them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

type Table = Record<string, string>;

export interface Manifest {
  name: string;
  /** Each entry's files by condition; only `./package.json` is a plain string. */
  exports: Record<string, string | { default?: string }>;
  files?: string[];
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

/** A package's entries of code: "." is named `index`, and "./png" `png`. */
export function entriesOf({ exports }: Manifest): { key: string; name: string; source: string }[] {
  return Object.entries(exports).flatMap(([key, target]) => {
    const name = key === '.' ? 'index' : key.slice(2);
    return typeof target === 'string' ? [] : [{ key, name, source: key === '.' ? 'index' : `${name}/index` }];
  });
}

/** The files beneath a folder, as paths that start with it. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
}
