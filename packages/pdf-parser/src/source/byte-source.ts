import { PdfError } from '../pdf-error';

/** Bytes that can be read at any place: memory, a file, or whatever a caller implements. */
export interface ByteSource {
  readonly length: number;
  /** Set when all of it is in memory, so that it can be parsed in place. */
  readonly bytes?: Uint8Array;
  /** Up to `length` bytes; fewer only at the end. The result stays valid, and is never changed. */
  read(offset: number, length: number): Uint8Array;
  close?(): void;
}

/** A source over the caller's bytes, which are neither copied nor changed. */
export function memorySource(data: Uint8Array | ArrayBufferLike): ByteSource {
  // A plain view: Buffer's `slice` shares memory, and two array types would make the lexer polymorphic.
  const bytes = ArrayBuffer.isView(data)
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : new Uint8Array(data);
  return { length: bytes.length, bytes, read: (offset, length) => bytes.subarray(offset, offset + length) };
}

/** What a file can be opened from. */
export type PdfInput = Uint8Array | ArrayBufferLike | ByteSource;

/** @throws PdfError `argument` for anything else that plain JavaScript may pass, such as a path */
export function sourceOf(input: PdfInput): ByteSource {
  if (typeof input === 'object' && input !== null) {
    if ('read' in input) return input;
    if ('byteLength' in input) return memorySource(input);
  }
  throw new PdfError('argument', 'A PDF is opened from bytes or a ByteSource. For a path, use fileSource(path)');
}

/** The first `length` bytes of `source`. Closing it leaves `source` open. */
export function prefixSource(source: ByteSource, length: number): ByteSource {
  if (source.bytes) return memorySource(source.bytes.subarray(0, length));
  return { length, read: (offset, count) => source.read(offset, Math.max(0, Math.min(count, length - offset))) };
}
