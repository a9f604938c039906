import { equalBytes, latin1, latin1Bytes } from '../../bytes';
import { attempt, CryptoError, callLibrary } from '../../error';
import { der } from '../asn1/der';
import { Element, Tag } from '../asn1/element';
import { schemeOf } from '../keys/algorithms';
import { isSignatureOf } from '../keys/signatures';
import { type Extensions, type KeyUsage, readExtensions } from './extensions';
import { type Name, readName } from './name';

/** An X.509 certificate (RFC 5280). */
export class Certificate {
  /** The certificate in DER. */
  readonly encoded: Uint8Array;
  /** The subject's common name, or without one its whole name. */
  readonly name: string;
  /** Such as `C=CH, O=Example, CN=Signer`. */
  readonly subject: string;
  readonly issuer: string;
  readonly notBefore: Date;
  readonly notAfter: Date;
  /** Undefined where the certificate does not limit its key. */
  readonly keyUsage: readonly KeyUsage[] | undefined;
  /** @internal SubjectPublicKeyInfo. */
  readonly publicKey: Uint8Array;
  /** @internal */
  readonly extensions: Extensions;
  /** @internal Version 1 has no extensions, so it cannot say that it is an authority. */
  readonly isVersion1: boolean;
  readonly #whole: Element;
  readonly #fields: Element[];
  readonly #names: { subject: Name; issuer: Name };

  /** Reads one certificate in DER. `readCertificates` takes PEM too. */
  constructor(encoded: Uint8Array) {
    this.#whole = Element.parse(encoded, 'The certificate');
    const body = this.#whole.at(0);
    this.isVersion1 = !body.tagged(0);
    this.#fields = [0, 1, 2, 3, 4, 5].map((index) => body.at(this.isVersion1 ? index : index + 1));
    const [, , issuer, validity, subject, publicKey] = this.#fields;
    this.#names = { subject: readName(subject), issuer: readName(issuer) };
    this.encoded = this.#whole.encoded;
    this.subject = this.#names.subject.text;
    this.issuer = this.#names.issuer.text;
    this.name = this.#names.subject.commonName ?? this.subject;
    this.notBefore = validity.at(0).date;
    this.notAfter = validity.at(1).date;
    this.publicKey = publicKey.encoded;
    this.extensions = readExtensions(body.tagged(3)?.at(0).children ?? []);
    this.keyUsage = this.extensions.keyUsage;
  }

  /** Whether the key usage allows signing documents. */
  get maySign(): boolean {
    return this.keyUsage?.some((usage) => usage === 'digitalSignature' || usage === 'nonRepudiation') ?? true;
  }

  /** Whether `time` is within the certificate's dates. */
  isValidAt(time: Date): boolean {
    return this.notBefore <= time && time <= this.notAfter;
  }

  /** @internal The IssuerAndSerialNumber by which CMS refers to it. */
  get identifier(): Uint8Array {
    const [serial, , issuer] = this.#fields;
    return der.sequence(issuer.encoded, serial.encoded);
  }

  /** @internal Whether a SignerIdentifier (RFC 5652, 5.3) refers to it. */
  hasIdentifier(identifier: Element): boolean {
    const { keyId } = this.extensions;
    if (!identifier.is(Tag.sequence)) return keyId !== undefined && equalBytes(keyId, identifier.bytes);
    const [serial] = this.#fields;
    return (
      equalBytes(identifier.at(1).bytes, serial.bytes) && readName(identifier.at(0)).key === this.#names.issuer.key
    );
  }

  /** @internal */
  namesAsIssuer(issuer: Certificate): boolean {
    return this.#names.issuer.key === issuer.#names.subject.key;
  }

  /** @internal The algorithm is taken from the signed part, where nobody can swap it. */
  isSignedBy(issuer: Certificate): boolean {
    const [, algorithm] = this.#fields;
    const whole = this.#whole;
    const check = () => isSignatureOf(issuer.publicKey, schemeOf(algorithm), [whole.at(0).encoded], whole.at(2).bits);
    return attempt(check) === true;
  }
}

/** A certificate, one in DER, or any number in PEM as text or bytes. */
export type CertificateSource = Certificate | Uint8Array | string;

const PEM_BLOCK = /-----BEGIN (?:X509 |TRUSTED )?CERTIFICATE-----([^-]*)-----END/g;
const SEQUENCE = 0x30;
const LONG_LENGTH = 0x80;

/** The certificates in `source`; there is at least one. */
export function readCertificates(source: CertificateSource): Certificate[] {
  if (source instanceof Certificate) return [source];
  if (typeof source !== 'string' && source[0] === SEQUENCE && source[1] >= LONG_LENGTH)
    return [new Certificate(source)];
  const blocks = [...(typeof source === 'string' ? source : latin1(source)).matchAll(PEM_BLOCK)];
  if (blocks.length === 0) throw new CryptoError('malformed', 'No certificate was found, in DER or in PEM');
  const decode = (base64: string) => callLibrary('A certificate in PEM is not valid Base64', () => atob(base64));
  return blocks.map(([, base64]) => new Certificate(latin1Bytes(decode(base64))));
}
