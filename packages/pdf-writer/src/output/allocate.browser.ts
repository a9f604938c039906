/** An array that the caller fills completely. */
export function allocateUnfilled(length: number): Uint8Array {
  return new Uint8Array(length);
}
