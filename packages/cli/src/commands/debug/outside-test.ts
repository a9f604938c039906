import { type ChildProcess, spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CliError } from '../../cli-error';

/** Only this much of the end of a command's output is searched. */
const OUTPUT_KEPT = 2 ** 22;
const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Runs a user's command on candidate files, which it writes to a folder of its own. No shell is involved. */
export class OutsideTest {
  private readonly folder = mkdtempSync(join(tmpdir(), 'platen-reduce-'));
  private readonly file = join(this.folder, 'case.pdf');
  private running: ChildProcess | undefined = undefined;

  constructor(
    private readonly words: readonly string[],
    private readonly options: { readonly match?: RegExp; readonly timeout: number },
  ) {
    for (const signal of SIGNALS) process.on(signal, this.interrupt);
  }

  /** What the command says of a file, in words: whether its output matches, or else how it ends. */
  verdictOn(candidate: Uint8Array): Promise<string> {
    const { file, words } = this;
    const { match, timeout } = this.options;
    const [program, ...args] = words.some((word) => word.includes('{}'))
      ? words.map((word) => word.split('{}').join(file))
      : [...words, file];
    writeFileSync(file, candidate);
    return new Promise((resolve, reject) => {
      const child = spawn(program, args, { stdio: match ? ['ignore', 'pipe', 'pipe'] : 'ignore' });
      this.running = child;
      let output = '';
      const finish = (ending: string) => {
        clearTimeout(timer);
        resolve(match ? `${match.test(output) ? 'prints' : 'does not print'} ${match}` : ending);
      };
      const timer = setTimeout(() => {
        child.kill('SIGKILL');
        // What the command itself started may hold its pipes open.
        for (const pipe of child.stdio) pipe?.destroy();
        finish(`runs for over ${timeout} s`);
      }, timeout * 1000);
      for (const pipe of [child.stdout, child.stderr]) {
        pipe?.setEncoding('utf8').on('data', (text) => (output = (output + text).slice(-OUTPUT_KEPT)));
      }
      child.on('close', (status, signal) => finish(signal ? `is ended by ${signal}` : `exits with ${status}`));
      child.on('error', ({ code, message }: NodeJS.ErrnoException) => {
        clearTimeout(timer);
        reject(new CliError(`Cannot run ${program}: ${code === 'ENOENT' ? 'there is no such command' : message}`));
      });
    });
  }

  close(): void {
    for (const signal of SIGNALS) process.off(signal, this.interrupt);
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** The candidates are parts of the user's document, and must not be left behind. */
  private readonly interrupt = (signal: NodeJS.Signals): void => {
    this.running?.kill(signal);
    this.close();
    process.kill(process.pid, signal);
  };
}
