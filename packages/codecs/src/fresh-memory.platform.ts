// Faulting in fresh memory costs more than filling it: more than drawing a page, and several times a file's copy. The
// garbage collector frees arrays about 32 MB at a time, and glibc hands free memory back to the system when there is
// more than twice the largest block that it has seen freed, so in a long job every array would be faulted in anew (see
// M_MMAP_THRESHOLD in mallopt(3)). One large block that is never touched, and dropped at once, makes it reuse them.
// Other allocators are not affected.

/** The largest block whose release still raises glibc's thresholds. */
const PRIMER_BYTES = 2 ** 25 - 2 ** 16;
/** The allocator is primed once this many bytes have been taken: a single page or file gains nothing. */
const PRIME_AFTER_BYTES = 12_000_000;

let bytesTaken = 0;

/** Counts memory that is about to be taken by other means than `allocateUnfilled`. */
export function noteAllocation(size: number): void {
  if (bytesTaken >= PRIME_AFTER_BYTES) return;
  bytesTaken += size;
  if (bytesTaken >= PRIME_AFTER_BYTES) new ArrayBuffer(PRIMER_BYTES);
}

/** New memory for a result that the caller will keep. It is not cleared: all of it must be written. */
export function allocateUnfilled(size: number): Uint8Array {
  noteAllocation(size);
  return new Uint8Array(Buffer.allocUnsafeSlow(size).buffer, 0, size);
}
