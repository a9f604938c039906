import { allocateUnfilled } from '@platen/codecs';
import { type ByteSource, PdfError } from '@platen/pdf-parser';
import { ByteWriter } from '../syntax/byte-writer';

/** Takes a file's bytes in order. It may keep each array: none is used again. */
export interface Sink {
  write(bytes: Uint8Array): unknown;
}

/** A run of bytes that need not be in memory. */
export interface ByteRange {
  readonly source: ByteSource;
  readonly offset: number;
  readonly length: number;
}

const BLOCK = 1 << 18;

/** Calls `take` for the bytes of `range`, never reading much at once. */
export function forEachBlock({ source, offset, length }: ByteRange, take: (block: Uint8Array) => void): void {
  const size = source.bytes ? length : BLOCK;
  for (let done = 0; done < length; done += size) take(source.read(offset + done, Math.min(size, length - done)));
}

/** Where a writer puts a file. */
export interface Output {
  /** How many bytes have been written. */
  readonly position: number;
  /** Writes bytes that the caller may reuse afterwards. */
  write(bytes: Uint8Array): void;
  /** Writes bytes that will never change, perhaps later. */
  copy(source: ByteSource, offset: number, length: number): void;
}

/** Passes the file to a sink in blocks. */
export class SinkOutput implements Output {
  position = 0;
  private readonly block = new ByteWriter();

  constructor(private readonly sink: Sink) {}

  write(bytes: Uint8Array): void {
    this.position += bytes.length;
    for (let done = 0; done < bytes.length; ) {
      const part = bytes.subarray(done, done + BLOCK - this.block.length);
      this.block.bytes(part);
      done += part.length;
      if (this.block.length === BLOCK) this.flush();
    }
  }

  copy(source: ByteSource, offset: number, length: number): void {
    forEachBlock({ source, offset, length }, (block) => this.write(block));
  }

  flush(): void {
    if (this.block.length > 0) this.sink.write(this.block.take());
  }
}

/** A run of a source or, without one, of the bytes that were written. */
interface Piece {
  readonly source: ByteSource | undefined;
  readonly offset: number;
  length: number;
}

function allocate(length: number): Uint8Array {
  try {
    return allocateUnfilled(length);
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new PdfError('limit', `A file of ${length} bytes does not fit in memory: save it to a path or a sink`, {
      cause,
    });
  }
}

/**
 * Makes the file in memory. It only notes what is to be copied, joining neighbouring runs, so that the result is
 * allocated once at its exact size and most of an unchanged file moves in a few block copies.
 */
export class MemoryOutput implements Output {
  position = 0;
  private readonly written = new ByteWriter(4096);
  private readonly pieces: Piece[] = [];

  write(bytes: Uint8Array): void {
    this.copy(undefined, this.written.length, bytes.length);
    this.written.bytes(bytes);
  }

  copy(source: ByteSource | undefined, offset: number, length: number): void {
    const last = this.pieces.at(-1);
    if (last && last.source === source && last.offset + last.length === offset) last.length += length;
    else this.pieces.push({ source, offset, length });
    this.position += length;
  }

  toBytes(): Uint8Array {
    const result = allocate(this.position);
    const written = this.written.view();
    let at = 0;
    const put = (block: Uint8Array) => {
      result.set(block, at);
      at += block.length;
    };
    for (const { source, offset, length } of this.pieces) {
      if (source) forEachBlock({ source, offset, length }, put);
      else put(written.subarray(offset, offset + length));
    }
    if (at !== result.length) throw new PdfError('io', 'The source gave fewer bytes than it has');
    return result;
  }
}
