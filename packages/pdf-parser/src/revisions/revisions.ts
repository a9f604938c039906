// The states that a file has been in: as first written, and after each incremental update (ISO 32000-2, 7.5.6).
import { PdfDocument } from '../pdf-document';
import type { OpenOptions, PdfFile } from '../pdf-file';
import { type ByteSource, prefixSource } from '../source/byte-source';
import { findForward } from '../source/search';
import { CR, LF } from '../syntax/characters';
import type { XrefSection } from '../xref/section';

/** The file as first written, or one incremental update of it. */
export interface Revision {
  /** The bytes that it added to the file. The file up to `end` is the document as it then was. */
  readonly start: number;
  readonly end: number;
  /** What it changed, newest first: one section, or the two of a linearized file. */
  readonly sections: readonly XrefSection[];
}

const END_MARK = '%%EOF';

/** Just past the line that ends the revision whose last xref section is at `offset`. */
function endAfter(source: ByteSource, offset: number): number {
  const keyword = findForward(source, 'startxref', offset);
  const mark = keyword < 0 ? -1 : findForward(source, END_MARK, keyword);
  if (mark < 0) return source.length;
  const end = mark + END_MARK.length;
  const [first, second] = source.read(end, 2);
  return end + (first === CR && second === LF ? 2 : first === CR || first === LF ? 1 : 0);
}

/** Oldest first. The last ends with the file. A file that had to be repaired has just one. */
export function listRevisions({ source, sections }: PdfFile): Revision[] {
  const revisions: { start: number; end: number; sections: XrefSection[] }[] = [];
  for (const section of sections.toReversed()) {
    const previous = revisions.at(-1);
    // A linearized file's first section lies before the one that it builds on.
    if (previous && section.offset < previous.end) previous.sections.unshift(section);
    else revisions.push({ start: previous?.end ?? 0, end: endAfter(source, section.offset), sections: [section] });
  }
  for (const last of revisions.slice(-1)) last.end = source.length;
  return revisions;
}

/**
 * The document as it was at `revision`. It reads from `file`, which must stay open, and has its password and limits unless given others.
 * @example openRevision(file, listRevisions(file)[0]).pages.count
 * @throws PdfError
 */
export function openRevision(file: PdfFile, revision: Revision, options?: OpenOptions): PdfDocument {
  const { source, password, diagnostics } = file;
  return PdfDocument.open(prefixSource(source, revision.end), { password, limits: diagnostics.limits, ...options });
}
