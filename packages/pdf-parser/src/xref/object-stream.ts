import { Lexer } from '../syntax/lexer';
import type { Stream } from '../values/stream';

/** A decoded object stream (ISO 32000-2, 7.5.7). Only its index is read; members are parsed one by one. */
export class ObjectStream {
  readonly data: Uint8Array;
  /** The members' object numbers, in order. */
  readonly numbers: number[] = [];
  /** Where each member starts in `data`. */
  readonly starts: number[] = [];
  /** Set where the members are not listed in the order in which they lie. */
  private readonly ends: Float64Array | undefined;
  private indices: Map<number, number> | undefined = undefined;
  private overlaps = false;

  /** @internal */
  constructor(stream: Stream) {
    this.data = stream.decodeWithin('structureBytes');
    const count = stream.dict.number('N') ?? 0;
    const first = Math.max(0, Math.floor(stream.dict.number('First') ?? 0));
    const lexer = new Lexer(this.data);
    let isAscending = true;
    for (let previous = -1; this.numbers.length < count; ) {
      const objectNumber = lexer.acceptInteger();
      const start = first + lexer.acceptInteger();
      if (start < first || start > this.data.length) break;
      this.numbers.push(objectNumber);
      this.starts.push(start);
      isAscending &&= start > previous;
      previous = start;
    }
    this.ends = isAscending ? undefined : endsOf(this.starts, this.data.length);
  }

  /** A member's index, or -1. `expected` is where the xref puts it. */
  indexOf(objectNumber: number, expected: number): number {
    if (this.numbers[expected] === objectNumber) return expected;
    this.indices ??= new Map(this.numbers.map((number, index) => [number, index]));
    return this.indices.get(objectNumber) ?? -1;
  }

  /** Where the room of a member ends: at the start of the next. */
  endOf(index: number): number {
    if (this.ends) return this.ends[index];
    return index + 1 < this.starts.length ? this.starts[index + 1] : this.data.length;
  }

  /**
   * The bytes to read a member from. Members that share bytes could make a small stream stand for endless objects, so
   * once one has run into the next, each is held to its own room.
   */
  bytesFor(index: number): Uint8Array {
    return this.overlaps ? this.data.subarray(0, this.endOf(index)) : this.data;
  }

  /** @internal Says how far reading a member went. */
  noteEnd(index: number, end: number): void {
    this.overlaps ||= end > this.endOf(index);
  }
}

/** Of members that start at one place, the last has the room. */
function endsOf(starts: readonly number[], length: number): Float64Array {
  const order = starts.map((_, index) => index).sort((a, b) => starts[a] - starts[b]);
  const ends = new Float64Array(starts.length);
  order.forEach((index, place) => {
    ends[index] = place + 1 < order.length ? starts[order[place + 1]] : length;
  });
  return ends;
}
