// Hashing, key derivation, RSA and ECDSA in Node.
import { plainView } from '../../bytes';
import { callLibrary } from '../../error';
import { nodeCrypto } from '../../primitives/provider.platform';
import type { HashName, SignatureScheme } from './algorithms';

const bufferOf = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** The digest of the chunks, one after another. */
export function digest(hash: HashName, chunks: Iterable<Uint8Array>): Uint8Array {
  const hasher = nodeCrypto().createHash(hash);
  for (const chunk of chunks) hasher.update(chunk);
  return plainView(hasher.digest());
}

/** RFC 2104. */
export function hmac(hash: HashName, key: Uint8Array, data: Uint8Array): Uint8Array {
  return plainView(nodeCrypto().createHmac(hash, key).update(data).digest());
}

/** RFC 8018, 5.2. */
export function pbkdf2(
  hash: HashName,
  password: Uint8Array,
  salt: Uint8Array,
  rounds: number,
  length: number,
): Uint8Array {
  return plainView(nodeCrypto().pbkdf2Sync(password, salt, rounds, length, hash));
}

/** Signs with a PKCS #8 key: RSA by PKCS #1 v1.5, or ECDSA. */
export function sign(privateKey: Uint8Array, hash: HashName, message: Uint8Array): Uint8Array {
  const key = { key: bufferOf(privateKey), format: 'der', type: 'pkcs8' } as const;
  return plainView(callLibrary('The private key cannot be used', () => nodeCrypto().sign(hash, message, key)));
}

/** Checks a signature against a SubjectPublicKeyInfo. */
export function verify(
  publicKey: Uint8Array,
  { hash, saltLength }: SignatureScheme,
  message: Iterable<Uint8Array>,
  signature: Uint8Array,
): boolean {
  const { createVerify, constants } = nodeCrypto();
  const verifier = createVerify(hash);
  for (const chunk of message) verifier.update(chunk);
  const padding = saltLength === undefined ? undefined : constants.RSA_PKCS1_PSS_PADDING;
  const key = { key: bufferOf(publicKey), format: 'der', type: 'spki', padding, saltLength } as const;
  return callLibrary('The public key or the signature value is damaged', () => verifier.verify(key, signature));
}

/** Only old PFX files need these, and node-forge is large. */
export function oldCiphers(): typeof import('./old-ciphers') {
  return require('./old-ciphers') as typeof import('./old-ciphers');
}
