// AES, SHA-2 and random bytes in Node. `node:crypto` takes milliseconds to load, so files in RC4 never load it.
import { plainView } from '../bytes';

let loaded: typeof import('node:crypto') | undefined;

/** @internal */
export function nodeCrypto(): typeof import('node:crypto') {
  loaded ??= (process.getBuiltinModule?.('node:crypto') ?? require('node:crypto')) as typeof import('node:crypto');
  return loaded;
}

/** `length` bytes from the platform's secure random source. */
export function randomBytes(length: number): Uint8Array {
  return nodeCrypto().randomFillSync(new Uint8Array(length));
}

/** The SHA-256, SHA-384 or SHA-512 digest of `data`. */
export function sha2(bits: 256 | 384 | 512, data: Uint8Array): Uint8Array {
  return plainView(nodeCrypto().createHash(`sha${bits}`).update(data).digest());
}

/** Encrypts whole blocks with AES in CBC mode, adding no padding. */
export function encryptAes(key: Uint8Array, iv: Uint8Array, blocks: Uint8Array): Uint8Array {
  const cipher = nodeCrypto().createCipheriv(`aes-${key.length * 8}-cbc`, key, iv);
  return plainView(cipher.setAutoPadding(false).update(blocks));
}

/**
 * A function that decrypts an IV followed by whole blocks in CBC mode, leaving any padding.
 *
 * Making a decipher costs more than running it on a short string, so one serves all messages: in CBC a block
 * depends only on the one before, and so an IV fed in as a block sets the chain, at the price of 16 bytes to drop.
 */
export function aesDecryptor(key: Uint8Array): (ivAndBlocks: Uint8Array) => Uint8Array {
  const decipher = nodeCrypto().createDecipheriv(`aes-${key.length * 8}-cbc`, key, new Uint8Array(16));
  decipher.setAutoPadding(false);
  return (ivAndBlocks) => {
    const output = decipher.update(ivAndBlocks);
    return new Uint8Array(output.buffer, output.byteOffset + 16, output.length - 16);
  };
}
