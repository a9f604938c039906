// The linearization parameter dictionary (ISO 32000-2, F.3.3).
import type { PdfFile } from '../pdf-file';
import { type ByteSource, prefixSource } from '../source/byte-source';
import { findForward } from '../source/search';
import { writtenObject } from '../syntax/indirect-object';
import { Dict } from '../values/dict';

/** The dictionary must lie within this many bytes of the header. */
const REACH = 1024;

/** What a file says at its start about how it is laid out. Offsets and lengths count from its header. */
export interface Linearization {
  readonly fileLength: number;
  readonly pageCount: number;
  /** The number of the first page's object, and where all that the page needs ends. */
  readonly firstPageObject: number;
  readonly firstPageEnd: number;
  /** Where the first page's xref section starts, counted from the first byte. */
  readonly firstXrefOffset: number;
}

/** The parameters of a file that starts as a linearized one does; it need not have arrived whole. */
export function readLinearization(source: ByteSource, headerOffset: number): Linearization | undefined {
  if (headerOffset < 0) return undefined;
  const start = prefixSource(source, Math.min(source.length, headerOffset + REACH));
  const object = writtenObject(start, headerOffset);
  if (!object || object.fault || !(object.value instanceof Dict) || !object.value.has('Linearized')) return undefined;
  const dict = object.value;
  return {
    fileLength: dict.number('L') ?? 0,
    pageCount: dict.number('N') ?? 0,
    firstPageObject: dict.number('O') ?? 0,
    firstPageEnd: dict.number('E') ?? 0,
    firstXrefOffset: findForward(start, 'endobj', object.end) + 'endobj'.length,
  };
}

/** Whether the file is linearized. One that has been updated since is not: its length no longer matches. */
export function isLinearized({ source, headerOffset }: PdfFile): boolean {
  const length = readLinearization(source, headerOffset)?.fileLength;
  return length === source.length || length === source.length - headerOffset;
}
