/** The largest block whose release still raises glibc's thresholds. */
const PRIMER_BYTES = 2 ** 25 - 2 ** 16;
/** Pictures are primed for once this many bytes of them have been made: a single page gains nothing. */
const PRIME_AFTER_BYTES = 12_000_000;

let bytesMade = 0;

/**
 * New memory for a picture that the caller will keep. It is not cleared: all of it must be written.
 *
 * Faulting in a page's worth of fresh memory costs more than drawing the page. The garbage collector frees pictures
 * about 32 MB at a time, and glibc hands free memory back to the system when there is more than twice the largest
 * block that it has seen freed, so every picture would be faulted in anew (see M_MMAP_THRESHOLD in mallopt(3)). One
 * large block that is never touched, and dropped at once, makes it reuse them. Other allocators are not affected.
 */
export function allocatePicture(size: number): Uint8Array {
  if (bytesMade < PRIME_AFTER_BYTES) {
    bytesMade += size;
    if (bytesMade >= PRIME_AFTER_BYTES) new ArrayBuffer(PRIMER_BYTES);
  }
  return new Uint8Array(Buffer.allocUnsafeSlow(size).buffer, 0, size);
}
