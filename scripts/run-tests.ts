// Runs every *.test.ts (tap, through tsx), one process a file, and totals the results.
// Arguments keep only the files whose path contains one of them; --slow adds the *.slow.ts suites.
import { execFile } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';

const slow = process.argv.includes('--slow');
const filters = process.argv.slice(2).filter((argument) => !argument.startsWith('--'));
const totals = { pass: 0, fail: 0, skip: 0 };

function testFiles(): string[] {
  const owners = [
    '.',
    'bench',
    'stress',
    'test-corpus',
    ...readdirSync('packages').map((name) => join('packages', name)),
  ];
  return owners
    .map((owner) => join(owner, 'test'))
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)))
    .filter((file) => file.endsWith('.test.ts') || (slow && file.endsWith('.slow.ts')))
    .filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)));
}

function report(file: string, failed: boolean, output: string): void {
  const summary = output.match(/^# \{ total: .*\}$/gm)?.at(-1) ?? '';
  const count = (kind: string) => Number(new RegExp(`${kind}: (\\d+)`).exec(summary)?.[1] ?? 0);
  totals.pass += count('pass');
  totals.skip += count('skip');
  if (failed) totals.fail += Math.max(1, count('fail'));
  console.log(`${failed ? 'FAIL' : 'ok  '} ${file} (${count('pass')})`);
  const shown = failed ? /^(?!\s*(ok \d|1\.\.\d|# Subtest|$))/ : /# SKIP/;
  for (const line of output.split('\n')) if (shown.test(line)) console.log(`     ${line}`);
}

function run(file: string): Promise<void> {
  const seconds = file.endsWith('.slow.ts') ? 3600 : 300;
  const env = { ...process.env, TAP_TIMEOUT: `${seconds}` };
  // tap cannot time out a synchronous loop, so the process is bounded as well.
  const options = { maxBuffer: 1 << 28, env, timeout: seconds * 1000, killSignal: 'SIGKILL' } as const;
  return new Promise((done) => {
    execFile(process.execPath, ['--import', 'tsx', file], options, (error, stdout, stderr) => {
      report(file, error !== null, stdout + stderr);
      done();
    });
  });
}

async function main(): Promise<void> {
  const queue = testFiles();
  if (queue.length === 0) throw new Error(`No test file matches ${filters.join(', ')}`);
  const drain = async () => {
    for (let file = queue.shift(); file; file = queue.shift()) await run(file);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, drain));
  console.log(`${totals.pass} passed, ${totals.fail} failed, ${totals.skip} skipped`);
  process.exitCode = totals.fail > 0 ? 1 : 0;
}

void main();
