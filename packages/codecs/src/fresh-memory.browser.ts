/** New memory for a result that the caller will keep. All of it must be written, since Node does not clear it. */
export const allocateUnfilled = (size: number): Uint8Array => new Uint8Array(size);
