import { CryptoError } from '../error';

const state = new Uint8Array(256);

/** Encrypts or decrypts `data` with RC4, into a new array. */
export function rc4(key: Uint8Array, data: Uint8Array): Uint8Array {
  if (key.length === 0) throw new CryptoError('malformed', 'An RC4 key needs at least one byte');
  const s = state;
  for (let i = 0; i < 256; i++) s[i] = i;
  for (let i = 0, j = 0, k = 0; i < 256; i++) {
    const value = s[i];
    j = (j + value + key[k]) & 255;
    s[i] = s[j];
    s[j] = value;
    if (++k === key.length) k = 0;
  }
  const output = new Uint8Array(data.length);
  for (let n = 0, i = 0, j = 0; n < output.length; n++) {
    i = (i + 1) & 255;
    const a = s[i];
    j = (j + a) & 255;
    const b = s[j];
    s[i] = b;
    s[j] = a;
    output[n] = data[n] ^ s[(a + b) & 255];
  }
  return output;
}
