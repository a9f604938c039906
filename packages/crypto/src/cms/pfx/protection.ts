// The password-based encryption and integrity check of PFX files (RFC 7292, 5.1 and appendix C; RFC 8018, 6.2).
import { equalBytes, joinBytes } from '../../bytes';
import { CryptoError } from '../../error';
import { aesDecryptor } from '../../primitives/provider.platform';
import { rc4 } from '../../primitives/rc4';
import type { Element } from '../asn1/element';
import { hashOf, unsupported } from '../keys/algorithms';
import { hmac, oldCiphers } from '../keys/engine.platform';
import { type PfxPassword, Purpose, pbkdf2Key, pkcs12Key } from './key-derivation';

interface Cipher {
  keyLength: number;
  blockLength: number;
  decrypt(key: Uint8Array, iv: Uint8Array, data: Uint8Array): Uint8Array;
}

// The padding of AES stays: the plain text is one ASN.1 value, which knows where it ends.
const aes = (keyLength: number): Cipher => ({
  keyLength,
  blockLength: 16,
  decrypt: (key, iv, data) => aesDecryptor(key)(joinBytes([iv, data])),
});
const old = (name: 'decryptRc2' | 'decryptTripleDes', keyLength: number): Cipher => ({
  keyLength,
  blockLength: 8,
  decrypt: (key, iv, data) => oldCiphers()[name](key, iv, data),
});
const stream = (keyLength: number): Cipher => ({
  keyLength,
  blockLength: 1,
  decrypt: (key, _, data) => rc4(key, data),
});

const PBES2 = '1.2.840.113549.1.5.13';
const PBES2_CIPHERS = new Map([
  ['2.16.840.1.101.3.4.1.2', aes(16)],
  ['2.16.840.1.101.3.4.1.22', aes(24)],
  ['2.16.840.1.101.3.4.1.42', aes(32)],
  ['1.2.840.113549.3.7', old('decryptTripleDes', 24)],
]);
const PKCS12_CIPHERS = new Map([
  ['1.2.840.113549.1.12.1.1', stream(16)],
  ['1.2.840.113549.1.12.1.2', stream(5)],
  ['1.2.840.113549.1.12.1.3', old('decryptTripleDes', 24)],
  ['1.2.840.113549.1.12.1.4', old('decryptTripleDes', 16)],
  ['1.2.840.113549.1.12.1.5', old('decryptRc2', 16)],
  ['1.2.840.113549.1.12.1.6', old('decryptRc2', 5)],
]);

function cipherOf(algorithm: Element, ciphers: Map<string, Cipher>): Cipher {
  const cipher = ciphers.get(algorithm.at(0).oid);
  if (!cipher) throw unsupported('cipher', algorithm.at(0).oid);
  return cipher;
}

function keyedCipher(algorithm: Element, password: PfxPassword): [cipher: Cipher, key: Uint8Array, iv: Uint8Array] {
  const parameters = algorithm.at(1);
  if (algorithm.at(0).oid === PBES2) {
    const cipher = cipherOf(parameters.at(1), PBES2_CIPHERS);
    return [cipher, pbkdf2Key(parameters.at(0), password, cipher.keyLength), parameters.at(1).at(1).bytes];
  }
  const cipher = cipherOf(algorithm, PKCS12_CIPHERS);
  const derivation = { hash: 'sha1', password, salt: parameters.at(0), rounds: parameters.at(1) } as const;
  const key = pkcs12Key(derivation, Purpose.key, cipher.keyLength);
  return [cipher, key, pkcs12Key(derivation, Purpose.iv, cipher.blockLength)];
}

/** Decrypts `data` by the scheme that `algorithm` describes. */
export function decryptWithPassword(algorithm: Element, password: PfxPassword, data: Uint8Array): Uint8Array {
  const [cipher, key, iv] = keyedCipher(algorithm, password);
  if (iv.length !== cipher.blockLength || data.length === 0 || data.length % cipher.blockLength !== 0) {
    throw new CryptoError('malformed', 'The encrypted part of the PFX file is not whole blocks');
  }
  return cipher.decrypt(key, iv, data);
}

/** Whether a MacData is that of `content` under this password. */
export function macMatches(macData: Element, password: PfxPassword, content: Uint8Array): boolean {
  const hash = hashOf(macData.at(0).at(0));
  const key = pkcs12Key({ hash, password, salt: macData.at(1), rounds: macData.children.at(2) }, Purpose.mac);
  return equalBytes(hmac(hash, key, content), macData.at(0).at(1).bytes);
}
