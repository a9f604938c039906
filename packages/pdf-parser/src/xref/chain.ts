import { PdfError } from '../pdf-error';
import type { ByteSource } from '../source/byte-source';
import { findBackward } from '../source/search';
import { Lexer } from '../syntax/lexer';
import type { ObjectStore } from '../values/value';
import type { XrefSection } from './section';
import { hybridSection, readStreamSection } from './stream-section';
import { readTableSection } from './table-section';

/** An object is looked for in each section in turn. A file with more is read by scanning, which finds the same objects. */
const MOST_SECTIONS = 4096;

export interface XrefChain {
  /** Newest first. */
  readonly sections: XrefSection[];
  /** What the file's offsets count from: its first byte, or its header. */
  readonly origin: number;
}

/** The section that the file says is at `written`, or undefined. */
export function readSection(source: ByteSource, origin: number, written: number, store: ObjectStore) {
  const isInside = (offset: number) => Number.isInteger(offset) && offset >= 0 && origin + offset < source.length;
  if (!isInside(written)) return undefined;
  const table = readTableSection(source, origin, origin + written, store);
  if (!table) return readStreamSection(source, origin, origin + written, store);
  const hiddenAt = table.trailer.number('XRefStm');
  if (hiddenAt === undefined) return table;
  const hidden = isInside(hiddenAt) ? readStreamSection(source, origin, origin + hiddenAt, store) : undefined;
  return hidden && hybridSection(table, hidden);
}

/**
 * Follows `startxref` and each /Prev (ISO 32000-2, 7.5.5 and 7.5.6).
 * @throws PdfError `damaged`, saying where the chain breaks
 */
export function readChain(source: ByteSource, headerOffset: number, store: ObjectStore): XrefChain {
  const keyword = findBackward(source, 'startxref');
  if (keyword < 0) throw new PdfError('damaged', 'startxref is missing');
  let written = new Lexer(source.read(keyword + 'startxref'.length, 128)).acceptInteger();
  // With junk before the header, offsets count from the header if it was added later, else from the first byte.
  let origin = headerOffset;
  let section = readSection(source, origin, written, store);
  if (!section && origin > 0) {
    origin = 0;
    section = readSection(source, origin, written, store);
  }
  const sections: XrefSection[] = [];
  const seen = new Set<number>();
  for (; section; section = readSection(source, origin, written, store)) {
    if (sections.push(section) > MOST_SECTIONS) throw new PdfError('damaged', `it has over ${MOST_SECTIONS} sections`);
    seen.add(written);
    written = section.trailer.number('Prev') ?? 0;
    if (seen.has(written)) store.diagnostics.warn('xref-loop', 'The /Prev chain loops', undefined, section.offset);
    if (written === 0 || seen.has(written)) return { sections, origin };
  }
  throw new PdfError('damaged', `there is no xref section at offset ${written}`);
}
