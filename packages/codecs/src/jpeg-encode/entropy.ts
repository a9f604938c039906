// Huffman coding of sequential blocks: ITU-T T.81, annex C and F.1.2.

const LONGEST_CODE = 16;
const END_OF_BLOCK = 0x00;
const SIXTEEN_ZEROS = 0xf0;
/** 64 codes of 16 bits with 11 more each, and every byte stuffed. */
const MOST_BLOCK_BYTES = 432;

/** For each symbol of a table as DHT holds it: its code, shifted left by 5, and the code's length. */
export function codesOf(table: Uint8Array): Int32Array {
  const codes = new Int32Array(256);
  for (let length = 1, code = 0, at = LONGEST_CODE; length <= LONGEST_CODE; length++, code <<= 1) {
    for (let left = table[length - 1]; left > 0; left--) codes[table[at++]] = (code++ << 5) | length;
  }
  return codes;
}

/** What coding one component needs and remembers. */
export interface ComponentCoder {
  readonly dcCodes: Int32Array;
  readonly acCodes: Int32Array;
  lastDc: number;
}

/** Gathers the bytes of a scan. */
export class ScanWriter {
  private bytes = new Uint8Array(1 << 16);
  private length = 0;
  private bits = 0;
  private bitCount = 0;

  /** `coefficients` are in zigzag order, and all after the index `last` count as 0. */
  addBlock(coder: ComponentCoder, coefficients: Int32Array, last: number): void {
    if (this.length + MOST_BLOCK_BYTES > this.bytes.length) this.grow();
    this.addValue(coder.dcCodes, 0, coefficients[0] - coder.lastDc);
    coder.lastDc = coefficients[0];
    for (let k = 1; k <= last; k++) {
      let zeros = 0;
      for (; coefficients[k] === 0; k++) zeros++;
      for (; zeros >= 16; zeros -= 16) this.addCode(coder.acCodes[SIXTEEN_ZEROS]);
      this.addValue(coder.acCodes, zeros, coefficients[k]);
    }
    if (last < 63) this.addCode(coder.acCodes[END_OF_BLOCK]);
  }

  /** The bytes, of which the last is filled up with ones. */
  finish(): Uint8Array {
    this.addBits(0x7f, 7);
    return this.bytes.subarray(0, this.length);
  }

  private addValue(codes: Int32Array, zeros: number, value: number): void {
    const size = 32 - Math.clz32(Math.abs(value));
    this.addCode(codes[(zeros << 4) | size]);
    this.addBits((value + (value >> 31)) & ((1 << size) - 1), size);
  }

  private addCode(code: number): void {
    this.addBits(code >> 5, code & 31);
  }

  private addBits(value: number, count: number): void {
    this.bits = ((this.bits & 0xff) << count) | value;
    for (this.bitCount += count; this.bitCount >= 8; ) {
      this.bitCount -= 8;
      const byte = (this.bits >> this.bitCount) & 0xff;
      this.bytes[this.length++] = byte;
      if (byte === 0xff) this.bytes[this.length++] = 0;
    }
  }

  private grow(): void {
    const larger = new Uint8Array(2 * this.bytes.length);
    larger.set(this.bytes);
    this.bytes = larger;
  }
}
