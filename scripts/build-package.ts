// Builds the package in the current folder into dist/. Each key of its `exports` is an entry: "." is src/index.ts
// and "./name" is src/name/index.ts.
//   dist/node     CommonJS, with thin ES wrappers, so that `import` and `require` share one copy of every class
//   dist/browser  ES modules, in which each NAME.browser.ts stands in for its NAME.platform.ts
//   dist/types    declarations
import { execSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { build, type Plugin } from 'rolldown';
import { chunkNamer, quickLoading } from './lazy-parts';
import { type Entry, entriesOf, filesIn, readManifest } from './workspace';

const RELATIVE_IMPORT = /(?:^(?:import|export|\}).*?|\bimport\()(["'])(\.\.?(?:\/[^"']*)?)\1/gm;

const manifest = readManifest('.');
const entries = entriesOf(manifest);
const inputOf = (list: readonly Entry[]) =>
  Object.fromEntries(list.map(({ name, source }) => [name, `src/${source}.ts`]));
const typesOf = ({ source }: Entry) => `export * from '../types/${source}.js';\n`;
const external = (id: string) => /^[@a-z]/.test(id) && !id.startsWith('src/') && !/^[a-z]:/.test(id);

/** Keeps `require('./part')` lazy: the part becomes a file of its own, under a literal name that bundlers follow. */
const lazyRequires: Plugin = {
  name: 'lazy-requires',
  async resolveId(source, importer, { kind }) {
    if (kind !== 'require-call' || !source.startsWith('.')) return null;
    const target = await this.resolve(source, importer);
    if (!target) return null;
    const name = relative('src', target.id).replace(/\.ts$/, '').replace(/[\\/]/g, '-');
    this.emitFile({ type: 'chunk', id: target.id, fileName: `part-${name}.cjs`, preserveSignature: 'allow-extension' });
    return { id: `./part-${name}.cjs`, external: true };
  },
};

const browserTwins: Plugin = {
  name: 'browser-twins',
  resolveId(source, importer) {
    return source.endsWith('.platform') ? this.resolve(source.replace(/\.platform$/, '.browser'), importer) : null;
  },
};

async function buildForNode(): Promise<void> {
  const { lazyParts } = manifest;
  const groups = lazyParts && [{ debugName: 'parts', name: chunkNamer(lazyParts, resolve('src/index.ts')) }];
  const { output } = await build({
    input: inputOf(entries),
    platform: 'node',
    external,
    plugins: [lazyRequires, quickLoading],
    preserveEntrySignatures: groups ? 'allow-extension' : 'exports-only',
    output: {
      dir: 'dist/node',
      format: 'cjs',
      strict: true,
      exports: 'named',
      comments: false,
      entryFileNames: '[name].cjs',
      chunkFileNames: 'shared-[name].cjs',
      codeSplitting: groups ? { groups, includeDependenciesRecursively: false } : true,
    },
  });
  for (const entry of entries) {
    const { name } = entry;
    const chunk = output.find((file) => file.fileName === `${name}.cjs`);
    const names = chunk?.type === 'chunk' ? chunk.exports.join(', ') : '';
    // Node scans a CommonJS file that is imported for its exports, so the wrapper imports one of a single line.
    writeFileSync(`dist/node/${name}-bridge.cjs`, `exports.entry = require('./${name}.cjs');\n`);
    const wrapper = `import bridge from './${name}-bridge.cjs';\nexport const { ${names} } = bridge.entry;\n`;
    writeFileSync(`dist/node/${name}.mjs`, wrapper);
    writeFileSync(`dist/node/${name}.d.mts`, typesOf(entry));
    writeFileSync(`dist/node/${name}.d.cts`, typesOf(entry));
  }
}

async function buildForBrowsers(): Promise<void> {
  const portable = entries.filter((entry) => entry.isPortable);
  if (portable.length === 0) return;
  await build({
    input: inputOf(portable),
    platform: 'browser',
    external,
    plugins: [browserTwins],
    output: { dir: 'dist/browser', entryFileNames: '[name].mjs', chunkFileNames: 'part-[name].mjs', comments: false },
  });
  for (const entry of portable) writeFileSync(`dist/browser/${entry.name}.d.mts`, typesOf(entry));
}

/** Writes the declarations that the entries lead to. Types are checked for the whole workspace, by `npm run typecheck`. */
function buildTypes(): void {
  execSync('tsc -p tsconfig.json --noCheck', { stdio: 'inherit' });
  const fileOf = (base: string) => (existsSync(`${base}.d.ts`) ? `${base}.d.ts` : join(base, 'index.d.ts'));
  const needed = new Set(entries.map(({ source }) => fileOf(join('dist/types', source))));
  for (const file of needed) {
    for (const [, , path] of readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT))
      needed.add(fileOf(join(dirname(file), path)));
  }
  for (const file of filesIn('dist/types')) if (!needed.has(file)) rmSync(file);
}

async function main(): Promise<void> {
  rmSync('dist', { recursive: true, force: true });
  mkdirSync('dist');
  copyFileSync('../../LICENSE', 'dist/LICENSE');
  await buildForNode();
  await buildForBrowsers();
  buildTypes();
}

void main();
