// Repair: finds a file's objects and trailers by reading it from end to end, trusting none of its offsets.
import type { Diagnostics } from '../diagnostics';
import { limitError } from '../limits';
import { type ByteSource, prefixSource } from '../source/byte-source';
import { findForward } from '../source/search';
import { findStreamLength, type IndirectObject, isStreamLength, readIndirectObject } from '../syntax/indirect-object';
import { emptyStore, parseAt } from '../syntax/value-parser';
import { Dict } from '../values/dict';
import { toLatin1 } from '../values/text-encoding';
import type { ObjectStore, Ref } from '../values/value';
import { ListedSection, XrefEntry } from './section';

/** Room for `N G ` before `obj`. */
const HEADING = 40;

export interface Scan {
  /** Every plain object; of two with one number, the later. It has no trailer yet. */
  readonly section: ListedSection;
  /** Trailers and xref streams' dictionaries, in file order. Their references belong to no store. */
  readonly trailers: Dict[];
  /** Object streams in file order, as numbers and offsets. */
  readonly objectStreams: { readonly num: number; readonly offset: number }[];
  /** The last object that looks like an encryption dictionary. */
  encrypt?: Ref;
}

/** Where `N G` starts before the `obj` at `keyword`, or -1. */
function headingBefore(source: ByteSource, keyword: number, notBefore: number): number {
  const from = Math.max(notBefore, keyword - HEADING);
  const heading = /\d+[\s\0]+\d+[\s\0]*$/.exec(toLatin1(source.read(from, keyword - from)));
  return heading ? from + heading.index : -1;
}

class Scanner {
  readonly result: Scan = { section: new ListedSection('scan', 0, Dict.EMPTY), trailers: [], objectStreams: [] };
  private readonly store: ObjectStore;

  constructor(
    private readonly source: ByteSource,
    private readonly diagnostics: Diagnostics,
  ) {
    this.store = emptyStore(diagnostics);
  }

  run(): void {
    const { source } = this;
    let done = 0;
    for (let keyword = findForward(source, 'obj', 0); keyword >= 0; ) {
      const start = headingBefore(source, keyword, done);
      if (start >= 0) {
        this.findTrailers(done, start);
        done = Math.max(keyword + 3, this.readObject(start, keyword + 3));
      }
      keyword = findForward(source, 'obj', Math.max(done, keyword + 3));
    }
    this.findTrailers(done, source.length);
  }

  /**
   * A value is parsed no further than the next `obj` keyword that ends or starts an object. So one unclosed string
   * neither swallows the objects after it nor makes the scan quadratic.
   */
  private bounded(from: number): ByteSource {
    const { source } = this;
    let keyword = findForward(source, 'obj', from);
    for (; keyword >= 0; keyword = findForward(source, 'obj', keyword + 3)) {
      if (toLatin1(source.read(keyword - 3, 3)) === 'end' || headingBefore(source, keyword, from) >= 0) break;
    }
    return prefixSource(source, keyword < 0 ? source.length : keyword + 3);
  }

  /** Lists the object at `start`, and returns the offset to go on from. */
  private readObject(start: number, valueOffset: number): number {
    const { source, diagnostics } = this;
    let object: IndirectObject | undefined;
    try {
      object = readIndirectObject(this.bounded(valueOffset), start, this.store);
    } catch (error) {
      diagnostics.recover(error, 'object-syntax', undefined, start);
    }
    if (!object) return start;
    if (object.ref.num > diagnostics.limits.objectCount) {
      diagnostics.recover(limitError(diagnostics.limits, 'objectCount', 'An object number'), 'limit', undefined, start);
      return start;
    }
    this.list(object, start);
    if (object.dataOffset < 0) return object.fault ? start : object.end;
    // Skipping the data keeps out the objects of a PDF that is attached without compression.
    const claimed = (object.value as Dict).number('Length');
    const isRight = isStreamLength(source, object.dataOffset, claimed);
    return object.dataOffset + (isRight ? claimed : findStreamLength(source, object.dataOffset));
  }

  private list({ ref, value, fault, end }: IndirectObject, offset: number): void {
    const { result } = this;
    // In a file cut off during an update, the whole older version of an object is worth more than the stump.
    const isCutOff = fault !== undefined && end >= this.source.length;
    if (isCutOff && result.section.find(ref.num, new XrefEntry())) return;
    result.section.add(ref.num, 'plain', offset, ref.gen);
    if (!(value instanceof Dict)) return;
    const type = value.name('Type');
    if (type === 'XRef') result.trailers.push(value);
    else if (type === 'ObjStm') result.objectStreams.push({ num: ref.num, offset });
    else if (value.name('Filter') === 'Standard' && value.has('O')) result.encrypt = ref;
  }

  private findTrailers(from: number, to: number): void {
    const { source } = this;
    for (let at = findForward(source, 'trailer', from, to); at >= 0; ) {
      const next = findForward(source, 'trailer', at + 7, to);
      try {
        const value = parseAt(prefixSource(source, next < 0 ? to : next), at + 7, this.store, (parser) =>
          parser.readValue(),
        );
        if (value instanceof Dict) this.result.trailers.push(value);
      } catch (error) {
        this.diagnostics.recover(error, 'object-syntax', undefined, at);
      }
      at = next;
    }
  }
}

export function scanFile(source: ByteSource, diagnostics: Diagnostics): Scan {
  const scanner = new Scanner(source, diagnostics);
  scanner.run();
  return scanner.result;
}
