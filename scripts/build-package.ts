// Builds the package in the current folder into dist/. Each key of its `exports` is an entry: "." is src/index.ts
// and "./name" is src/name/index.ts.
//   dist/node     CommonJS, with thin ES wrappers, so that `import` and `require` share one copy of every class
//   dist/browser  ES modules, in which each NAME.browser.ts stands in for its NAME.platform.ts
//   dist/types    declarations
import { execSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { build, type Plugin } from 'rolldown';
import { chunkNamer, type LazyParts, quickLoading } from './lazy-parts';

interface Manifest {
  exports: Record<string, string | { default?: string }>;
  lazyParts?: LazyParts;
}

const manifest: Manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.entries(manifest.exports).flatMap(([key, target]) => {
  if (typeof target === 'string') return [];
  const folder = key === '.' ? '' : `${key.slice(2)}/`;
  return [{ name: key === '.' ? 'index' : key.slice(2), path: `${folder}index`, forBrowsers: !!target.default }];
});
const inputOf = (list: typeof entries) => Object.fromEntries(list.map(({ name, path }) => [name, `src/${path}.ts`]));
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
  for (const { name, path } of entries) {
    const chunk = output.find((file) => file.fileName === `${name}.cjs`);
    const names = chunk?.type === 'chunk' ? chunk.exports.join(', ') : '';
    // Node scans a CommonJS file that is imported for its exports, so the wrapper imports one of a single line.
    writeFileSync(`dist/node/${name}-bridge.cjs`, `exports.entry = require('./${name}.cjs');\n`);
    const wrapper = `import bridge from './${name}-bridge.cjs';\nexport const { ${names} } = bridge.entry;\n`;
    writeFileSync(`dist/node/${name}.mjs`, wrapper);
    writeFileSync(`dist/node/${name}.d.mts`, `export * from '../types/${path}.js';\n`);
    writeFileSync(`dist/node/${name}.d.cts`, `export * from '../types/${path}.js';\n`);
  }
}

async function buildForBrowsers(): Promise<void> {
  const portable = entries.filter((entry) => entry.forBrowsers);
  if (portable.length === 0) return;
  await build({
    input: inputOf(portable),
    platform: 'browser',
    external,
    plugins: [browserTwins],
    output: { dir: 'dist/browser', entryFileNames: '[name].mjs', chunkFileNames: 'part-[name].mjs', comments: false },
  });
  for (const { name, path } of portable) {
    writeFileSync(`dist/browser/${name}.d.mts`, `export * from '../types/${path}.js';\n`);
  }
}

async function main(): Promise<void> {
  rmSync('dist', { recursive: true, force: true });
  mkdirSync('dist');
  copyFileSync('../../LICENSE', 'dist/LICENSE');
  await buildForNode();
  await buildForBrowsers();
  // Types are checked for the whole workspace at once, by `npm run typecheck`.
  execSync('tsc -p tsconfig.json --noCheck', { stdio: 'inherit' });
}

void main();
