// Prints through a real CUPS scheduler of the test's own, which listens on a socket in a scratch folder and nowhere else.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { needs, runTool, scratchFolder } from '@platen/test-corpus';
import t, { type Test } from 'tap';
import { type JobOptions, type PageOptions, PrintJob } from '../src/print';
import { pagesOf, show } from './samples';

const CUPSD = '/usr/sbin/cupsd';
const LPADMIN = '/usr/sbin/lpadmin';

function print(printer: string, jobOptions?: JobOptions, pageOptions?: PageOptions): string | undefined {
  const job = new PrintJob({ printer }, jobOptions);
  job.addPage(pagesOf([show('Hello', 20, 200)]), 0, pageOptions);
  return job.end();
}

/** Returns the folder in which jobs wait. */
async function startScheduler(t: Test): Promise<string> {
  const root = scratchFolder();
  const [socket, settings, files, spool] = ['socket', 'cupsd.conf', 'cups-files.conf', 'spool'].map((name) =>
    join(root, name),
  );
  mkdirSync(spool);
  writeFileSync(
    settings,
    `Listen ${socket}\nBrowsing No\nWebInterface No\nDirtyCleanInterval 0\n<Policy default>\n<Limit All>\nOrder deny,allow\n</Limit>\n</Policy>\n`,
  );
  const folders = ['ServerRoot', 'StateDir', 'CacheDir', 'TempDir'].map((key) => `${key} ${root}\n`);
  const logs = ['AccessLog', 'ErrorLog', 'PageLog', 'Printcap'].map((key) => `${key} ${join(root, key)}\n`);
  writeFileSync(files, `${folders.join('')}${logs.join('')}RequestRoot ${spool}\n`);
  const scheduler = spawn(CUPSD, ['-f', '-c', settings, '-s', files], { stdio: 'ignore' });
  const exit = once(scheduler, 'exit');
  t.teardown(() => scheduler.kill() && exit);
  process.env.CUPS_SERVER = socket;
  for (const name of ['PRINTER', 'LPDEST']) delete process.env[name];
  while (!existsSync(socket) && scheduler.exitCode === null) await setTimeout(50);
  return spool;
}

t.test('a queue gets the job with its options', needs(CUPSD, LPADMIN, 'lp'), async (t) => {
  const spool = await startScheduler(t);
  // The queue is stopped, so its jobs stay to be looked at.
  t.equal(runTool(LPADMIN, ['-p', 'test', '-v', 'file:///dev/null', '-E']).status, 0);
  t.equal(runTool('/usr/sbin/cupsdisable', ['test']).status, 0);
  const title = '$(reboot); -o x';
  t.equal(print('test', { copies: 2, title }, { duplex: 'short-edge', tray: 4, scaling: 'both' }), 'test-1');
  const job = readFileSync(join(spool, 'd00001-001'), 'latin1');
  t.match(job, /^%!PS-Adobe-3.0\n[\s\S]*%%Pages: 1\n%%EOF\n$/);
  t.notMatch(job, 'NumCopies', 'the copies are not made twice');
  const attributes = readFileSync(join(spool, 'c00001'), 'latin1');
  for (const part of ['copies\0\x04\0\0\0\x02', 'two-sided-short-edge', 'Manual', 'Letter', title])
    t.match(attributes, part);
  t.throws(() => print('absent'), /Cannot print on the printer "absent".*lpstat -e.*PrintToFileName/);
  t.throws(() => print(''), /Cannot print on the default printer/);
  runTool(LPADMIN, ['-d', 'test']);
  t.equal(print(''), 'test-2');
});

t.test('without lp the error names the way out', async (t) => {
  const { PATH } = process.env;
  t.teardown(() => Object.assign(process.env, { PATH }));
  process.env.PATH = scratchFolder();
  t.throws(() => print('test'), /There is no lp to print with: install CUPS.*PrintToFileName/);
});
