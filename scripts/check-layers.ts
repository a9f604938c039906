// Holds the source to the package table in docs/architecture.md: a package imports only packages listed before it,
// only through their public entries, only if it declares them, and `node:` only in *.platform.ts files.
import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { filesIn, packages, readManifest } from './workspace';

const ROWS = [
  ['crypto'],
  ['codecs'],
  ['fonts'],
  ['raster'],
  ['pdf-parser'],
  ['pdf-writer'],
  ['content'],
  ['data'],
  ['objects'],
  ['convert'],
  ['facade'],
  ['cli', 'viewer'],
];
const IMPORT = /(?:\bfrom |\bimport |(?:(?<![.\w])require|\bimport|\bgetBuiltinModule)\()'([@.a-z][\w@./:-]*)'/g;

const manifestOf = (name: string) => readManifest(join('packages', name));
const rowOf = (name: string) => ROWS.findIndex((row) => row.includes(name));

function faultOf(owner: string, file: string, specifier: string): string | undefined {
  if (specifier.startsWith('.')) {
    const leaves = relative(join('packages', owner), join(dirname(file), specifier)).startsWith('..');
    return leaves ? 'reaches outside its package' : undefined;
  }
  if (specifier.startsWith('node:')) {
    return owner === 'cli' || file.endsWith('.platform.ts') ? undefined : 'belongs in a *.platform.ts file';
  }
  const [, name = '', subpath = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
  const { dependencies, peerDependencies } = manifestOf(owner);
  if (!(name in { ...dependencies, ...peerDependencies })) return 'is not a declared dependency';
  if (!name.startsWith('@platen/')) return undefined;
  const target = name.slice('@platen/'.length);
  if (rowOf(target) < 0 || rowOf(target) >= rowOf(owner)) return 'is not in a row above';
  return `.${subpath}` in (manifestOf(target).exports ?? {}) ? undefined : 'is not a public entry';
}

/** The root package bundles the others, so it must declare all that they take from outside. */
function undeclaredAtRoot(kind: 'dependencies' | 'peerDependencies'): string[] {
  const declared = readManifest('.')[kind] ?? {};
  return packages()
    .flatMap(({ manifest }) => Object.entries(manifest[kind] ?? {}))
    .filter(([name, range]) => !name.startsWith('@platen/') && declared[name] !== range)
    .map(([name, range]) => `package.json: ${kind} lacks "${name}": "${range}"`);
}

const faults = [...undeclaredAtRoot('dependencies'), ...undeclaredAtRoot('peerDependencies')];
for (const { name: owner, folder } of packages()) {
  if (rowOf(owner) < 0) faults.push(`packages/${owner} is not in the table`);
  for (const file of filesIn(join(folder, 'src'))) {
    if (!file.endsWith('.ts') || file.includes('generated')) continue;
    const code = readFileSync(file, 'utf8').replace(/^\s*(\/\/|\/?\*).*$/gm, '');
    for (const [, specifier] of code.matchAll(IMPORT)) {
      const fault = faultOf(owner, file, specifier);
      if (fault) faults.push(`${file}: '${specifier}' ${fault}`);
    }
  }
}
console.log(faults.join('\n') || 'Imports follow the package table.');
process.exitCode = faults.length > 0 ? 1 : 0;
