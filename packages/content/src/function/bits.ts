/** The unsigned number in the `count` bits (up to 32) that start `position` bits into `bytes`. Past the end are zeros. */
export function readBits(bytes: Uint8Array, position: number, count: number): number {
  let at = Math.floor(position / 8);
  let read = 8 - (position % 8);
  let value = (bytes[at] ?? 0) & ((1 << read) - 1);
  for (; read < count; read += 8) value = value * 256 + (bytes[++at] ?? 0);
  return Math.floor(value / (1 << (read - count)));
}
