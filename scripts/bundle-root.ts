// Makes the root package, `platen`, whole by itself, for installing from a git URL: every built package is copied to
// dist/NAME, and each import of `@platen/…` becomes a relative path, so that nothing of that name is fetched.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { filesIn, packages } from './workspace';

const SPECIFIER = /((?:\bfrom|\bimport|\brequire|\bresolve)\s*\(?\s*)(["'`])@platen\/([\w-]+)(?:\/([\w./-]+))?\2/g;
const CODE = /\.([cm]?js|d\.[cm]?ts)$/;

/** The file that an entry is, in the same flavour as the file that imports it. */
function targetOf(importer: string, name: string, entry = 'index'): string {
  if (entry.includes('.')) return join('dist', name, entry);
  const isForBrowsers = importer.split(/[\\/]/).includes('browser') && importer.endsWith('.mjs');
  return join('dist', name, 'dist', isForBrowsers ? `browser/${entry}.mjs` : `node/${entry}.cjs`);
}

rmSync('dist', { recursive: true, force: true });
for (const { name, folder, manifest } of packages()) {
  for (const shipped of manifest.files ?? []) {
    cpSync(join(folder, shipped), join('dist', name, shipped), { recursive: true });
  }
  // `exports` would mean nothing here. The file marks the package's folder, and says what its .js files are.
  const stub = { name: manifest.name, version: manifest.version, type: manifest.type };
  writeFileSync(join('dist', name, 'package.json'), `${JSON.stringify(stub)}\n`);
}
for (const file of filesIn('dist').filter((path) => CODE.test(path))) {
  const code = readFileSync(file, 'utf8');
  const relinked = code.replace(SPECIFIER, (_, keyword, quote, name, entry) => {
    const path = relative(dirname(file), targetOf(file, name, entry)).replaceAll('\\', '/');
    return `${keyword}${quote}${path.startsWith('.') ? '' : './'}${path}${quote}`;
  });
  if (relinked !== code) writeFileSync(file, relinked);
}
