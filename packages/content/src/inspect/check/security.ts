// Encryption and signatures (ISO 32000-2, 7.6 and 12.8).
import type { PdfDocument } from '@platen/pdf-parser';
import { verifySignatures } from '@platen/pdf-writer/signature';

export function checkEncryption({ file, trailer, diagnostics }: PdfDocument): void {
  if (!file.security) return;
  const { revision, keyBits } = file.security.parameters;
  const object = trailer.reference('Encrypt')?.num;
  if (revision < 6) {
    diagnostics.warn(
      'encryption-weak',
      `Revision ${revision} of encryption, with ${keyBits} bits, is deprecated`,
      object,
    );
  }
  if (!trailer.has('ID')) diagnostics.warn('trailer-id', 'The file is encrypted, but has no /ID', object);
}

/** Whom to trust is not the file's affair, so only whether the signed bytes are unchanged is checked. */
export function checkSignatures(document: PdfDocument): void {
  for (const { fieldName, problem, object } of verifySignatures(document)) {
    if (!problem) continue;
    const code = problem.code === 'unsupported' ? 'signature-unchecked' : 'signature-broken';
    document.diagnostics.warn(code, `The signature ${fieldName}: ${problem.message}`, object);
  }
}
