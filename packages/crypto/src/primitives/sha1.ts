// SHA-1, by FIPS 180-4, 6.1.
import { blockHash } from './block-hash';

const INITIAL = Int32Array.of(0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0);
const schedule = new Int32Array(80);

function expand(bytes: Uint8Array, offset: number): void {
  const w = schedule;
  for (let t = 0, p = offset; t < 16; t++, p += 4) {
    w[t] = (bytes[p] << 24) | (bytes[p + 1] << 16) | (bytes[p + 2] << 8) | bytes[p + 3];
  }
  for (let t = 16; t < 80; t++) {
    const mixed = w[t - 3] ^ w[t - 8] ^ w[t - 14] ^ w[t - 16];
    w[t] = (mixed << 1) | (mixed >>> 31);
  }
}

function compress(state: Int32Array, bytes: Uint8Array, offset: number): void {
  expand(bytes, offset);
  let a = state[0];
  let b = state[1];
  let c = state[2];
  let d = state[3];
  let e = state[4];
  for (let t = 0; t < 80; t++) {
    let sum: number;
    if (t < 20) sum = ((d ^ (b & (c ^ d))) + 0x5a827999) | 0;
    else if (t < 40) sum = ((b ^ c ^ d) + 0x6ed9eba1) | 0;
    else if (t < 60) sum = (((b & c) | (d & (b | c))) + (0x8f1bbcdc | 0)) | 0;
    else sum = ((b ^ c ^ d) + (0xca62c1d6 | 0)) | 0;
    sum = (sum + ((a << 5) | (a >>> 27)) + e + schedule[t]) | 0;
    e = d;
    d = c;
    c = (b << 30) | (b >>> 2);
    b = a;
    a = sum;
  }
  state[0] += a;
  state[1] += b;
  state[2] += c;
  state[3] += d;
  state[4] += e;
}

/** The 20-byte SHA-1 digest of `data`. */
export function sha1(data: Uint8Array): Uint8Array {
  return blockHash(data, INITIAL.slice(), compress, false);
}
