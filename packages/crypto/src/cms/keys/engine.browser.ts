// Hashing, key derivation, RSA and ECDSA in browsers, where Web Crypto is asynchronous.
import { brainpoolP256r1, brainpoolP384r1, brainpoolP512r1 } from '@noble/curves/misc.js';
import { p256, p384, p521 } from '@noble/curves/nist.js';
import { hmac as nobleHmac } from '@noble/hashes/hmac.js';
import { sha1 } from '@noble/hashes/legacy.js';
import { pbkdf2 as noblePbkdf2 } from '@noble/hashes/pbkdf2.js';
import { sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import forge from 'node-forge';
import { latin1, latin1Bytes } from '../../bytes';
import { callLibrary } from '../../error';
import { Element } from '../asn1/element';
import { type HashName, keyTypeOf, type SignatureScheme, unsupported } from './algorithms';
import * as ciphers from './old-ciphers';

const HASHES = { sha1, sha256, sha384, sha512 };
const CURVES = new Map([
  ['1.2.840.10045.3.1.7', p256],
  ['1.3.132.0.34', p384],
  ['1.3.132.0.35', p521],
  ['1.3.36.3.3.2.8.1.1.7', brainpoolP256r1],
  ['1.3.36.3.3.2.8.1.1.11', brainpoolP384r1],
  ['1.3.36.3.3.2.8.1.1.13', brainpoolP512r1],
]);
/** X.509 and CMS allow either of a signature's two values of s. */
const ECDSA = { prehash: false, lowS: false, format: 'der' } as const;

function curveOf(algorithm: Element) {
  const { oid } = algorithm.at(1);
  const curve = CURVES.get(oid);
  if (!curve) throw unsupported('curve', oid);
  return curve;
}

/** The digest of the chunks, one after another. */
export function digest(hash: HashName, chunks: Iterable<Uint8Array>): Uint8Array {
  const hasher = HASHES[hash].create();
  for (const chunk of chunks) hasher.update(chunk);
  return hasher.digest();
}

/** RFC 2104. */
export function hmac(hash: HashName, key: Uint8Array, data: Uint8Array): Uint8Array {
  return nobleHmac(HASHES[hash], key, data);
}

/** RFC 8018, 5.2. */
export function pbkdf2(
  hash: HashName,
  password: Uint8Array,
  salt: Uint8Array,
  rounds: number,
  length: number,
): Uint8Array {
  return noblePbkdf2(HASHES[hash], password, salt, { c: rounds, dkLen: length });
}

/** Signs with a PKCS #8 key: RSA by PKCS #1 v1.5, or ECDSA. */
export function sign(privateKey: Uint8Array, hash: HashName, message: Uint8Array): Uint8Array {
  const failure = 'The private key cannot be used';
  const info = Element.parse(privateKey, 'The private key');
  if (keyTypeOf(info.at(1)) === 'ecdsa') {
    const curve = curveOf(info.at(1));
    const scalar = info.at(2).unwrap().at(1).bytes;
    return callLibrary(failure, () => curve.sign(digest(hash, [message]), scalar, ECDSA));
  }
  return callLibrary(failure, () => {
    const key = forge.pki.privateKeyFromAsn1(forge.asn1.fromDer(latin1(privateKey)));
    return latin1Bytes(key.sign(forge.md[hash].create().update(latin1(message))));
  });
}

function pssPadding(hash: HashName, saltLength: number) {
  return forge.pss.create({
    md: forge.md[hash].create(),
    mgf: forge.mgf.mgf1.create(forge.md[hash].create()),
    saltLength,
  });
}

/** Checks a signature against a SubjectPublicKeyInfo. */
export function verify(
  publicKey: Uint8Array,
  { hash, saltLength }: SignatureScheme,
  message: Iterable<Uint8Array>,
  signature: Uint8Array,
): boolean {
  const failure = 'The public key or the signature value is damaged';
  const info = Element.parse(publicKey, 'The public key');
  const { bits } = info.at(1);
  const hashed = digest(hash, message);
  if (keyTypeOf(info.at(0)) === 'ecdsa') {
    const curve = curveOf(info.at(0));
    return callLibrary(failure, () => curve.verify(signature, hashed, bits, ECDSA));
  }
  return callLibrary(failure, () => {
    const key = forge.pki.publicKeyFromAsn1(forge.asn1.fromDer(latin1(bits)));
    return key.verify(
      latin1(hashed),
      latin1(signature),
      saltLength === undefined ? undefined : pssPadding(hash, saltLength),
    );
  });
}

/** The ciphers of old PFX files. */
export function oldCiphers(): typeof ciphers {
  return ciphers;
}
