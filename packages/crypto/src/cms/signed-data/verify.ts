// Verifies the SignedData of a PDF signature (RFC 5652, 5.6; ISO 32000-2, 12.8.3.3 and 12.8.5).
import { equalBytes } from '../../bytes';
import { attempt, CryptoError, type CryptoErrorCode } from '../../error';
import { Element, Tag } from '../asn1/element';
import { Oid } from '../asn1/oids';
import { type HashName, hashOf, schemeOf } from '../keys/algorithms';
import { digest } from '../keys/engine.platform';
import { isSignatureOf } from '../keys/signatures';
import { type Certificate, type CertificateSource, readCertificates } from '../x509/certificate';
import { findTrustedChain } from '../x509/chain';
import { readSignedData, type SignedData } from './read';

/** What a signature is held to. */
export interface VerifyOptions {
  /** The signature's SubFilter; `ETSI.CAdES.detached` unless told. */
  format?: string;
  /** The certificates to trust. Without any, nothing is trusted. */
  roots?: readonly CertificateSource[];
  /** When the chain must be valid. Now, unless told: the time in a signature is only the signer's own claim. */
  validAt?: Date;
}

/** What is known of one signature. */
export interface CmsVerification {
  /** The signer's certificate, where it can be found. */
  certificate: Certificate | undefined;
  /** The time that the signature states, if it does. */
  time: Date | undefined;
  /** The content is what the certificate's key signed. */
  intact: boolean;
  /** It is intact, the certificate may sign, and it has a valid chain to one of the roots. */
  trusted: boolean;
  /** Why it is not intact. With the code `unsupported` it could not be checked, and may be sound. */
  problem: { code: CryptoErrorCode; message: string } | undefined;
}

type Content = Iterable<Uint8Array>;

const FORMATS = ['ETSI.CAdES.detached', 'adbe.pkcs7.detached', 'adbe.pkcs7.sha1', 'ETSI.RFC3161'];

const mismatch = (message: string) => new CryptoError('mismatch', message);

function checkDigest(hash: HashName, content: Content, expected: Uint8Array | undefined): void {
  if (!expected) throw new CryptoError('malformed', 'The signature holds no digest of the content');
  if (!equalBytes(digest(hash, content), expected)) throw mismatch('The content has changed since it was signed');
}

/** The TSTInfo (RFC 3161, 2.4.2), where this is a time stamp. */
function timeStampOf({ contentType, enclosed }: SignedData): Element | undefined {
  return contentType === Oid.timeStampInfo && enclosed ? Element.parse(enclosed, 'The time stamp') : undefined;
}

/** What the signer signed: the content, or something enclosed that is first checked to be the content's digest. */
function signedContent(data: SignedData, content: Content, format: string): Content {
  if (format.endsWith('.detached')) return content;
  const imprint = format === 'ETSI.RFC3161' ? timeStampOf(data)?.at(2) : undefined;
  if (imprint) checkDigest(hashOf(imprint.at(0)), content, imprint.at(1).bytes);
  else checkDigest('sha1', content, data.enclosed);
  return data.enclosed ? [data.enclosed] : [];
}

/** A signer may name its certificate by a hash, so that no other with the same key can stand in (RFC 5035). */
function checkCertificateBinding({ attributes }: SignedData, certificate: Certificate): void {
  const second = attributes.get(Oid.signingCertificateV2);
  const id = (second ?? attributes.get(Oid.signingCertificate))?.at(0).at(0);
  if (!id) return;
  const defaultHash = second ? 'sha256' : 'sha1';
  const [hash, expected] = id.at(0).is(Tag.sequence)
    ? [hashOf(id.at(0)), id.at(1)]
    : ([defaultHash, id.at(0)] as const);
  if (!equalBytes(digest(hash, [certificate.encoded]), expected.bytes)) {
    throw mismatch('The certificate is not the one that the signer named');
  }
}

function checkSignature(data: SignedData, certificate: Certificate, content: Content): void {
  const { signedAttributes, attributes } = data;
  const hash = hashOf(data.digestAlgorithm);
  const scheme = schemeOf(data.signatureAlgorithm, hash);
  if (signedAttributes) {
    checkDigest(hash, content, attributes.get(Oid.messageDigest)?.bytes);
    checkCertificateBinding(data, certificate);
    const signedType = attributes.get(Oid.contentType)?.oid ?? data.contentType;
    if (signedType !== data.contentType) throw mismatch('The type of the content is not the one that was signed');
  }
  if (!isSignatureOf(certificate.publicKey, scheme, signedAttributes ? [signedAttributes] : content, data.signature)) {
    throw mismatch("The signature value does not match the content and the signer's key");
  }
}

/**
 * Checks `signature` against the chunks of `content`, which are read at most once. A bad signature is a result;
 * only roots that cannot be read are an error.
 */
export function verifyCms(signature: Uint8Array, content: Content, options: VerifyOptions = {}): CmsVerification {
  const { format = 'ETSI.CAdES.detached', validAt = new Date() } = options;
  const roots = (options.roots ?? []).flatMap((source) => readCertificates(source));
  let certificate: Certificate | undefined;
  let time: Date | undefined;
  const outcome = attempt(() => {
    if (!FORMATS.includes(format)) throw new CryptoError('unsupported', `The format "${format}" is not supported`);
    const data = readSignedData(signature);
    certificate = [...data.certificates, ...roots].find((candidate) => candidate.hasIdentifier(data.signerIdentifier));
    time = (timeStampOf(data)?.at(4) ?? data.attributes.get(Oid.signingTime))?.date;
    if (!certificate) throw new CryptoError('malformed', "The signature lacks the signer's certificate");
    checkSignature(data, certificate, signedContent(data, content, format));
    return certificate.maySign && findTrustedChain(certificate, data.certificates, roots, validAt) !== undefined;
  });
  const problem = outcome instanceof CryptoError ? { code: outcome.code, message: outcome.message } : undefined;
  return { certificate, time, intact: !problem, trusted: outcome === true, problem };
}
