import type { PdfDocument } from '@platen/pdf-parser';
import { isSigned } from '@platen/pdf-writer';

/** For a command that is about to write a signed document anew. */
export function warnOfLostSignatures(document: PdfDocument): void {
  if (!isSigned(document)) return;
  document.diagnostics.warn('signature-lost', 'The input is signed, and its signatures do not hold for the output');
}
