// The primary hint stream (ISO 32000-2, F.4).
import { Dict, Stream } from '@platen/pdf-parser';
import { ByteWriter } from '../syntax/byte-writer';
import type { Arrangement, Unit } from './arrangement';
import type { PageObjects } from './parts';

/** Writes numbers of any width, the highest bit first. */
class BitWriter extends ByteWriter {
  private pending = 0;
  private pendingBits = 0;

  bits(value: number, width: number): void {
    for (let bit = width - 1; bit >= 0; bit--) {
      this.pending = ((this.pending << 1) | ((value >>> bit) & 1)) & 0xff;
      this.pendingBits = (this.pendingBits + 1) & 7;
      if (this.pendingBits === 0) this.byte(this.pending);
    }
  }

  /** One item of every entry in a table. The next item starts at a whole byte. */
  column(values: readonly number[], width: number): void {
    for (const value of values) this.bits(value, width);
    this.bits(0, -this.pendingBits & 7);
  }
}

const bitsFor = (values: readonly number[]) => 32 - Math.clz32(values.reduce((all, value) => all | value, 0));

/** Numbers as differences from the least of them. */
function deltas(values: readonly number[]) {
  const least = values.reduce((a, b) => Math.min(a, b));
  const rest = values.map((value) => value - least);
  return { least, rest, width: bitsFor(rest) };
}

export const lengthOf = (units: readonly Unit[]): number => units.reduce((sum, { length }) => sum + length, 0);

/** Tables F.3 and F.4. As in other producers' files, a page's content is said to be the whole page. */
function writePageOffsets(out: BitWriter, pages: readonly Unit[][], sharedByPage: readonly number[][]): void {
  const counts = deltas(pages.map((units) => units.length));
  const lengths = deltas(pages.map(lengthOf));
  const sharedCounts = sharedByPage.map((identifiers) => identifiers.length);
  const identifiers = sharedByPage.flat();
  out.bits(counts.least, 32);
  out.bits(pages[0][0].offset, 32);
  out.bits(counts.width, 16);
  for (const { least, width } of [lengths, deltas([0]), lengths]) {
    out.bits(least, 32);
    out.bits(width, 16);
  }
  // The last two say that no fractional positions are given: no bits for a numerator, over a denominator of 1.
  for (const value of [bitsFor(sharedCounts), bitsFor(identifiers) || 1, 0, 1]) out.bits(value, 16);
  out.column(counts.rest, counts.width);
  out.column(lengths.rest, lengths.width);
  out.column(sharedCounts, bitsFor(sharedCounts));
  out.column(identifiers, bitsFor(identifiers) || 1);
  out.column(lengths.rest, lengths.width);
}

/** Tables F.5 and F.6, with one object in each group. */
function writeSharedObjects(out: BitWriter, firstPage: readonly Unit[], shared: readonly Unit[]): void {
  const lengths = deltas([...firstPage, ...shared].map(({ length }) => length));
  const { number = 0, offset = 0 } = shared[0] ?? {};
  for (const value of [number, offset, firstPage.length, lengths.rest.length]) out.bits(value, 32);
  out.bits(0, 16);
  out.bits(lengths.least, 32);
  out.bits(lengths.width, 16);
  out.column(lengths.rest, lengths.width);
  const hasSignature = lengths.rest.map(() => 0);
  out.column(hasSignature, 1);
}

/** The hint stream for units that have their offsets and lengths. */
export function hintStream({ pages, shared, outlines, unitOf }: Arrangement, uses: readonly PageObjects[]): Stream {
  const identifiers = new Map<Unit | undefined, number>([...pages[0], ...shared].map((unit, index) => [unit, index]));
  const sharedByPage = uses.map(({ used }, index) =>
    index === 0 ? [] : [...new Set(used.flatMap((num) => identifiers.get(unitOf.get(num)) ?? []))],
  );
  const out = new BitWriter();
  writePageOffsets(out, pages, sharedByPage);
  const S = out.length;
  writeSharedObjects(out, pages[0], shared);
  const O = outlines.length > 0 ? out.length : null;
  // Table F.9.
  if (O) out.column([outlines[0].number, outlines[0].offset, outlines.length, lengthOf(outlines)], 32);
  return new Stream(Dict.of({ S, O }), out.take());
}
