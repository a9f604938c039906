// Reads the hint tables of a linearized file (ISO 32000-2, F.4), as far as they say where things lie.
import { PdfError } from '../../pdf-error';

class BitReader {
  private position: number;

  constructor(
    private readonly data: Uint8Array,
    start: number,
  ) {
    this.position = start * 8;
  }

  /** @throws PdfError `damaged` past the end */
  read(width: number): number {
    if (width > 32) throw new PdfError('damaged', `A hint table has a field of ${width} bits`);
    if (!(this.position >= 0 && this.position + width <= this.data.length * 8)) {
      throw new PdfError('damaged', 'A hint table is cut short');
    }
    let value = 0;
    for (const end = this.position + width; this.position < end; this.position++) {
      value = value * 2 + ((this.data[this.position >> 3] >> (7 - (this.position & 7))) & 1);
    }
    return value;
  }

  fields(...widths: number[]): number[] {
    return widths.map((width) => this.read(width));
  }

  /** One item of every entry, each counted from `least`. The next item starts at a whole byte. */
  column(count: number, width: number, least = 0): number[] {
    const values = Array.from({ length: count }, () => least + this.read(width));
    this.position += -this.position & 7;
    return values;
  }
}

/** Tables F.3 and F.4. */
export function readPageHints(data: Uint8Array, pageCount: number) {
  const reader = new BitReader(data, 0);
  const [leastObjects, firstOffset, objectBits, leastLength, lengthBits] = reader.fields(32, 32, 16, 32, 16);
  const [, , , , sharedCountBits] = reader.fields(32, 16, 32, 16, 16, 16, 16, 16);
  const objectCounts = reader.column(pageCount, objectBits, leastObjects);
  const lengths = reader.column(pageCount, lengthBits, leastLength);
  return { firstOffset, objectCounts, lengths, sharedCounts: reader.column(pageCount, sharedCountBits) };
}

/** Tables F.5 and F.6. A file of `objectCount` objects cannot have more groups than that. */
export function readSharedHints(data: Uint8Array, start: number, objectCount: number) {
  const reader = new BitReader(data, start);
  const [firstObject, firstOffset, firstPageGroups, groups] = reader.fields(32, 32, 32, 32);
  const [countBits, leastLength, lengthBits] = reader.fields(16, 32, 16);
  if (groups > objectCount) throw new PdfError('damaged', `The hints list ${groups} groups of shared objects`);
  const lengths = reader.column(groups, lengthBits, leastLength);
  for (const hasDigest of reader.column(groups, 1)) if (hasDigest) reader.fields(32, 32, 32, 32);
  return { firstObject, firstOffset, firstPageGroups, lengths, objectCounts: reader.column(groups, countBits, 1) };
}

/** Table F.9. */
export function readGenericHints(data: Uint8Array, start: number) {
  const [firstObject, firstOffset] = new BitReader(data, start).fields(32, 32, 32, 32);
  return { firstObject, firstOffset };
}
