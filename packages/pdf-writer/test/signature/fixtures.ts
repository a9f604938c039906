// A signer, a form to sign, and the outside tools' verdicts on a signed file.
import { readPfx, type SigningIdentity } from '@platen/crypto/cms';
import { PdfDocument } from '@platen/pdf-parser';
import { needs, runTool, scratchFile, stream } from '@platen/test-corpus';
import { type CertificateOptions, makeCertificate, makePfx } from '@platen/test-corpus/certificates';
import { verifySignatures } from '../../src/signature';

export const TOOLS = needs('openssl', 'pdfsig', 'qpdf');
export const root = makeCertificate('Root', { authority: true });

export function identityOf(name: string, options: CertificateOptions = {}): SigningIdentity {
  return readPfx(makePfx(makeCertificate(name, { issuer: root, ...options }), '', ['-noiter', '-nomaciter']), '');
}

/** Object 5 is a text field, and 7 a signature field that is not signed. */
export const FORM = [
  '<< /Type /Catalog /Pages 2 0 R /AcroForm 6 0 R >>',
  '<< /Type /Pages /Kids [3 0 R] /Count 1 /MediaBox [0 0 100 100] >>',
  '<< /Type /Page /Parent 2 0 R /Contents 4 0 R /Resources << >> /Annots [5 0 R 7 0 R] >>',
  stream('', '0 0 m 9 9 l S').toString('latin1'),
  '<< /Type /Annot /Subtype /Widget /FT /Tx /T (Town) /Rect [10 80 90 95] /P 3 0 R >>',
  '<< /Fields [5 0 R 7 0 R] /DA (0 g) >>',
  '<< /Type /Annot /Subtype /Widget /FT /Sig /T (Signature1) /Rect [10 10 50 30] /P 3 0 R >>',
];

export const latin1 = (bytes: Uint8Array) => Buffer.from(bytes).toString('latin1');

export function verify(file: Uint8Array, password?: string) {
  return verifySignatures(PdfDocument.open(file, { password }), { roots: [root.pem] });
}

/** How many signatures Poppler finds valid. */
export function validForPoppler(file: Uint8Array, password = ''): number {
  return (
    runTool('pdfsig', ['-nocert', '-upw', password, scratchFile(file)]).text.split('Signature is Valid').length - 1
  );
}

/** How many CAdES signatures OpenSSL accepts, chain and all. They are cut out of the file without our parser. */
export function validForOpenssl(file: Uint8Array): number {
  const text = latin1(file);
  return [...text.matchAll(/\/ByteRange ?\[0 (\d+) (\d+) (\d+)\]/g)].filter((match) => {
    const [gapStart, gapEnd, rest] = match.slice(1).map(Number);
    const content = scratchFile(Buffer.concat([file.subarray(0, gapStart), file.subarray(gapEnd, gapEnd + rest)]));
    const trust = ['-CAfile', scratchFile(root.pem), '-purpose', 'any'];
    const command = ['cms', '-verify', '-cades', '-binary', '-inform', 'DER', '-content', content, ...trust];
    return runTool('openssl', command, Buffer.from(text.slice(gapStart + 1, gapEnd - 1), 'hex')).status === 0;
  }).length;
}

/** What qpdf has against the file; empty if nothing. */
export function qpdfComplaints(file: Uint8Array, password = ''): string {
  const { status, text } = runTool('qpdf', ['--check', `--password=${password}`, scratchFile(file)]);
  return status === 0 ? '' : text;
}
