/** An array that the caller fills completely. Not clearing it first saves a pass over a whole file. */
export function allocateUnfilled(length: number): Uint8Array {
  const { buffer, byteOffset } = Buffer.allocUnsafeSlow(length);
  return new Uint8Array(buffer, byteOffset, length);
}
