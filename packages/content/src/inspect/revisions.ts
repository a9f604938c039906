import { listRevisions, type PdfDocument, type Revision, XrefEntry } from '@platen/pdf-parser';
import { verifySignatures } from '@platen/pdf-writer/signature';

/** The file as first written, or one incremental update (ISO 32000-2, 7.5.6). */
export interface RevisionReport {
  /** From 1. */
  readonly revision: number;
  /** The bytes that it added. The file's first `end` bytes are the document as it then was. */
  readonly start: number;
  readonly end: number;
  /** The form of its xref. */
  readonly form: string;
  /** Object numbers. */
  readonly added: readonly number[];
  readonly changed: readonly number[];
  readonly deleted: readonly number[];
  /** The signatures whose signed bytes include all of it. */
  readonly signatures: readonly { readonly field: string; readonly signer: string; readonly intact: boolean }[];
}

/** A signer may leave the last line end out of what is signed. */
const LINE_END = 2;

/** What a revision does to the objects `inUse`, which it brings up to date. */
function changesOf({ sections }: Revision, inUse: Set<number>) {
  const changes = { added: [] as number[], changed: [] as number[], deleted: [] as number[] };
  const entry = new XrefEntry();
  const listed = new Set(sections.flatMap((section) => [...section.objectNumbers()]));
  for (const num of [...listed].sort((a, b) => a - b)) {
    sections.some((section) => section.find(num, entry));
    if (entry.kind !== 'free') {
      (inUse.has(num) ? changes.changed : changes.added).push(num);
      inUse.add(num);
    } else if (inUse.delete(num)) {
      changes.deleted.push(num);
    }
  }
  return changes;
}

/**
 * Each revision, oldest first, with what it changed and the signatures that cover it. A repaired file has just one.
 * @example const first = bytes.subarray(0, describeRevisions(document)[0].end);
 */
export function describeRevisions(document: PdfDocument): RevisionReport[] {
  const revisions = listRevisions(document.file);
  const signatures = verifySignatures(document);
  const inUse = new Set<number>();
  return revisions.map((revision, index) => ({
    revision: index + 1,
    start: revision.start,
    end: revision.end,
    form: revision.sections[0].form,
    ...changesOf(revision, inUse),
    signatures: signatures
      .filter(({ signedLength }) => signedLength + LINE_END >= revision.end)
      .map(({ fieldName, signer, intact }) => ({ field: fieldName, signer, intact })),
  }));
}
