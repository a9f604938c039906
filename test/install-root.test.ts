// The one package `platen`, packed as npm packs it after cloning a git URL. install-from-git.slow.ts does the cloning too.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@platen/test-corpus';
import t from 'tap';
import { filesIn } from '../scripts/workspace';
import { checkDrawing, checkTypes, lintPackage, newProject, ROOT, run } from './consumer';

const [project, tarballs] = [newProject(), scratchFolder()];
run(ROOT, process.execPath, '--import', 'tsx', 'scripts/bundle-root.ts');
run(ROOT, 'npm', 'pack', '--ignore-scripts', '--pack-destination', tarballs);
run(project, 'npm', 'install', '--ignore-scripts', '--prefer-offline', ...filesIn(tarballs));

t.test('it draws, with nothing of @platen beside it', async (t) => {
  t.notOk(existsSync(join(project, 'node_modules/@platen')));
  checkDrawing(t, project, 'platen');
});

t.test('it passes publint, and has sound types', async (t) => {
  t.same(await lintPackage(project, 'platen'), []);
  t.equal(checkTypes(project, 'platen', ['platen/pool']), '');
});

t.test('what it loads on demand is there: worker threads, converters and data', async (t) => {
  const platen = (...args: string[]) => run(project, join(project, 'node_modules/.bin/platen'), ...args);
  t.equal(platen('text', 'input.pdf', '--jobs', '2'), platen('text', 'input.pdf'));
  writeFileSync(join(project, 'notes.txt'), 'Notes');
  t.match(platen('convert', 'notes.txt', '-', '--to', 'html'), '>Notes</text>');
});
