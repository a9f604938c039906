// The hashes and signature schemes, and their identifiers (RFC 3370, 4055, 5754 and 5758).
import { CryptoError } from '../../error';
import { der } from '../asn1/der';
import type { Element } from '../asn1/element';

export type HashName = 'sha1' | 'sha256' | 'sha384' | 'sha512';
export type KeyType = 'rsa' | 'ecdsa';

export interface SignatureScheme {
  keyType: KeyType;
  hash: HashName;
  /** Present for RSA-PSS; without it RSA is PKCS #1 v1.5. */
  saltLength?: number;
}

const RSA = '1.2.840.113549.1.1.1';
const RSA_PSS = '1.2.840.113549.1.1.10';
const EC = '1.2.840.10045.2.1';

/** Each hash's identifier alone, and in each combination. */
const HASHES: Record<HashName, Record<'plain' | 'hmac' | KeyType, string>> = {
  sha1: { plain: '1.3.14.3.2.26', hmac: '1.2.840.113549.2.7', rsa: '1.2.840.113549.1.1.5', ecdsa: '1.2.840.10045.4.1' },
  sha256: {
    plain: '2.16.840.1.101.3.4.2.1',
    hmac: '1.2.840.113549.2.9',
    rsa: '1.2.840.113549.1.1.11',
    ecdsa: '1.2.840.10045.4.3.2',
  },
  sha384: {
    plain: '2.16.840.1.101.3.4.2.2',
    hmac: '1.2.840.113549.2.10',
    rsa: '1.2.840.113549.1.1.12',
    ecdsa: '1.2.840.10045.4.3.3',
  },
  sha512: {
    plain: '2.16.840.1.101.3.4.2.3',
    hmac: '1.2.840.113549.2.11',
    rsa: '1.2.840.113549.1.1.13',
    ecdsa: '1.2.840.10045.4.3.4',
  },
};
const HASH_NAMES = Object.keys(HASHES) as HashName[];

/** The error for an identifier that is not known here. */
export function unsupported(kind: string, oid: string): CryptoError {
  return new CryptoError('unsupported', `The ${kind} ${oid} is not supported`);
}

/** The hash that an AlgorithmIdentifier names or uses: some signers name a signature scheme where a hash belongs. */
export function hashOf(algorithm: Element): HashName {
  const { oid } = algorithm.at(0);
  const hash = HASH_NAMES.find((name) => Object.values(HASHES[name]).includes(oid));
  if (!hash) throw unsupported('hash', oid);
  return hash;
}

/** The type of key that an AlgorithmIdentifier names or uses. */
export function keyTypeOf(algorithm: Element): KeyType {
  const { oid } = algorithm.at(0);
  const combinations = Object.values(HASHES);
  if (oid === RSA || oid === RSA_PSS || combinations.some(({ rsa }) => rsa === oid)) return 'rsa';
  if (oid === EC || combinations.some(({ ecdsa }) => ecdsa === oid)) return 'ecdsa';
  throw unsupported('signature algorithm', oid);
}

function pssScheme(parameters: Element): SignatureScheme {
  const hashField = parameters.tagged(0)?.at(0);
  const maskField = parameters.tagged(1)?.at(0).at(1);
  const hash = hashField ? hashOf(hashField) : 'sha1';
  if (hash !== (maskField ? hashOf(maskField) : 'sha1')) {
    throw new CryptoError('unsupported', 'RSA-PSS with two different hashes is not supported');
  }
  return { keyType: 'rsa', hash, saltLength: parameters.tagged(2)?.at(0).count ?? 20 };
}

/** The scheme that an AlgorithmIdentifier names. CMS gives the hash apart, as `hash`. */
export function schemeOf(algorithm: Element, hash?: HashName): SignatureScheme {
  if (algorithm.at(0).oid === RSA_PSS) return pssScheme(algorithm.at(1));
  return { keyType: keyTypeOf(algorithm), hash: hash ?? hashOf(algorithm) };
}

/** The AlgorithmIdentifier of a hash. */
export function encodeHash(hash: HashName): Uint8Array {
  return der.sequence(der.oid(HASHES[hash].plain));
}

/** The AlgorithmIdentifier of a scheme that we sign with. */
export function encodeScheme(keyType: KeyType, hash: HashName): Uint8Array {
  return keyType === 'rsa' ? der.sequence(der.oid(RSA), der.null()) : der.sequence(der.oid(HASHES[hash].ecdsa));
}
