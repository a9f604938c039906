import { PdfError } from '@platen/pdf-parser';

const HEADER_SIZE = 128;
const TAG_ENTRY_SIZE = 12;

/** The error for a profile that cannot be used. */
export function badProfile(reason: string): PdfError {
  return new PdfError('damaged', `An ICC profile cannot be used: ${reason}`);
}

/** The entry that stands for 1 in a table whose entries have one or two bytes. */
export const fullEntry = (entrySize: number): number => (entrySize === 1 ? 255 : 65535);

/** The big-endian fields and the tag table of an ICC profile (ICC.1 clause 7). Every read is checked. */
export class ProfileData {
  private readonly view: DataView;

  constructor(readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    if (this.signature(36) !== 'acsp') throw badProfile('it has no ICC signature');
  }

  /** Returns `at`, once it is sure that `length` bytes start there. */
  require(at: number, length: number): number {
    if (!(at + length <= this.bytes.length)) throw badProfile('it is cut off');
    return at;
  }

  uint8(at: number): number {
    return this.bytes[this.require(at, 1)];
  }

  uint16(at: number): number {
    return this.view.getUint16(this.require(at, 2));
  }

  uint32(at: number): number {
    return this.view.getUint32(this.require(at, 4));
  }

  /** Consecutive s15Fixed16 numbers. */
  fixed(at: number, count: number): number[] {
    this.require(at, 4 * count);
    return Array.from({ length: count }, (_, i) => this.view.getInt32(at + 4 * i) / 65536);
  }

  signature(at: number): string {
    return String.fromCharCode(this.uint8(at), this.uint8(at + 1), this.uint8(at + 2), this.uint8(at + 3));
  }

  /** A reader of `count` unsigned entries, each of one or two bytes. They stay integers, which no call has to box. */
  table(at: number, count: number, entrySize: number): (index: number) => number {
    const { bytes } = this;
    this.require(at, count * entrySize);
    if (entrySize === 1) return (index) => bytes[at + index];
    return (index) => (bytes[at + 2 * index] << 8) | bytes[at + 2 * index + 1];
  }

  /** Where the data of a tag starts, if the profile has it. */
  findTag(name: string): number | undefined {
    const end = Math.min(HEADER_SIZE + 4 + this.uint32(HEADER_SIZE) * TAG_ENTRY_SIZE, this.bytes.length);
    for (let at = HEADER_SIZE + 4; at < end; at += TAG_ENTRY_SIZE) {
      if (this.bytes[at] === name.charCodeAt(0) && this.signature(at) === name) return this.uint32(at + 4);
    }
    return undefined;
  }

  /** Where the data of a required tag starts. */
  tag(name: string): number {
    const at = this.findTag(name);
    if (at === undefined) throw badProfile(`it has no ${name} tag`);
    return at;
  }
}
