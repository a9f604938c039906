import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { scratchFolder } from '@platen/test-corpus';
import { buildSync } from 'esbuild';
import t from 'tap';
import { entriesOf, filesIn, packages } from '../scripts/workspace';
import { checkDrawing, checkTypes, drawing, lintPackage, newProject, ROOT, run, SEEN } from './consumer';

const project = newProject();
const tarballs = scratchFolder();
run(
  ROOT,
  'npm',
  'pack',
  '--ignore-scripts',
  '--pack-destination',
  tarballs,
  ...packages().map(({ folder }) => `--workspace=${folder}`),
);
run(project, 'npm', 'install', '--ignore-scripts', '--prefer-offline', ...filesIn(tarballs));

const entries = packages().flatMap(({ manifest }) =>
  entriesOf(manifest).map(({ key }) => manifest.name + key.slice(1)),
);

t.test('the tarballs, installed with scripts off, draw a page', async (t) => {
  checkDrawing(t, project, '@platen/facade');
});

t.test('they bring no native add-on, and no other PDF engine', async (t) => {
  const installed = filesIn(join(project, 'node_modules'));
  t.same(
    installed.filter((path) => /\.node$|node_modules.(mupdf|pdfjs-dist|pdf-lib|@hyzyla|@libpdf)\b/.test(path)),
    [],
  );
  const licenses = installed
    .filter((path) => path.endsWith('package.json'))
    .map((path) => JSON.parse(readFileSync(path, 'utf8')).license);
  t.same(
    licenses.filter((license) => /^A?GPL/.test(license)),
    [],
  );
});

t.test('loading and drawing change no global', async (t) => {
  const script = `
    const owners = [globalThis, Object.prototype, Array.prototype, String.prototype, Promise, Uint8Array.prototype, process];
    const keys = () => owners.flatMap((owner) => Reflect.ownKeys(owner).map(String));
    const before = new Set(keys());
    const { PDFCreactiveX } = require('@platen/facade');
    ${drawing("'input.pdf'")}
    console.log(JSON.stringify(keys().filter((key) => !before.has(key))));`;
  writeFileSync(join(project, 'globals.cjs'), script);
  t.equal(run(project, process.execPath, 'globals.cjs').trim(), '[]');
});

t.test('every package passes publint, and ships its licence, its README and no sources', async (t) => {
  for (const { manifest } of packages()) {
    t.same(await lintPackage(project, manifest.name), [], manifest.name);
    const folder = join(project, 'node_modules', manifest.name);
    const shipped = filesIn(folder).map((path) => relative(folder, path).replaceAll('\\', '/'));
    const isNeeded = (path: string) =>
      /^(dist|bin|node_modules)\/(?!.*\.map$)|^package.json$|^README.md$|LICENSES.txt$/.test(path);
    t.same(
      shipped.filter((path) => !isNeeded(path)),
      [],
    );
    t.ok(shipped.includes('README.md') && shipped.includes('dist/LICENSE'));
  }
});

t.test('every entry has sound types, for import and for require', async (t) => {
  t.equal(checkTypes(project, '@platen/facade', entries), '');
});

/** Draws on the main thread, and then runs itself as a worker, which does too. */
const IN_BOTH_THREADS = `
  import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
  import { PDFCreactiveX } from '@platen/facade';
  ${drawing("workerData ?? 'input.pdf'")}
  if (isMainThread) new Worker(process.argv[1], { workerData: 'input.pdf' }).on('message', (other) => console.log(seen + other));
  else parentPort.postMessage(seen);`;

function runsAlone(t, bundle: string, name: string): void {
  const empty = scratchFolder();
  copyFileSync(bundle, join(empty, name));
  copyFileSync(join(project, 'input.pdf'), join(empty, 'input.pdf'));
  t.equal(run(empty, process.execPath, name).trim(), SEEN + SEEN, name);
}

t.test('bundled into one file and moved, it still draws, in a worker too', async (t) => {
  const entry = join(project, 'entry.mjs');
  writeFileSync(entry, IN_BOTH_THREADS);
  for (const [format, name] of [
    ['cjs', 'esbuild.cjs'],
    ['esm', 'esbuild.mjs'],
  ]) {
    const outfile = join(project, name);
    buildSync({ entryPoints: [entry], bundle: true, platform: 'node', format, outfile, logLevel: 'error' });
    runsAlone(t, outfile, name);
  }
  const vite = await import('vite');
  const outDir = join(project, 'vite');
  const build = { ssr: entry, outDir, rolldownOptions: { output: { codeSplitting: false } } };
  await vite.build({ root: project, configFile: false, logLevel: 'error', ssr: { noExternal: true }, build });
  t.same(readdirSync(outDir), ['entry.mjs']);
  runsAlone(t, join(outDir, 'entry.mjs'), 'vite.mjs');
});
