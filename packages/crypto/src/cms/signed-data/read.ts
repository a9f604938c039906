// Reads a SignedData (RFC 5652, 5) with one signer, as PDF has it.
import { attempt, CryptoError } from '../../error';
import { Element, Tag } from '../asn1/element';
import { Oid } from '../asn1/oids';
import { Certificate } from '../x509/certificate';

const SET_TAG = 0x31;

export interface SignedData {
  contentType: string;
  /** The content, where the signature holds it. */
  enclosed: Uint8Array | undefined;
  certificates: Certificate[];
  signerIdentifier: Element;
  digestAlgorithm: Element;
  /** The signed attributes as they were signed; undefined where the content was signed directly. */
  signedAttributes: Uint8Array | undefined;
  /** The value of each signed attribute, by its identifier. */
  attributes: Map<string, Element>;
  signatureAlgorithm: Element;
  signature: Uint8Array;
}

/** The set may hold other kinds of certificate, and one that is damaged may not be needed. */
function readableCertificates(set: Element | undefined): Certificate[] {
  return (set?.children ?? [])
    .filter((member) => member.is(Tag.sequence))
    .map((member) => attempt(() => new Certificate(member.encoded)))
    .filter((result) => result instanceof Certificate);
}

/** The attributes are stored under the tag `[0]`, but signed as a SET (RFC 5652, 5.4). */
function asSigned(attributes: Element): Uint8Array {
  const bytes = attributes.encoded.slice();
  bytes[0] = SET_TAG;
  return bytes;
}

/** Reads a ContentInfo that holds a SignedData. */
export function readSignedData(bytes: Uint8Array): SignedData {
  const contentInfo = Element.parse(bytes, 'The signature');
  if (contentInfo.at(0).oid !== Oid.signedData)
    throw new CryptoError('malformed', 'The signature is not CMS signed data');
  const body = contentInfo.at(1).at(0);
  const content = body.at(2);
  const signer = body.at(-1).at(0);
  const attributes = signer.at(3).is(Tag.sequence) ? undefined : signer.at(3);
  const next = attributes ? 4 : 3;
  const withValues = attributes?.children.filter((attribute) => attribute.at(1).children.length > 0);
  return {
    contentType: content.at(0).oid,
    enclosed: content.tagged(0)?.bytes,
    certificates: readableCertificates(body.tagged(0)),
    signerIdentifier: signer.at(1),
    digestAlgorithm: signer.at(2),
    signedAttributes: attributes && asSigned(attributes),
    attributes: new Map(withValues?.map((attribute) => [attribute.at(0).oid, attribute.at(1).at(0)])),
    signatureAlgorithm: signer.at(next),
    signature: signer.at(next + 1).bytes,
  };
}
