// Cross-reference tables and streams (ISO 32000-2, 7.5.4 and 7.5.8).
import { encodeFlate } from '@platen/codecs';
import { Dict, Stream } from '@platen/pdf-parser';
import { ByteWriter } from '../syntax/byte-writer';
import { FAST_COMPRESSION } from './object-stream-builder';

/** Consecutive object numbers. */
export type Subsection = readonly [first: number, count: number];

const FREE = 0;
const PLAIN = 1;
const COMPRESSED = 2;
const FIELDS = 3;
/** A free entry with this generation is never used again, so references that still name it stay null. */
const LAST_GENERATION = 65535;
/** A table has ten digits for an offset. */
export const LARGEST_TABLE_OFFSET = 9_999_999_999;
const DETAIL_WIDTH = 2;
const PNG_UP = 2;

/** The subsections that list just `numbers`, which are ascending. */
export function subsectionsOf(numbers: readonly number[]): Subsection[] {
  const runs: [number, number][] = [];
  for (const num of numbers) {
    const last = runs.at(-1);
    if (last && last[0] + last[1] === num) last[1]++;
    else runs.push([num, 1]);
  }
  return runs;
}

/** How many bytes `value` needs. */
export function byteWidth(value: number): number {
  let width = 1;
  while (value >= 256 ** width) width++;
  return width;
}

/** Where each object went. */
export class XrefBuilder {
  /** Type, location and detail of each object, as in an xref stream. */
  private fields: Float64Array;

  /** `capacity` is a guess at the number of objects. */
  constructor(capacity: number) {
    this.fields = new Float64Array(capacity * FIELDS);
  }

  plain(num: number, offset: number, generation = 0): void {
    this.put(num, PLAIN, offset, generation);
  }

  compressed(num: number, container: number, index: number): void {
    this.put(num, COMPRESSED, container, index);
  }

  /** Makes a list of the numbers in `subsections` that have no place, as 7.5.4 asks. */
  linkFreeEntries(subsections: readonly Subsection[]): void {
    let next = 0;
    for (const [first, count] of subsections.toReversed()) {
      for (let num = first + count - 1; num >= first; num--) {
        if (num * FIELDS < this.fields.length && this.fields[num * FIELDS] !== FREE) continue;
        this.put(num, FREE, next, LAST_GENERATION);
        next = num;
      }
    }
  }

  /** The table, from `xref` up to its trailer. */
  table(subsections: readonly Subsection[]): Uint8Array {
    const { fields } = this;
    const writer = new ByteWriter(subsections.reduce((size, [, count]) => size + 20 * (count + 1), 8));
    writer.text('xref\n');
    for (const [first, count] of subsections) {
      writer.text(`${first} ${count}\n`);
      for (let at = first * FIELDS; at < (first + count) * FIELDS; at += FIELDS) {
        writer.digits(fields[at + 1], 10);
        if (fields[at] === PLAIN && fields[at + 2] === 0) {
          writer.text(' 00000 n \n');
        } else {
          writer.byte(0x20);
          writer.digits(fields[at + 2], 5);
          writer.text(fields[at] === FREE ? ' f \n' : ' n \n');
        }
      }
    }
    return writer.view();
  }

  /** The stream, with `trailer`'s entries. `width` bytes hold any offset or object number. */
  stream(subsections: readonly Subsection[], trailer: Dict, width: number, compresses = true): Stream {
    const columns = 1 + width + DETAIL_WIDTH;
    const dict = trailer.with({ Type: 'XRef', W: [1, width, DETAIL_WIDTH], Index: subsections.flat() });
    const rows = this.rows(subsections, width, compresses ? 1 : 0);
    if (!compresses) return new Stream(dict, rows);
    // Each row becomes its difference from the one above, which is mostly zeros.
    for (let at = rows.length - 1; at > columns; at--) rows[at] -= rows[at - columns - 1];
    for (let at = 0; at < rows.length; at += columns + 1) rows[at] = PNG_UP;
    const filter = { Filter: 'FlateDecode', DecodeParms: Dict.of({ Predictor: 12, Columns: columns }) };
    return new Stream(dict.with(filter), encodeFlate(rows, FAST_COMPRESSION));
  }

  /** The entries as bytes, with `gap` bytes left before each. */
  private rows(subsections: readonly Subsection[], width: number, gap: number): Uint8Array {
    const { fields } = this;
    const rowLength = gap + 1 + width + DETAIL_WIDTH;
    const rows = new Uint8Array(subsections.reduce((size, [, count]) => size + count * rowLength, 0));
    let row = gap;
    for (const [first, count] of subsections) {
      for (let at = first * FIELDS; at < (first + count) * FIELDS; at += FIELDS, row += rowLength) {
        rows[row] = fields[at];
        for (let i = width, rest = fields[at + 1]; i > 0; i--, rest = Math.floor(rest / 256)) rows[row + i] = rest;
        rows[row + width + 1] = fields[at + 2] >> 8;
        rows[row + width + 2] = fields[at + 2];
      }
    }
    return rows;
  }

  private put(num: number, type: number, location: number, detail: number): void {
    const at = num * FIELDS;
    if (at >= this.fields.length) {
      const larger = new Float64Array((num + 1) * 2 * FIELDS);
      larger.set(this.fields);
      this.fields = larger;
    }
    this.fields[at] = type;
    this.fields[at + 1] = location;
    this.fields[at + 2] = detail;
  }
}
