// The ciphers of old PFX files. OpenSSL 3, and so Node, no longer offers RC2.
import forge from 'node-forge';
import { latin1, latin1Bytes } from '../../bytes';

const bufferOf = (bytes: Uint8Array) => forge.util.createBuffer(latin1(bytes));

/** RC2 in CBC mode, with the padding removed. */
export function decryptRc2(key: Uint8Array, iv: Uint8Array, data: Uint8Array): Uint8Array {
  const cipher = forge.rc2.createDecryptionCipher(latin1(key), key.length * 8);
  cipher.start(latin1(iv));
  cipher.update(bufferOf(data));
  cipher.finish();
  return latin1Bytes(cipher.output.getBytes());
}

/** Triple DES in CBC mode, with the padding removed. Of two keys, the first is also the third. */
export function decryptTripleDes(key: Uint8Array, iv: Uint8Array, data: Uint8Array): Uint8Array {
  const cipher = forge.cipher.createDecipher('3DES-CBC', latin1(key).repeat(2).slice(0, 24));
  cipher.start({ iv: latin1(iv) });
  cipher.update(bufferOf(data));
  cipher.finish();
  return latin1Bytes(cipher.output.getBytes());
}
