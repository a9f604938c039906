/** New memory for a picture that the caller will keep. */
export const allocatePicture = (size: number): Uint8Array => new Uint8Array(size);
