// Reads the "bcmap" form in which the predefined CMaps are distributed and shipped: a header byte, then records of
// delta-coded entries. Numbers are big-endian groups of seven bits, and wrap round at the width of their field.
import { CMap } from './cmap';

enum RecordType {
  Codespace,
  NotdefRange,
  CidChar,
  CidRange,
  TextChar,
  TextRange,
  Metadata = 7,
}

const USE_CMAP = 1;
const IS_SEQUENCE = 0x10;

const unzigzag = (value: number) => (value & 1 ? ~(value >>> 1) : value >>> 1);

class Reader {
  private at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  get hasMore(): boolean {
    return this.at < this.bytes.length;
  }

  fixed(length: number): number {
    let value = 0;
    for (let i = 0; i < length; i++) value = value * 256 + this.bytes[this.at++];
    return value;
  }

  variable(): number {
    let value = 0;
    for (let byte = 0x80; byte & 0x80; value = value * 128 + (byte & 0x7f)) byte = this.bytes[this.at++];
    return value;
  }

  string(): string {
    return String.fromCharCode(...Array.from({ length: this.variable() }, () => this.variable()));
  }

  /** A text of `length` bytes: a code point, or a string if it has several UTF-16 units. */
  text(length: number): number | string {
    if (length <= 2) return this.fixed(length);
    return String.fromCharCode(...Array.from({ length: length >> 1 }, () => this.fixed(2)));
  }

  /** A text given as its signed difference from the successor of the one before, both taken as one long number. */
  textAfter(previous: number | string): number | string {
    if (typeof previous === 'number') return (previous + 1 + unzigzag(this.variable())) & 0xffff;
    let coded = 0n;
    for (let byte = 0x80; byte & 0x80; coded = (coded << 7n) | BigInt(byte & 0x7f)) byte = this.bytes[this.at++];
    let carry = 1n + (coded & 1n ? ~(coded >> 1n) : coded >> 1n);
    let text = '';
    for (let i = previous.length - 1; i >= 0; i--, carry >>= 16n) {
      carry += BigInt(previous.charCodeAt(i));
      text = String.fromCharCode(Number(carry & 0xffffn)) + text;
    }
    return text;
  }
}

function readRecord(reader: Reader, cmap: CMap, header: number): void {
  const type: RecordType = header >> 5;
  const size = (header & 15) + 1;
  const length = type >= RecordType.TextChar ? 2 : size;
  const isRange = type !== RecordType.CidChar && type !== RecordType.TextChar;
  const isSequence = type >= RecordType.CidChar && (header & IS_SEQUENCE) !== 0;
  const modulus = 256 ** length;
  let high = 0;
  let cid = 0;
  let text: number | string = 0;
  for (let i = 0, count = reader.variable(); i < count; i++) {
    const low = i === 0 ? reader.fixed(length) : (high + 1 + (isSequence ? 0 : reader.variable())) % modulus;
    high = isRange ? (low + reader.variable()) % modulus : low;
    const isDelta = i > 0 && !isRange;
    if (type === RecordType.Codespace) cmap.addCodespace(length, low, high);
    else if (type === RecordType.NotdefRange) cmap.addNotdefs(low, high, reader.variable());
    else if (type >= RecordType.TextChar) {
      text = isDelta ? reader.textAfter(text) : reader.text(size);
      cmap.addTexts(low, high, text);
    } else {
      cid = isDelta ? cid + 1 + unzigzag(reader.variable()) : reader.variable();
      cmap.addCids(length, low, high, cid);
    }
  }
}

/** Unpacks one of our own CMaps. Its `parent` is left for the caller to resolve. */
export function unpackCMap(bytes: Uint8Array, name: string): CMap {
  const reader = new Reader(bytes);
  const cmap = new CMap();
  cmap.name = name;
  cmap.vertical = (reader.fixed(1) & 1) === 1;
  while (reader.hasMore) {
    const header = reader.fixed(1);
    if (header >> 5 !== RecordType.Metadata) readRecord(reader, cmap, header);
    else if ((header & 0x1f) === USE_CMAP) cmap.parentName = reader.string();
    else reader.string();
  }
  return cmap;
}
