/** A growing buffer. */
export class ByteWriter {
  length = 0;
  private buffer: Uint8Array;

  constructor(capacity = 64) {
    this.buffer = new Uint8Array(capacity);
  }

  /** The buffer, with room for `count` more bytes. The caller fills them and advances `length`. */
  room(count: number): Uint8Array {
    if (this.length + count > this.buffer.length) {
      const larger = new Uint8Array(Math.max(this.length + count, this.buffer.length * 4));
      larger.set(this.buffer);
      this.buffer = larger;
    }
    return this.buffer;
  }

  byte(value: number): void {
    this.room(1)[this.length++] = value;
  }

  /** One byte for each character. */
  text(characters: string): void {
    const buffer = this.room(characters.length);
    let at = this.length;
    for (let i = 0; i < characters.length; i++) buffer[at++] = characters.charCodeAt(i);
    this.length = at;
  }

  bytes(bytes: Uint8Array): void {
    this.room(bytes.length).set(bytes, this.length);
    this.length += bytes.length;
  }

  /** A whole number that is not negative, in decimal. */
  integer(value: number): void {
    let width = 1;
    for (let bound = 10; value >= bound; bound *= 10) width++;
    this.digits(value, width);
  }

  /** Like `integer`, with zeros in front up to `width`. */
  digits(value: number, width: number): void {
    const buffer = this.room(width);
    const start = this.length;
    let at = start + width;
    this.length = at;
    let large = value;
    for (; large > 0x7fffffff; large = Math.floor(large / 10)) buffer[--at] = 0x30 + (large % 10);
    for (let rest = large | 0; at > start; ) {
      const tens = (rest / 10) | 0;
      buffer[--at] = 0x30 + rest - tens * 10;
      rest = tens;
    }
  }

  /** What has been written; valid until the writer is used again. */
  view(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  /** A copy of what has been written, after which the writer is empty. */
  take(): Uint8Array {
    const bytes = this.buffer.slice(0, this.length);
    this.length = 0;
    return bytes;
  }
}
