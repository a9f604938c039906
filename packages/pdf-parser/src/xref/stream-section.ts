// Cross-reference streams, and the hybrids that hide one behind a table (ISO 32000-2, 7.5.8).
import type { ByteSource } from '../source/byte-source';
import { readIndirectObject } from '../syntax/indirect-object';
import { StoredStream } from '../syntax/stored-stream';
import { Dict } from '../values/dict';
import { Stream } from '../values/stream';
import type { ObjectStore } from '../values/value';
import { NOWHERE, Subsections, type XrefEntry, type XrefSection } from './section';

function field(data: Uint8Array, start: number, width: number): number {
  let value = 0;
  for (let i = start; i < start + width; i++) value = value * 256 + data[i];
  return value;
}

class StreamSection implements XrefSection {
  readonly form = 'stream';
  readonly size: number;

  constructor(
    private readonly origin: number,
    readonly offset: number,
    readonly trailer: Dict,
    private readonly data: Uint8Array,
    private readonly widths: readonly number[],
    private readonly subsections: Subsections,
  ) {
    this.size = subsections.size;
  }

  find(objectNumber: number, entry: XrefEntry): boolean {
    const place = this.subsections.placeOf(objectNumber);
    if (place < 0) return false;
    const { data, widths } = this;
    const type = widths[0] === 0 ? 1 : field(data, place, widths[0]);
    const location = field(data, place + widths[0], widths[1]);
    const detail = field(data, place + widths[0] + widths[1], widths[2]);
    if (type === 1 && location === 0) return entry.set('free', NOWHERE, detail);
    if (type === 1) return entry.set('plain', this.origin + location, detail);
    return entry.set(type === 2 ? 'compressed' : 'free', location, detail);
  }

  objectNumbers(): Iterable<number> {
    return this.subsections.objectNumbers();
  }
}

const isCount = (value: number) => Number.isInteger(value) && value >= 0;

/** The xref stream at `offset`, or undefined if none can be read there. Its entries count from `origin`. */
export function readStreamSection(
  source: ByteSource,
  origin: number,
  offset: number,
  store: ObjectStore,
): XrefSection | undefined {
  const object = readIndirectObject(source, offset, store);
  if (!object || object.dataOffset < 0 || !(object.value instanceof Dict)) return undefined;
  const dict = object.value;
  const widths = dict.numbers('W') ?? [];
  const index = dict.numbers('Index') ?? [0, dict.number('Size') ?? 0];
  const width = widths[0] + widths[1] + widths[2];
  if (!(width > 0) || !widths.every((size) => isCount(size) && size <= 8) || !index.every(isCount)) return undefined;
  const subsections = new Subsections(width);
  let length = 0;
  for (let i = 0; i + 1 < index.length; i += 2) {
    subsections.add(index[i], index[i + 1], length);
    length += index[i + 1] * width;
  }
  if (!subsections.isSearchable) return undefined;
  const stream = new Stream(dict, new StoredStream(source, object.dataOffset, dict, object.ref, undefined));
  const data = stream.decodeWithin('structureBytes', length + length / width);
  return data.length < length ? undefined : new StreamSection(origin, offset, dict, data, widths, subsections);
}

/** A table, and the stream that lists the objects which the table hides from old readers as free. */
export function hybridSection(table: XrefSection, hidden: XrefSection): XrefSection {
  return {
    form: 'hybrid',
    offset: table.offset,
    trailer: table.trailer,
    size: Math.max(table.size, hidden.size),
    find(objectNumber, entry) {
      const isListed = table.find(objectNumber, entry);
      return (isListed && entry.kind !== 'free') || hidden.find(objectNumber, entry) || isListed;
    },
    objectNumbers: () => new Set([...table.objectNumbers(), ...hidden.objectNumbers()]),
  };
}
