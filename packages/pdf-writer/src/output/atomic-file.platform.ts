import type * as Fs from 'node:fs';
import type * as Path from 'node:path';
import { PdfError } from '@platen/pdf-parser';
import type { Sink } from './output';

const fs = (): typeof Fs => process.getBuiltinModule?.('node:fs') ?? require('node:fs');
const paths = (): typeof Path => process.getBuiltinModule?.('node:path') ?? require('node:path');

const LARGEST_WRITE = 1 << 30;
const REASONS = new Map([
  ['ENOENT', 'its folder does not exist'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission is denied'],
  ['ENOSPC', 'the disk is full'],
  ['EROFS', 'the disk is read-only'],
]);

/** The file that `path` leads to through symbolic links, even if it does not exist yet. */
function linkTarget(path: string): string {
  let current = path;
  while (fs().lstatSync(current, { throwIfNoEntry: false })?.isSymbolicLink()) {
    current = paths().resolve(fs().realpathSync(paths().dirname(current)), fs().readlinkSync(current));
  }
  return paths().resolve(current);
}

/** Only a privileged process may give a file away, and some file systems have no owners or modes. */
function ifPermitted(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!['EPERM', 'EINVAL', 'ENOTSUP', 'ENOSYS'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
  }
}

/**
 * A sink that replaces a file all at once. The bytes go to a temporary file beside it, which `commit` renames, so
 * whatever happens before then the old file stays whole, and whoever has it open goes on reading it.
 * Every method throws PdfError `io`, naming the path and the reason.
 */
export class AtomicFile implements Sink {
  private descriptor: number | undefined;
  /** Not set for a device or a pipe, which cannot be replaced and is written directly. */
  private replacement: { readonly temporary: string; readonly destination: string } | undefined;

  constructor(readonly path: string) {
    this.attempt(() => this.open());
  }

  write(bytes: Uint8Array): void {
    const descriptor = this.openDescriptor();
    this.attempt(() => {
      for (let done = 0; done < bytes.length; ) {
        done += fs().writeSync(descriptor, bytes, done, Math.min(bytes.length - done, LARGEST_WRITE));
      }
    });
  }

  /** Puts the new file in the old one's place. */
  commit(): void {
    const descriptor = this.openDescriptor();
    const { replacement } = this;
    this.attempt(() => {
      if (replacement) fs().fsyncSync(descriptor);
      this.closeDescriptor();
      if (replacement) fs().renameSync(replacement.temporary, replacement.destination);
      this.replacement = undefined;
    });
  }

  /** Throws away what was written. After `commit` it does nothing. */
  abort(): void {
    const temporary = this.replacement?.temporary;
    this.replacement = undefined;
    try {
      this.closeDescriptor();
    } finally {
      if (temporary) fs().rmSync(temporary, { force: true });
    }
  }

  private open(): void {
    const old = fs().statSync(this.path, { throwIfNoEntry: false });
    if (old && !old.isFile()) {
      this.descriptor = fs().openSync(this.path, 'w');
      return;
    }
    if (old) fs().accessSync(this.path, fs().constants.W_OK);
    const destination = linkTarget(this.path);
    const name = `.platen-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
    const temporary = paths().join(paths().dirname(destination), name);
    const descriptor = fs().openSync(temporary, 'wx', old ? 0o600 : 0o666);
    this.descriptor = descriptor;
    this.replacement = { temporary, destination };
    if (!old) return;
    ifPermitted(() => fs().fchownSync(descriptor, old.uid, old.gid));
    ifPermitted(() => fs().fchmodSync(descriptor, old.mode & 0o7777));
  }

  private openDescriptor(): number {
    if (this.descriptor !== undefined) return this.descriptor;
    throw new PdfError('io', `Cannot write ${this.path}: it has been closed`);
  }

  private closeDescriptor(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined) fs().closeSync(descriptor);
  }

  private attempt(action: () => void): void {
    try {
      action();
    } catch (cause) {
      this.abort();
      const { code = '', message } = cause as NodeJS.ErrnoException;
      throw new PdfError('io', `Cannot write ${this.path}: ${REASONS.get(code) ?? message}`, { cause });
    }
  }
}
