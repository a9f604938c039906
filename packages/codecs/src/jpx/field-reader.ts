import { damaged } from './faults';

/** Reads the big-endian fields of a box or a marker segment. */
export class FieldReader {
  at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  get remaining(): number {
    return this.bytes.length - this.at;
  }

  /** An unsigned number of `size` bytes. */
  uint(size: number): number {
    const start = this.advance(size);
    let value = 0;
    for (let i = start; i < this.at; i++) value = value * 256 + this.bytes[i];
    return value;
  }

  /** A view of the next bytes. */
  take(size = this.remaining): Uint8Array {
    return this.bytes.subarray(this.advance(size), this.at);
  }

  private advance(size: number): number {
    if (size < 0 || size > this.remaining) throw damaged('a header is cut off');
    this.at += size;
    return this.at - size;
  }
}
