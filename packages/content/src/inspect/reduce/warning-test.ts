import { type ByteSource, type OpenOptions, PdfError } from '@platen/pdf-parser';
import { checkFile } from '../check/check-file';
import { faultKey } from './search';

/**
 * A test for `reduceFile`: whether a file still has the first finding of that code that `original` has.
 * @throws PdfError `argument` if it has none, naming the codes that it does have
 */
export function warningTest(
  original: Uint8Array | ByteSource,
  code: string,
  options?: OpenOptions,
): (candidate: Uint8Array) => boolean {
  const { findings } = checkFile(original, options);
  const wanted = findings.find((finding) => finding.code === code);
  if (!wanted) {
    const codes = [...new Set(findings.map((finding) => finding.code))].join(', ');
    throw new PdfError('argument', `The file has no warning ${code}; it has ${codes || 'none at all'}`);
  }
  // What is wrong with an xref is put differently for each layout of a file.
  const keyOf = code.startsWith('xref-') ? (finding: typeof wanted) => finding.code : faultKey;
  return (candidate) => checkFile(candidate, options).findings.some((finding) => keyOf(finding) === keyOf(wanted));
}
