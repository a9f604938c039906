// Signatures, certificates and PFX files. Their keys are made afresh, so a seed does not repeat their inputs exactly.
import { CryptoError } from '@platen/crypto';
import { readPfx, signCms, verifyCms } from '@platen/crypto/cms';
import { PdfDocument, PdfError } from '@platen/pdf-parser';
import { signToBytes, verifySignatures } from '@platen/pdf-writer/signature';
import { onePage } from '@platen/test-corpus';
import { makeCertificate, makePfx } from '@platen/test-corpus/certificates';
import { bytesOf, mutateBytes, mutateText } from '../mutate';
import { mutating, type Target } from '../target';

const tools = ['openssl'];
const root = makeCertificate('Root', { authority: true });
const CONTENT = [bytesOf('Signed')];

const pfxOf = (key: 'rsa' | 'P-256', ...flags: string[]) =>
  makePfx(makeCertificate('Signer', { key, issuer: root }), '', ['-noiter', '-nomaciter', ...flags]);
const identities = () => [pfxOf('rsa'), pfxOf('P-256')].map((pfx) => readPfx(pfx, ''));
const UNPROTECTED = ['-nomac', '-keypbe', 'NONE', '-certpbe', 'NONE'];

export const signatureTargets: Record<string, Target> = {
  cms: {
    tools,
    prepare: mutating(() => identities().map((identity) => signCms(identity, CONTENT)), mutateBytes),
    run: (input) => verifyCms(input, CONTENT, { roots: [root.pem] }),
  },
  pfx: {
    tools,
    prepare: mutating(
      () => [pfxOf('P-256'), pfxOf('P-256', '-nomac'), pfxOf('rsa', ...UNPROTECTED), pfxOf('P-256', ...UNPROTECTED)],
      mutateBytes,
    ),
    run: (input) => signCms(readPfx(input, ''), CONTENT),
    refusals: [CryptoError],
  },
  signed: {
    tools,
    prepare: mutating(
      () => identities().map((identity) => signToBytes(PdfDocument.open(onePage('')), { identity })),
      mutateText,
    ),
    run: (input) => verifySignatures(PdfDocument.open(input), { roots: [root.pem] }),
    refusals: [PdfError],
  },
};
