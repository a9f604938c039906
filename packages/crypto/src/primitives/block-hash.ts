/** Mixes the 64 bytes at `offset` into `state`. */
type Compress = (state: Int32Array, bytes: Uint8Array, offset: number) => void;

const tail = new Uint8Array(128);
const tailView = new DataView(tail.buffer);

/**
 * The frame that MD5 and SHA-1 share: whole 64-byte blocks are read in place, and the rest is followed by a 1 bit,
 * zeros and the length in bits. `state` holds the initial words, and is used up.
 */
export function blockHash(data: Uint8Array, state: Int32Array, compress: Compress, littleEndian: boolean): Uint8Array {
  const rest = data.length % 64;
  const whole = data.length - rest;
  for (let offset = 0; offset < whole; offset += 64) compress(state, data, offset);

  const end = rest < 56 ? 64 : 128;
  for (let i = 0; i < rest; i++) tail[i] = data[whole + i];
  tail[rest] = 0x80;
  tail.fill(0, rest + 1, end);
  tailView.setUint32(end - (littleEndian ? 8 : 4), data.length << 3, littleEndian);
  tailView.setUint32(end - (littleEndian ? 4 : 8), Math.floor(data.length / 2 ** 29), littleEndian);
  for (let offset = 0; offset < end; offset += 64) compress(state, tail, offset);

  const digest = new Uint8Array(state.length * 4);
  const flip = littleEndian ? 0 : 3;
  for (let i = 0; i < digest.length; i++) digest[i ^ flip] = state[i >> 2] >>> ((i & 3) * 8);
  return digest;
}
