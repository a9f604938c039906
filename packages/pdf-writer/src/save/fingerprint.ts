import { md5 } from '@platen/crypto';

/** Of long data only the ends are read: Flate data ends in a checksum of the whole. */
const SAMPLE = 1024;

/**
 * Makes a file identifier (ISO 32000-2, 14.4) from what is written anew, so that it changes with the edits and yet
 * needs neither a clock nor a pass over the whole file. It tells files apart; it does not protect them.
 */
export class Fingerprint {
  private low = 0x811c9dc5 | 0;
  private high = 0x2545f491;

  add(bytes: Uint8Array): void {
    const head = Math.min(bytes.length, SAMPLE);
    this.mix(bytes, 0, head);
    this.mix(bytes, Math.max(head, bytes.length - SAMPLE), bytes.length);
  }

  /** Sixteen bytes that depend on all that was added, and on the file's `size`. */
  digest(size: number): Uint8Array {
    const summary = new DataView(new ArrayBuffer(16));
    summary.setInt32(0, this.low);
    summary.setInt32(4, this.high);
    summary.setFloat64(8, size);
    return md5(new Uint8Array(summary.buffer));
  }

  private mix(bytes: Uint8Array, start: number, end: number): void {
    let { low, high } = this;
    for (let i = start; i < end; i++) {
      low = Math.imul(low ^ bytes[i], 0x01000193);
      high = (((high << 5) | (high >>> 27)) + low) | 0;
    }
    this.low = low;
    this.high = high;
  }
}
