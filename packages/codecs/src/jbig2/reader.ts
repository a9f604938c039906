import { CodecError } from '../codec-error';

/** The error for data that breaks the standard. */
export function damaged(problem: string): CodecError {
  return new CodecError('damaged', `JBIG2: ${problem}`);
}

/** How many bits it takes to number `count` things. */
export function bitsFor(count: number): number {
  return count > 1 ? 32 - Math.clz32(count - 1) : 0;
}

/** Reads big-endian fields of any number of bits. */
export class Reader {
  private position = 0;

  /** `isCutOff` says that there should have been more bytes. */
  constructor(
    private readonly bytes: Uint8Array,
    readonly isCutOff = false,
  ) {}

  get bitsLeft(): number {
    return this.bytes.length * 8 - this.position;
  }

  bit(): number {
    const at = this.position++;
    if (at >= this.bytes.length * 8) throw damaged('a segment ends too early');
    return (this.bytes[at >>> 3] >> (~at & 7)) & 1;
  }

  flag(): boolean {
    return this.bit() === 1;
  }

  bits(count: number): number {
    let value = 0;
    for (let i = 0; i < count; i++) value = value * 2 + this.bit();
    return value;
  }

  signed(count: number): number {
    return (this.bits(count) << (32 - count)) >> (32 - count);
  }

  skip(count: number): void {
    this.position += count;
  }

  align(): void {
    this.position += -this.position & 7;
  }

  /** The bytes from the next byte boundary on, which stay unread. */
  rest(): Uint8Array {
    this.align();
    return this.bytes.subarray(this.position / 8);
  }

  /** Reads `count` bytes from the next byte boundary on, or as many as there are. */
  take(count: number): Uint8Array {
    if (count < 0) throw damaged('a length is negative');
    const bytes = this.rest().subarray(0, count);
    this.skip(bytes.length * 8);
    return bytes;
  }
}
