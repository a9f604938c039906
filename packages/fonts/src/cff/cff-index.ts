import { NO_BYTES, u8, u16 } from '../bytes';

/** An INDEX: a list of byte strings, read in place (Adobe Technical Note 5176, section 5). */
export class CffIndex {
  readonly count: number;
  /** Where the structure after this one starts. */
  readonly end: number;
  private readonly offsetSize: number;
  private readonly dataBase: number;

  /** @internal A `start` of 0 means that the font has no such INDEX. */
  constructor(
    /** @internal */ readonly bytes: Uint8Array,
    private readonly start: number,
  ) {
    this.offsetSize = u8(bytes, start + 2);
    const isSound = start > 0 && this.offsetSize >= 1 && this.offsetSize <= 4;
    this.count = isSound ? u16(bytes, start) : 0;
    this.dataBase = start + 2 + (this.count + 1) * this.offsetSize;
    this.end = this.count > 0 ? this.offset(this.count) : start + 2;
  }

  /** @internal Where item `index` starts in the font, which is where the one before it ends. */
  offset(index: number): number {
    const { bytes, offsetSize } = this;
    let offset = 0;
    for (let at = this.start + 3 + index * offsetSize, end = at + offsetSize; at < end; at++) {
      offset = offset * 256 + u8(bytes, at);
    }
    return Math.min(this.dataBase + offset, bytes.length);
  }

  /** A view of one item; empty if there is none. */
  item(index: number): Uint8Array {
    return index >= 0 && index < this.count
      ? this.bytes.subarray(this.offset(index), this.offset(index + 1))
      : NO_BYTES;
  }
}
