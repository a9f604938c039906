import { CryptoError } from '../error';
import { md5 } from '../primitives/md5';
import { aesDecryptor, encryptAes, randomBytes } from '../primitives/provider.platform';
import { rc4 } from '../primitives/rc4';
import type { RandomSource } from './parameters';

/** A crypt filter's method: Identity, V2, AESV2 or AESV3. */
export type CipherMethod = 'none' | 'rc4' | 'aes128' | 'aes256';

const BLOCK = 16;
const AES_SALT = Uint8Array.of(0x73, 0x41, 0x6c, 0x54);

interface ObjectCipher {
  method: CipherMethod;
  objectNumber: number;
  generation: number;
  key: Uint8Array;
  decryptAes?: (ivAndBlocks: Uint8Array) => Uint8Array;
}

/** Some producers leave the padding out, so bytes that are not padding stay. */
function withoutPadding(plain: Uint8Array): Uint8Array {
  const count = plain[plain.length - 1];
  if (count > BLOCK) return plain;
  for (let i = plain.length - count; i < plain.length; i++) if (plain[i] !== count) return plain;
  return plain.subarray(0, plain.length - count);
}

/** Encrypts and decrypts the strings and streams of one file (ISO 32000-2, 7.6.3, algorithms 1 and 1.A). */
export class FileKey {
  readonly #key: Uint8Array;
  /** The strings of an object come one after another, so the last object's cipher is kept. */
  #last: ObjectCipher | undefined;

  /** `bytes` is the file encryption key itself. `authenticate` and `createSecurity` derive it from a password. */
  constructor(bytes: Uint8Array) {
    this.#key = new Uint8Array(bytes);
  }

  /**
   * The plain bytes of a string or stream. With `'none'` that is `data` itself, which is never changed.
   * AES data that is too short to hold a block is empty, and a ragged last block is dropped.
   */
  decrypt(method: CipherMethod, objectNumber: number, generation: number, data: Uint8Array): Uint8Array {
    if (method === 'none') return data;
    const cipher = this.#cipherFor(method, objectNumber, generation);
    if (method === 'rc4') return rc4(cipher.key, data);
    if (data.length < 2 * BLOCK) return new Uint8Array(0);
    const ragged = data.length % BLOCK;
    cipher.decryptAes ??= aesDecryptor(cipher.key);
    return withoutPadding(cipher.decryptAes(ragged ? data.subarray(0, data.length - ragged) : data));
  }

  /** The bytes to store for a string or stream. `random` gives AES its initialization vector. */
  encrypt(
    method: CipherMethod,
    objectNumber: number,
    generation: number,
    data: Uint8Array,
    random: RandomSource = randomBytes,
  ): Uint8Array {
    if (method === 'none') return data;
    const { key } = this.#cipherFor(method, objectNumber, generation);
    if (method === 'rc4') return rc4(key, data);
    const padding = BLOCK - (data.length % BLOCK);
    const output = new Uint8Array(BLOCK + data.length + padding);
    const iv = random(BLOCK);
    output.set(iv);
    output.set(data, BLOCK);
    output.fill(padding, BLOCK + data.length);
    output.set(encryptAes(key, iv, output.subarray(BLOCK)), BLOCK);
    return output;
  }

  #cipherFor(method: CipherMethod, objectNumber: number, generation: number): ObjectCipher {
    const last = this.#last;
    if (last?.method === method) {
      if (method === 'aes256' || (last.objectNumber === objectNumber && last.generation === generation)) return last;
    }
    this.#last = { method, objectNumber, generation, key: this.#objectKey(method, objectNumber, generation) };
    return this.#last;
  }

  #objectKey(method: CipherMethod, objectNumber: number, generation: number): Uint8Array {
    const size = this.#key.length;
    // A 256-bit key is used as it is, also where the crypt filter is wrongly labelled AESV2.
    if (size === 32 && method !== 'rc4') return this.#key;
    if (method === 'aes256') throw new CryptoError('malformed', `AES-256 cannot use a key of ${size * 8} bits`);
    const seed = new Uint8Array(size + (method === 'aes128' ? 9 : 5));
    seed.set(this.#key);
    seed[size] = objectNumber;
    seed[size + 1] = objectNumber >> 8;
    seed[size + 2] = objectNumber >> 16;
    seed[size + 3] = generation;
    seed[size + 4] = generation >> 8;
    if (method === 'aes128') seed.set(AES_SALT, size + 5);
    const digest = md5(seed);
    return method === 'rc4' && size < 11 ? digest.slice(0, size + 5) : digest;
  }
}
