// MD5, by RFC 1321.
import { blockHash } from './block-hash';

const INITIAL = Int32Array.of(0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476);
const SINES = Int32Array.from({ length: 64 }, (_, i) => Math.floor(Math.abs(Math.sin(i + 1)) * 2 ** 32));
const words = new Int32Array(16);
const running = new Int32Array(4);

/** One of the 64 operations. `sum` is the register to replace plus the round's function of the other three. */
function step(sum: number, next: number, index: number, word: number, shift: number): number {
  const value = (sum + SINES[index] + words[word & 15]) | 0;
  return (next + ((value << shift) | (value >>> (32 - shift)))) | 0;
}

function compress(state: Int32Array, bytes: Uint8Array, offset: number): void {
  for (let i = 0, p = offset; i < 16; i++, p += 4) {
    words[i] = bytes[p] | (bytes[p + 1] << 8) | (bytes[p + 2] << 16) | (bytes[p + 3] << 24);
  }
  let a = state[0];
  let b = state[1];
  let c = state[2];
  let d = state[3];
  for (let i = 0; i < 16; i += 4) {
    a = step((a + (d ^ (b & (c ^ d)))) | 0, b, i, i, 7);
    d = step((d + (c ^ (a & (b ^ c)))) | 0, a, i + 1, i + 1, 12);
    c = step((c + (b ^ (d & (a ^ b)))) | 0, d, i + 2, i + 2, 17);
    b = step((b + (a ^ (c & (d ^ a)))) | 0, c, i + 3, i + 3, 22);
  }
  for (let i = 16; i < 32; i += 4) {
    a = step((a + (c ^ (d & (b ^ c)))) | 0, b, i, 5 * i + 1, 5);
    d = step((d + (b ^ (c & (a ^ b)))) | 0, a, i + 1, 5 * i + 6, 9);
    c = step((c + (a ^ (b & (d ^ a)))) | 0, d, i + 2, 5 * i + 11, 14);
    b = step((b + (d ^ (a & (c ^ d)))) | 0, c, i + 3, 5 * i, 20);
  }
  for (let i = 32; i < 48; i += 4) {
    a = step((a + (b ^ c ^ d)) | 0, b, i, 3 * i + 5, 4);
    d = step((d + (a ^ b ^ c)) | 0, a, i + 1, 3 * i + 8, 11);
    c = step((c + (d ^ a ^ b)) | 0, d, i + 2, 3 * i + 11, 16);
    b = step((b + (c ^ d ^ a)) | 0, c, i + 3, 3 * i + 14, 23);
  }
  for (let i = 48; i < 64; i += 4) {
    a = step((a + (c ^ (b | ~d))) | 0, b, i, 7 * i, 6);
    d = step((d + (b ^ (a | ~c))) | 0, a, i + 1, 7 * i + 7, 10);
    c = step((c + (a ^ (d | ~b))) | 0, d, i + 2, 7 * i + 14, 15);
    b = step((b + (d ^ (c | ~a))) | 0, c, i + 3, 7 * i + 5, 21);
  }
  state[0] += a;
  state[1] += b;
  state[2] += c;
  state[3] += d;
}

/** The 16-byte MD5 digest of `data`. */
export function md5(data: Uint8Array): Uint8Array {
  running.set(INITIAL);
  return blockHash(data, running, compress, true);
}
