// Printing through CUPS: the job is spooled as PostScript, and handed to `lp` when it is whole.
import type * as ChildProcess from 'node:child_process';
import type * as Fs from 'node:fs';
import type * as Os from 'node:os';
import { type EditableDocument, ModelError, type PaperSize } from '@platen/objects';
import { lpArguments } from './lp-arguments';
import { PostScriptWriter } from './postscript/writer';
import { type JobOptions, paperNamed, type Sheet, type SheetSink } from './sheet';

const fs = (): typeof Fs => process.getBuiltinModule?.('node:fs') ?? require('node:fs');
const os = (): typeof Os => process.getBuiltinModule?.('node:os') ?? require('node:os');
const processes = (): typeof ChildProcess =>
  process.getBuiltinModule?.('node:child_process') ?? require('node:child_process');

const PATIENCE_IN_MILLISECONDS = 300_000;
const TO_A_FILE = 'print to a PostScript file (PrintToFileName, or --output)';

function run(program: string, parameters: readonly string[], input: number | 'ignore') {
  return processes().spawnSync(program, parameters, {
    stdio: [input, 'pipe', 'pipe'],
    encoding: 'utf8',
    timeout: PATIENCE_IN_MILLISECONDS,
  });
}

function spooling<T>(action: () => T): T {
  try {
    return action();
  } catch (cause) {
    throw new ModelError('failed', `Cannot spool the job in ${os().tmpdir()}: ${(cause as Error).message}`, { cause });
  }
}

/** A file that has no name, so that nothing of the document is left behind however the process ends. */
function openSpoolFile(): number {
  const path = `${os().tmpdir()}/platen-${crypto.randomUUID()}.ps`;
  const descriptor = fs().openSync(path, 'wx+', 0o600);
  fs().unlinkSync(path);
  return descriptor;
}

class CupsQueue implements SheetSink {
  private descriptor: number | undefined = spooling(openSpoolFile);
  private length = 0;
  private first: Sheet | undefined = undefined;
  private readonly writer: PostScriptWriter;

  constructor(
    private readonly printer: string,
    private readonly job: JobOptions,
  ) {
    // The copies are lp's to make.
    this.writer = new PostScriptWriter({ write: (bytes) => spooling(() => this.spool(bytes)) }, { title: job.title });
  }

  paper(): PaperSize | undefined {
    const { stdout } = run('lpoptions', [...(this.printer ? ['-p', this.printer] : []), '-l'], 'ignore');
    return paperNamed(/^PageSize\b.*\*(\w+)/m.exec(stdout ?? '')?.[1] ?? '');
  }

  add(document: EditableDocument, index: number, sheet: Sheet): void {
    this.first ??= sheet;
    this.writer.add(document, index, sheet);
  }

  end(): string | undefined {
    const { first, printer, descriptor } = this;
    if (!first || descriptor === undefined) return undefined;
    this.writer.end();
    const { error: cause, status, stdout, stderr } = run('lp', lpArguments(printer, this.job, first), descriptor);
    if (status === 0) return /\S+-\d+/.exec(stdout)?.[0];
    if ((cause as NodeJS.ErrnoException | undefined)?.code === 'ENOENT') {
      throw new ModelError('failed', `There is no lp to print with: install CUPS's client, or ${TO_A_FILE}`, { cause });
    }
    const target = printer ? `the printer "${printer}"` : 'the default printer';
    const reason = (cause?.message ?? stderr).trim().replace(/\s+/g, ' ');
    throw new ModelError(
      'failed',
      `Cannot print on ${target} (${reason}). Name a printer that "lpstat -e" lists, or ${TO_A_FILE}`,
      { cause },
    );
  }

  abort(): void {
    if (this.descriptor !== undefined) fs().closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  /** Writing at a position leaves the descriptor's own at the start, where `lp` will read from. */
  private spool(bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length && this.descriptor !== undefined; ) {
      const count = fs().writeSync(this.descriptor, bytes, done, bytes.length - done, this.length);
      done += count;
      this.length += count;
    }
  }
}

/** A job for the printer of that name; "" is the default one. */
export function openPrinter(printer: string, job: JobOptions): SheetSink {
  return new CupsQueue(printer, job);
}
