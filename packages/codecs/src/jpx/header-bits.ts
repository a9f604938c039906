// The bits of packet headers, and the tag trees that they code (T.800 B.10.1 and B.10.2).
import type { Span } from './codestream';
import { damaged } from './faults';

/** A run of packets or of packet headers. */
export interface Part extends Span {
  bytes: Uint8Array;
}

/** Reads bits or bytes from the parts of a tile, one after another. No packet straddles two parts. */
export class PacketSource {
  private bytes: Uint8Array = new Uint8Array();
  private at = 0;
  private end = 0;
  private nextPart = 0;
  private byte = 0;
  private bitsLeft = 0;

  constructor(private readonly parts: Part[]) {}

  /** Moves on to the next part, if this one is used up. */
  startPacket(): void {
    while (this.at === this.end && this.nextPart < this.parts.length) {
      ({ bytes: this.bytes, start: this.at, end: this.end } = this.parts[this.nextPart++]);
    }
  }

  /** Steps over bytes, and returns where they start. */
  skip(length: number): number {
    if (length > this.end - this.at) throw damaged('the data is cut off');
    this.at += length;
    return this.at - length;
  }

  /** Steps over a marker and its segment, if that marker is next. */
  skipMarker(code: number, length: number): void {
    if (this.at < this.end && this.bytes[this.at] === 0xff && this.bytes[this.at + 1] === code) this.skip(length);
  }

  bit(): number {
    if (this.bitsLeft === 0) {
      this.bitsLeft = this.byte === 0xff ? 7 : 8;
      this.byte = this.bytes[this.skip(1)];
    }
    return (this.byte >> --this.bitsLeft) & 1;
  }

  bits(count: number): number {
    let value = 0;
    for (let i = 0; i < count; i++) value = value * 2 + this.bit();
    return value;
  }

  /** Drops the bits that pad a header, which cannot end in 0xFF. */
  endHeader(): void {
    if (this.byte === 0xff) this.skip(1);
    this.byte = 0;
    this.bitsLeft = 0;
  }
}

/** A grid of numbers, each coded as its excess over the least of the square of 4, 16, 64… cells that holds it. */
export class TagTree {
  /** From the root down, each node as twice its lower bound, plus 1 once that is its value. */
  private readonly nodes: Int32Array;
  private readonly height: number;

  constructor(
    private readonly columns: number,
    private readonly rows: number,
  ) {
    this.height = 32 - Math.clz32(Math.max(columns, rows) - 1);
    let size = 0;
    for (let level = this.height; level >= 0; level--) size += this.levelSize(level);
    this.nodes = new Int32Array(size);
  }

  /** Reads until the cell's value is known or is not below `limit`. Returns it, or at least `limit`. */
  read(source: PacketSource, column: number, row: number, limit: number): number {
    let bound = 0;
    let levelStart = 0;
    for (let level = this.height; level >= 0 && bound < limit; level--) {
      const node = levelStart + (row >> level) * (((this.columns - 1) >> level) + 1) + (column >> level);
      let known = this.nodes[node] & 1;
      bound = Math.max(bound, this.nodes[node] >> 1);
      while (!known && bound < limit) {
        known = source.bit();
        bound += 1 - known;
      }
      this.nodes[node] = 2 * bound + known;
      levelStart += this.levelSize(level);
    }
    return bound;
  }

  private levelSize(level: number): number {
    return (((this.columns - 1) >> level) + 1) * (((this.rows - 1) >> level) + 1);
  }
}
