// Cross-reference tables (ISO 32000-2, 7.5.4).
import type { ByteSource } from '../source/byte-source';
import { CLASS, isDigit, SPACE, ZERO } from '../syntax/characters';
import { parseAt, type ValueParser } from '../syntax/value-parser';
import { Dict } from '../values/dict';
import type { ObjectStore } from '../values/value';
import { ListedSection, NOWHERE, Subsections, type XrefEntry, type XrefSection } from './section';

const ENTRY_WIDTH = 20;
const IN_USE = 0x6e;
const FREE = 0x66;

function digits(bytes: Uint8Array, start: number, count: number): number {
  let value = 0;
  for (let i = start; i < start + count; i++) value = value * 10 + ((bytes[i] - ZERO) & 15);
  return value;
}

/** A table whose entries are 20 bytes each, as they should be: one is read only when it is looked up. */
class RegularTable implements XrefSection {
  readonly form = 'table';
  readonly size: number;

  constructor(
    private readonly source: ByteSource,
    private readonly origin: number,
    readonly offset: number,
    readonly trailer: Dict,
    private readonly subsections: Subsections,
  ) {
    this.size = subsections.size;
  }

  find(objectNumber: number, entry: XrefEntry): boolean {
    const place = this.subsections.placeOf(objectNumber);
    if (place < 0) return false;
    const { source } = this;
    const bytes = source.bytes ?? source.read(place, ENTRY_WIDTH);
    const at = source.bytes ? place : 0;
    const offset = digits(bytes, at, 10);
    const generation = digits(bytes, at + 11, 5);
    if (bytes[at + 17] === FREE) return entry.set('free', 0, generation);
    return offset === 0 ? entry.set('free', NOWHERE, generation) : entry.set('plain', this.origin + offset, generation);
  }

  objectNumbers(): Iterable<number> {
    return this.subsections.objectNumbers();
  }
}

function isEntryAt(source: ByteSource, offset: number): boolean {
  const bytes = source.read(offset, ENTRY_WIDTH);
  const isTyped = bytes[17] === IN_USE || bytes[17] === FREE;
  return isTyped && isDigit(bytes[0]) && bytes[10] === 0x20 && CLASS[bytes[18]] === SPACE && CLASS[bytes[19]] === SPACE;
}

function readTrailer(parser: ValueParser): Dict | undefined {
  const value = parser.accept('trailer') ? parser.readValue() : null;
  return value instanceof Dict ? value : undefined;
}

/** Steps from one subsection's heading to the next, checking only its first and last entry. */
function readRegular(source: ByteSource, origin: number, offset: number, start: number, store: ObjectStore) {
  const subsections = new Subsections(ENTRY_WIDTH);
  for (let at = start; ; ) {
    const next = parseAt(source, at, store, (parser) => {
      const first = parser.acceptInteger();
      if (first < 0) return readTrailer(parser);
      const count = parser.acceptInteger();
      parser.peek();
      return { first, count, place: parser.offset };
    });
    if (next instanceof Dict) return new RegularTable(source, origin, offset, next, subsections);
    if (!next || next.count < 0) return undefined;
    at = next.place + next.count * ENTRY_WIDTH;
    if (at > source.length) return undefined;
    if (next.count > 0 && !(isEntryAt(source, next.place) && isEntryAt(source, at - ENTRY_WIDTH))) return undefined;
    subsections.add(next.first, next.count, next.place);
    if (!subsections.isSearchable) return undefined;
  }
}

/** Reads token by token, for entries of other widths and headings that miscount. */
function readRagged(parser: ValueParser, origin: number, offset: number): XrefSection | undefined {
  const section = new ListedSection('table', offset, Dict.EMPTY);
  let objectNumber = 0;
  for (let first = parser.acceptInteger(); first >= 0; first = parser.acceptInteger()) {
    const second = parser.acceptInteger();
    if (parser.accept('n')) section.add(objectNumber++, first > 0 ? 'plain' : 'free', origin + first, second);
    else if (parser.accept('f')) section.add(objectNumber++, 'free', 0, second);
    else objectNumber = first;
  }
  const trailer = readTrailer(parser);
  if (!trailer) return undefined;
  section.trailer = trailer;
  return section;
}

/** The table at `offset`, or undefined if none can be read there. Its entries count from `origin`. */
export function readTableSection(source: ByteSource, origin: number, offset: number, store: ObjectStore) {
  const start = parseAt(source, offset, store, (parser) => (parser.accept('xref') ? parser.offset : -1));
  if (start < 0) return undefined;
  const regular: XrefSection | undefined = readRegular(source, origin, offset, start, store);
  if (regular) return regular;
  const ragged = parseAt(source, start, store, (parser) => readRagged(parser, origin, offset));
  if (ragged)
    store.diagnostics.warn('xref-ragged', 'The xref table is not laid out in 20-byte entries', undefined, offset);
  return ragged;
}
