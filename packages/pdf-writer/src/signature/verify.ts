// Verifies the signatures of a file (ISO 32000-2, 12.8).
import {
  type Certificate,
  type CmsVerification,
  readCertificates,
  type VerifyOptions,
  verifyCms,
} from '@platen/crypto/cms';
import { Dict, limitError, PdfDocument, type PdfFile, type PdfString, parseDate } from '@platen/pdf-parser';
import { signedBytes, signedRange } from './byte-range';
import { type SignedField, signedFields } from './fields';

/** `roots` are the certificates to trust, and `validAt` is when their chains must be valid: now, unless told. */
export type TrustOptions = Pick<VerifyOptions, 'roots' | 'validAt'>;

/** What is known of one signature. */
export interface SignatureReport {
  /** The field's full name. */
  fieldName: string;
  /** The number of the object that holds the signature dictionary. */
  object: number | undefined;
  subFilter: string;
  /** The name in the signer's certificate; empty where there is no certificate to read. */
  signer: string;
  certificate: Certificate | undefined;
  /** When the signer claims to have signed. */
  time: Date | undefined;
  reason: string | undefined;
  location: string | undefined;
  /** The signed bytes are unchanged, and only the signature itself is left out of them. */
  intact: boolean;
  /** False where anything was added after signing, which may change what the document shows. */
  coversWholeFile: boolean;
  /** It is intact, and its certificate has a valid chain to one of the roots given. */
  trusted: boolean;
  /** The length of the file as it was signed; 0 where the byte range is not sound. */
  signedLength: number;
  /** Why it is not intact. With the code `unsupported` it could not be checked, and may be sound. */
  problem: CmsVerification['problem'];
}

const BAD_RANGE = {
  code: 'malformed',
  message: 'The byte range does not cover the file from its start, leaving out only the signature',
} as const;

/** The signature dictionary, unless it was written after the signed bytes, where anyone could have changed it. */
function signedDetails(file: PdfFile, { field, value }: SignedField, signedLength: number): Dict {
  const holder = value.ref ?? field.dict.ref;
  const entry = holder && file.locate(holder.num);
  return entry?.kind === 'plain' && entry.location < signedLength ? value : Dict.EMPTY;
}

type ValueTaker = (signature: Dict) => Uint8Array;

/** Gives each signature's /Contents. One that an earlier signature has too is empty: reading it again could take long. */
function valuesOnce(): ValueTaker {
  const taken = new Set<PdfString | undefined>();
  return (signature) => {
    const contents = signature.string('Contents');
    const isFirst = !taken.has(contents);
    taken.add(contents);
    return contents && isFirst ? contents.bytes : new Uint8Array(0);
  };
}

function verifyField(
  file: PdfFile,
  signed: SignedField,
  options: TrustOptions,
  takeValue: ValueTaker,
): SignatureReport {
  const { field, value } = signed;
  const subFilter = value.name('SubFilter') ?? '';
  const range = signedRange(file, value);
  const contents = takeValue(value);
  const cms = verifyCms(contents, range ? signedBytes(file.source, range) : [], { ...options, format: subFilter });
  const signedLength = range?.end ?? 0;
  const details = range ? signedDetails(file, signed, signedLength) : value;
  const problem = range ? cms.problem : BAD_RANGE;
  return {
    fieldName: field.name,
    object: (value.ref ?? field.dict.ref)?.num,
    subFilter,
    signer: cms.certificate?.name ?? '',
    certificate: cms.certificate,
    time: cms.time ?? parseDate(details.text('M') ?? ''),
    reason: details.text('Reason'),
    location: details.text('Location'),
    intact: !problem,
    coversWholeFile: range?.start === 0 && signedLength === file.source.length,
    trusted: !problem && cms.trusted,
    signedLength,
    problem,
  };
}

/**
 * Checks each signature of the file behind `document`, the earliest first. Edits that are not saved play no part.
 * @example verifySignatures(PdfDocument.open(bytes), { roots: [rootPem] }).every((signature) => signature.trusted)
 * @throws CryptoError where a root is not a certificate; PdfError `limit`
 */
export function verifySignatures({ file }: PdfDocument, options: TrustOptions = {}): SignatureReport[] {
  const roots = options.roots?.flatMap((root) => readCertificates(root));
  const fields = signedFields(new PdfDocument(file));
  const { limits } = file.diagnostics;
  if (fields.length > limits.signatureCount) throw limitError(limits, 'signatureCount', 'The number of signatures');
  const takeValue = valuesOnce();
  return fields
    .map((field) => verifyField(file, field, { ...options, roots }, takeValue))
    .sort((a, b) => a.signedLength - b.signedLength);
}
