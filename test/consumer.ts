// Using Platen from outside the repository, as a package that depends on it would.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@platen/test-corpus';
import { prosePdf } from '@platen/test-corpus/workloads';

export const ROOT = join(__dirname, '..');

/** Runs a program and gives its output; throws with that output if it fails. */
export function run(cwd: string, program: string, ...args: string[]): string {
  // npm tells its scripts where the repository is, which a nested npm would take as its own place.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package_)/.test(name)),
  );
  const { status, stdout, stderr } = spawnSync(program, args, {
    cwd,
    env,
    encoding: 'utf8',
    shell: process.platform === 'win32',
  });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** An empty project with input.pdf, whose text is in a standard font that it does not embed. */
export function newProject(): string {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  writeFileSync(join(folder, 'input.pdf'), prosePdf(2));
  return folder;
}

/** Statements that draw page 1 of `file` with a `PDFCreactiveX`, and leave what they saw in `seen`. */
export const drawing = (file: string) => `
  const pdf = new PDFCreactiveX();
  if (!pdf.Open(${file})) throw pdf.LastError;
  const { width, data } = pdf.RenderPage(1, { dpi: 72 });
  const seen = JSON.stringify({ width, hasInk: data.some((value) => value < 100), warnings: pdf.Warnings.length });`;

export const SEEN = '{"width":612,"hasInk":true,"warnings":0}';

/** Checks that the package `name`, installed in `folder`, draws a page in all three ways. */
export function checkDrawing(t, folder: string, name: string): void {
  const script = (load: string) => `${load}; ${drawing("'input.pdf'")} console.log(seen);`;
  writeFileSync(join(folder, 'draw.mjs'), script(`import { PDFCreactiveX } from '${name}'`));
  writeFileSync(join(folder, 'draw.cjs'), script(`const { PDFCreactiveX } = require('${name}')`));
  t.equal(run(folder, process.execPath, 'draw.mjs').trim(), SEEN, 'by import');
  t.equal(run(folder, process.execPath, 'draw.cjs').trim(), SEEN, 'by require');
  run(
    folder,
    join(folder, 'node_modules/.bin/platen'),
    'render',
    'input.pdf',
    '--pages',
    '1',
    '--dpi',
    '72',
    '-o',
    'page.png',
  );
  t.equal(readFileSync(join(folder, 'page.png')).readUInt32BE(16), 612, 'by the command');
}

/** What publint has against the package `name`, installed in `folder`. */
export async function lintPackage(folder: string, name: string): Promise<unknown[]> {
  const { publint } = await import('publint');
  return (await publint({ pkgDir: join(folder, 'node_modules', name), pack: false, level: 'warning' })).messages;
}

/** What the compiler says of a module that uses `facade` and all of `entries`, by import and by require. */
export function checkTypes(folder: string, facade: string, entries: readonly string[]): string {
  const use = `import { PDFCreactiveX } from '${facade}';
    export const count: number = new PDFCreactiveX().PageCount;
    // @ts-expect-error
    export const wrong: string = new PDFCreactiveX().PageCount;`;
  const source = `${entries.map((entry, index) => `export * as entry${index} from '${entry}';`).join('\n')}\n${use}`;
  const files = ['types.mts', 'types.cts'];
  for (const name of files) writeFileSync(join(folder, name), source);
  const compilerOptions = { module: 'nodenext', strict: true, noEmit: true, lib: ['es2023', 'dom'], types: [] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  return run(folder, join(ROOT, 'node_modules/.bin/tsc'), '-p', '.');
}
