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
