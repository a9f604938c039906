// A file's header and trailer (ISO 32000-2, 7.5.2 and 7.5.5).
import { asString, Dict, fromLatin1, type PdfDocument, PdfString } from '@platen/pdf-parser';
import type { Output } from '../output/output';
import type { ObjectEncoder } from './object-encoder';

/** Entries that describe the file as it was stored, an xref stream's among them. */
const STRUCTURAL_KEYS = new Set(
  'Size Prev XRefStm ID Encrypt Type W Index Length Filter DecodeParms DL F FFilter FDecodeParms'.split(' '),
);

/** The header for the latest of `versions`. Its second line tells programs that the file is binary. */
export function header(...versions: (string | undefined)[]): Uint8Array {
  const latest = versions.reduce((a = '', b = '') => (a > b ? a : b));
  return fromLatin1(`%PDF-${latest}\n%\xe2\xe3\xcf\xd3\n`);
}

/** An xref table, and the syntax of its trailer. */
export function writeTable(output: Output, table: Uint8Array, trailer: Uint8Array): void {
  for (const part of [table, fromLatin1('trailer\n'), trailer, fromLatin1('\n')]) output.write(part);
}

/** What follows the last xref section, which is at `offset`. */
export function footer(offset: number): Uint8Array {
  return fromLatin1(`startxref\n${offset}\n%%EOF\n`);
}

/** The trailer's entries that belong to the document, and so go into any file that holds it. */
export function documentEntries(document: PdfDocument): Dict {
  return Dict.fromEntries(document.trailer.entries().filter(([key]) => !STRUCTURAL_KEYS.has(key)));
}

/** The half of /ID that stays the same through all versions of a file (14.4). */
export function permanentId(document: PdfDocument): Uint8Array | undefined {
  return asString(document.trailer.array('ID')?.[0])?.bytes;
}

/** /ID for what `encoder` has written, in a file of about `size` bytes. */
export function fileIdentifiers(document: PdfDocument, encoder: ObjectEncoder, size: number): PdfString[] {
  const earlier = asString(document.trailer.array('ID')?.[1]);
  if (earlier) encoder.fingerprint.add(earlier.bytes);
  const changing = encoder.fingerprint.digest(size);
  return [encoder.cipher?.fileId ?? permanentId(document) ?? changing, changing].map((bytes) => new PdfString(bytes));
}
