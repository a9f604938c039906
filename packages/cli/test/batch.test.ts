import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { needs, scratchFile, scratchFolder } from '@platen/test-corpus';
import { prosePdf } from '@platen/test-corpus/workloads';
import t from 'tap';
import { PLATEN, platen } from './platen';

const book = scratchFile(prosePdf(24, 5), 'book.pdf');
const broken = scratchFile('not a PDF', 'broken.pdf');
const pageFiles = (stem: string, count: number, extension: string) =>
  Array.from({ length: count }, (_, i) => `${stem}-${i + 1}.${extension}`).sort();

t.test('threads give what one thread gives', async (t) => {
  t.equal(platen(['text', book, '--jobs', '2']).out, platen(['text', book, '--jobs', '1']).out);
  const render = (jobs: string) =>
    platen(['render', book, '--pages', '3-1', '--dpi', '20', '--jobs', jobs, '-o', '-']).bytes;
  t.ok(render('2').equals(render('1')));
});

t.test('without Redis a batch uses the local pool, and a bad file fails alone', async (t) => {
  const folder = scratchFolder();
  const namesake = scratchFile(prosePdf(2, 1), 'book.pdf');
  const result = platen(['batch', book, broken, namesake, '--task', 'text', '--pages-per-job', '5', '-o', folder]);
  t.match(result, { status: 2, out: /^26 pages/, err: /^platen: .*broken.pdf: The file is not a PDF[^\n]*\n$/ });
  t.same(readdirSync(folder).sort(), [...pageFiles('book', 24, 'txt'), ...pageFiles('book~2', 2, 'txt')]);
  t.equal(readFileSync(join(folder, 'book-7.txt'), 'utf8'), platen(['text', book, '--pages', '7']).out);
});

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts a process that ends with the test. `says` resolves once its output holds a text. */
function start(t, program: string, args: string[]) {
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  t.teardown(() => child.kill('SIGKILL'));
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  const says = async (text: string) => {
    while (!output.includes(text)) await once(child.stdout, 'data');
  };
  return { child, says, output: () => output };
}

t.test('a Redis that is not there is named, without its password', async (t) => {
  const port = await freePort();
  const { status, err } = platen([
    'batch',
    book,
    '-o',
    scratchFolder(),
    '--redis',
    `redis://:secret@127.0.0.1:${port}`,
  ]);
  t.match({ status, err }, { status: 2, err: `platen: Cannot reach Redis at 127.0.0.1:${port}` });
  t.notMatch(err, 'secret');
});

t.test('with two workers, one killed in mid-job, every page is made exactly once', needs('redis-server'), async (t) => {
  const port = await freePort();
  await start(t, 'redis-server', [
    '--bind',
    '127.0.0.1',
    '--port',
    `${port}`,
    '--save',
    '',
    '--dir',
    scratchFolder(),
  ]).says('Ready to accept');
  const redis = ['--redis', `redis://127.0.0.1:${port}`];
  const workers = [0, 1].map(() =>
    start(t, process.execPath, [PLATEN, 'worker', ...redis, '--jobs', '1', '--lease', '2']),
  );
  for (const worker of workers) await worker.says('ready');

  const folder = scratchFolder();
  const batch = start(t, process.execPath, [
    PLATEN,
    'batch',
    book,
    ...redis,
    '--dpi',
    '50',
    '--pages-per-job',
    '4',
    '--json',
    '-o',
    folder,
  ]);
  const ended = once(batch.child, 'close');
  const [victim, survivor] = workers;
  await victim.says('started');
  victim.child.kill('SIGKILL');

  t.equal((await ended)[0], 0);
  const expected = pageFiles('book', 24, 'png');
  t.same(JSON.parse(batch.output()), { files: expected.map((name) => join(folder, name)), failures: [] });
  t.same(readdirSync(folder).sort(), expected);
  await survivor.says(victim.output().match(/started (.*)/)[1]);
  t.notMatch(victim.output(), 'finished', 'the survivor did the job that was cut off');
});
