import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import t from 'tap';
import { checkDrawing, newProject, ROOT, run } from './consumer';

t.test('from a git URL, the last commit installs as the one package `platen`', async (t) => {
  const project = newProject();
  const commit = run(ROOT, 'git', 'rev-parse', 'HEAD').trim();
  run(project, 'npm', 'install', '--prefer-offline', `git+${pathToFileURL(ROOT)}#${commit}`);
  t.notOk(existsSync(join(project, 'node_modules/@platen')));
  checkDrawing(t, project, 'platen');
});
