// AES, SHA-2 and random bytes in browsers, where Web Crypto's ciphers and hashes are asynchronous.
import { cbc } from '@noble/ciphers/aes.js';
import { sha256, sha384, sha512 } from '@noble/hashes/sha2.js';

const MOST_RANDOM_BYTES_PER_CALL = 65536;

/** `length` bytes from the platform's secure random source. */
export function randomBytes(length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  for (let offset = 0; offset < length; offset += MOST_RANDOM_BYTES_PER_CALL) {
    crypto.getRandomValues(bytes.subarray(offset, offset + MOST_RANDOM_BYTES_PER_CALL));
  }
  return bytes;
}

/** The SHA-256, SHA-384 or SHA-512 digest of `data`. */
export function sha2(bits: 256 | 384 | 512, data: Uint8Array): Uint8Array {
  return { 256: sha256, 384: sha384, 512: sha512 }[bits](data);
}

/** Encrypts whole blocks with AES in CBC mode, adding no padding. */
export function encryptAes(key: Uint8Array, iv: Uint8Array, blocks: Uint8Array): Uint8Array {
  return cbc(key, iv, { disablePadding: true }).encrypt(blocks);
}

/** A function that decrypts an IV followed by whole blocks in CBC mode, leaving any padding. */
export function aesDecryptor(key: Uint8Array): (ivAndBlocks: Uint8Array) => Uint8Array {
  return (data) => cbc(key, data.subarray(0, 16), { disablePadding: true }).decrypt(data.subarray(16));
}
