import type * as Fs from 'node:fs';
import { PdfError } from '../pdf-error';
import type { ByteSource } from './byte-source';

/** Small reads are served from aligned blocks, since neighbouring objects tend to be read together. */
const BLOCK = 8192;
const BLOCKS_KEPT = 16;
const LARGEST_READ = 1 << 30;

const REASONS = new Map([
  ['ENOENT', 'there is no such file'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission is denied'],
]);

function withFs<T>(path: string, action: (fs: typeof Fs) => T): T {
  try {
    return action(process.getBuiltinModule?.('node:fs') ?? require('node:fs'));
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    throw new PdfError('io', `Cannot read ${path}: ${REASONS.get(code) ?? message}`, { cause });
  }
}

class FileSource implements ByteSource {
  readonly length: number;
  private descriptor: number | undefined;
  private readonly blocks = new Map<number, Uint8Array>();

  constructor(private readonly path: string) {
    const descriptor = withFs(path, (fs) => fs.openSync(path, 'r'));
    const stats = withFs(path, (fs) => fs.fstatSync(descriptor));
    this.descriptor = descriptor;
    this.length = stats.size;
    if (stats.isFile()) return;
    this.close();
    throw new PdfError('io', `Cannot read ${path}: it is ${stats.isDirectory() ? 'a folder' : 'not a regular file'}`);
  }

  read(offset: number, length: number): Uint8Array {
    const within = offset % BLOCK;
    if (within + length > BLOCK) return this.readThrough(offset, length);
    let block = this.blocks.get(offset - within);
    if (!block) {
      if (this.blocks.size >= BLOCKS_KEPT) this.blocks.clear();
      block = this.readThrough(offset - within, BLOCK);
      this.blocks.set(offset - within, block);
    }
    return block.subarray(within, within + length);
  }

  private readThrough(offset: number, length: number): Uint8Array {
    const { descriptor, path } = this;
    if (descriptor === undefined) throw new PdfError('io', `Cannot read ${path}: it has been closed`);
    const bytes = new Uint8Array(Math.max(0, Math.min(length, this.length - offset)));
    for (let done = 0; done < bytes.length; ) {
      const wanted = Math.min(bytes.length - done, LARGEST_READ);
      const count = withFs(path, (fs) => fs.readSync(descriptor, bytes, done, wanted, offset + done));
      if (count === 0) throw new PdfError('io', `Cannot read ${path}: it has shrunk since it was opened`);
      done += count;
    }
    return bytes;
  }

  close(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    this.blocks.clear();
    if (descriptor !== undefined) withFs(this.path, (fs) => fs.closeSync(descriptor));
  }
}

/** Keeps the file open and reads only what is asked for, until `close()`. */
export function fileSource(path: string): ByteSource {
  return new FileSource(path);
}

/** The whole of a file. @throws PdfError `io`, naming the path and the reason */
export function readFileBytes(path: string): Uint8Array {
  const { buffer, byteOffset, length } = withFs(path, (fs) => fs.readFileSync(path));
  return new Uint8Array(buffer, byteOffset, length);
}
