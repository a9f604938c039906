// Writes the SignedData (RFC 5652, 5) of a PDF signature (ISO 32000-2, 12.8.3.3 and 12.8.3.4).
import { CryptoError } from '../../error';
import { der } from '../asn1/der';
import { Oid } from '../asn1/oids';
import { encodeHash, encodeScheme, type HashName } from '../keys/algorithms';
import { digest } from '../keys/engine.platform';
import type { SigningIdentity } from '../signing-identity';

/** The values of SubFilter that can be written. */
export type SignatureFormat = 'ETSI.CAdES.detached' | 'adbe.pkcs7.sha1';

/** More than all the identifiers, digests and headers come to. */
const FRAME_LENGTH = 512;

const attribute = (oid: string, value: Uint8Array) => der.sequence(der.oid(oid), der.set(value));

const certificatesOf = ({ certificate, chain }: SigningIdentity) =>
  [certificate, ...chain].map(({ encoded }) => encoded);

/** No signing time is among the attributes: PAdES forbids it, and the signature dictionary's M is signed too. */
function signerInfo(identity: SigningIdentity, hash: HashName, contentDigest: Uint8Array): Uint8Array {
  const { certificate } = identity;
  const certificateId = der.sequence(der.octets(digest('sha256', [certificate.encoded])));
  const attributes = [
    attribute(Oid.contentType, der.oid(Oid.data)),
    attribute(Oid.messageDigest, der.octets(contentDigest)),
    attribute(Oid.signingCertificateV2, der.sequence(der.sequence(certificateId))),
  ];
  return der.sequence(
    der.integer(1),
    certificate.identifier,
    encodeHash(hash),
    der.tagged(0, ...attributes),
    encodeScheme(identity.keyType, hash),
    der.octets(identity.sign(hash, der.set(...attributes))),
  );
}

/** `enclosed` is the signed content itself, where the signature holds it. */
function signedData(identity: SigningIdentity, hash: HashName, content: Iterable<Uint8Array>, enclosed?: Uint8Array) {
  const body = der.sequence(
    der.integer(1),
    der.set(encodeHash(hash)),
    der.sequence(der.oid(Oid.data), ...(enclosed ? [der.tagged(0, der.octets(enclosed))] : [])),
    der.tagged(0, ...certificatesOf(identity)),
    der.set(signerInfo(identity, hash, digest(hash, content))),
  );
  return der.sequence(der.oid(Oid.signedData), der.tagged(0, body));
}

/**
 * Signs the chunks of `content`, one after another, and gives the signature in DER. CAdES is detached and uses
 * SHA-256; `adbe.pkcs7.sha1` encloses and signs the content's SHA-1 digest.
 * Dates and key usage are not looked at here: call `identity.checkCanSign` first.
 */
export function signCms(
  identity: SigningIdentity,
  content: Iterable<Uint8Array>,
  format: SignatureFormat = 'ETSI.CAdES.detached',
): Uint8Array {
  if (format === 'ETSI.CAdES.detached') return signedData(identity, 'sha256', content);
  if (format !== 'adbe.pkcs7.sha1') throw new CryptoError('unsupported', `Signatures cannot be written as ${format}`);
  const enclosed = digest('sha1', content);
  return signedData(identity, 'sha1', [enclosed], enclosed);
}

/** A length that no result of `signCms` for this identity exceeds, for reserving room before the content is known. */
export function maxCmsLength(identity: SigningIdentity): number {
  const { identifier, publicKey } = identity.certificate;
  // In RSA and in ECDSA, a signature value is shorter than the encoded public key.
  const parts = [...certificatesOf(identity), identifier, publicKey];
  return parts.reduce((sum, part) => sum + part.length, FRAME_LENGTH);
}
