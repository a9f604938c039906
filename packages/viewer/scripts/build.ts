// Builds the viewer into dist/.
//   dist/browser  ES modules for a bundler, which import the other packages
//   dist/static   everything bundled, for any web server: the app, and platen.js for a page of one's own
//   dist/types    declarations
import { execSync } from 'node:child_process';
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, isAbsolute, join } from 'node:path';
import { build, type OutputChunk, type Plugin } from 'rolldown';

/** The workspace's own tsconfig asks for the Node builds of the other packages. */
const COMMON = {
  platform: 'browser',
  tsconfig: 'scripts/tsconfig.bundle.json',
  moduleTypes: { '.css': 'text' },
} as const;
const WORKER = 'src/worker/main.ts';

/** Static files end in .js, the one extension that every web server knows. In a package, modules end in .mjs. */
const workerAsModule: Plugin = {
  name: 'worker-as-module',
  renderChunk: (code) => code.replace('./worker.js', './worker.mjs'),
};

async function buildModules(): Promise<void> {
  await build({
    ...COMMON,
    input: { index: 'src/index.ts', worker: WORKER },
    external: (id) => /^(@platen\/|lucide$)/.test(id),
    plugins: [sourcesAsModules, workerAsModule],
    output: { dir: 'dist/browser', entryFileNames: '[name].mjs', chunkFileNames: 'part-[name].mjs', comments: false },
  });
  writeFileSync('dist/browser/index.d.mts', "export * from '../types/index.js';\n");
}

/** In a package of type commonjs, an entry that exports nothing is taken for CommonJS, and all that it imports is wrapped. */
const sourcesAsModules: Plugin = {
  name: 'sources-as-modules',
  transform: (code, id) => (id.endsWith('main.ts') ? `${code}\nexport {};` : null),
};

/** Has each entry name every file that it needs, so that a browser asks for them at once and not level by level. */
const flatImports: Plugin = {
  name: 'flat-imports',
  generateBundle(_, bundle) {
    for (const entry of Object.values(bundle)) {
      if (entry.type !== 'chunk' || !entry.isEntry) continue;
      const files = new Set(entry.imports);
      for (const file of files) for (const imported of (bundle[file] as OutputChunk).imports) files.add(imported);
      for (const file of files) if (!entry.imports.includes(file)) entry.code += `\nimport"./${file}";`;
    }
  },
};

/** The licences of the libraries and the font data that end up in the static files. */
const licences: Plugin = {
  name: 'licences',
  generateBundle(_, bundle) {
    const modules = Object.values(bundle)
      .flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []))
      .filter(isAbsolute);
    const folders = new Set(modules.flatMap((id) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id) ?? []));
    const texts = [...folders].sort().flatMap((folder) =>
      readdirSync(folder)
        .filter((name) => /^licen[cs]e/i.test(name))
        .map((name) => `${basename(folder)}\n\n${readFileSync(join(folder, name), 'utf8')}`),
    );
    const own = ['../../LICENSE', '../fonts/src/generated/LICENSES.txt'].map((path) => readFileSync(path, 'utf8'));
    this.emitFile({ type: 'asset', fileName: 'LICENSES.txt', source: [...own, ...texts].join('\n\n----\n\n') });
  },
};

/** One build, so that the page and the worker share the engine's chunks, and a browser fetches them once. */
async function buildStaticFiles(): Promise<void> {
  await build({
    ...COMMON,
    input: {
      app: 'src/app/main.ts',
      platen: 'src/standalone.ts',
      worker: WORKER,
      'export-worker': 'src/app/export/main.ts',
    },
    plugins: [sourcesAsModules, flatImports, licences],
    output: {
      dir: 'dist/static',
      chunkFileNames: '[name]-[hash].js',
      minify: true,
      comments: { legal: true, annotation: false, jsdoc: false },
    },
  });
  for (const name of ['index.html', 'icon.svg']) copyFileSync(`src/app/${name}`, `dist/static/${name}`);
}

async function main(): Promise<void> {
  rmSync('dist', { recursive: true, force: true });
  await buildModules();
  await buildStaticFiles();
  copyFileSync('../../LICENSE', 'dist/LICENSE');
  execSync('tsc -p tsconfig.json --noCheck', { stdio: 'inherit' });
}

void main();
