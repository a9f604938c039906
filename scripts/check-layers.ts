// Holds the source to the package table in docs/architecture.md: a package imports only packages listed before it,
// only through their public entries, only if it declares them, and `node:` only in *.platform.ts files.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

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

type Table = Record<string, unknown>;
interface Manifest {
  exports?: Table;
  dependencies?: Table;
  peerDependencies?: Table;
}

const manifestOf = (name: string): Manifest => JSON.parse(readFileSync(join('packages', name, 'package.json'), 'utf8'));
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

const faults: string[] = [];
for (const owner of readdirSync('packages')) {
  if (rowOf(owner) < 0) faults.push(`packages/${owner} is not in the table`);
  const root = join('packages', owner, 'src');
  for (const name of readdirSync(root, { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.ts') || name.startsWith('generated')) continue;
    const file = join(root, name);
    const code = readFileSync(file, 'utf8').replace(/^\s*(\/\/|\/?\*).*$/gm, '');
    for (const [, specifier] of code.matchAll(IMPORT)) {
      const fault = faultOf(owner, file, specifier);
      if (fault) faults.push(`${file}: '${specifier}' ${fault}`);
    }
  }
}
console.log(faults.join('\n') || 'Imports follow the package table.');
process.exitCode = faults.length > 0 ? 1 : 0;
