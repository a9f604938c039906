import { Lexer } from '../syntax/lexer';
import type { Stream } from '../values/stream';

/** A decoded object stream (ISO 32000-2, 7.5.7). Only its index is read; members are parsed one by one. */
export class ObjectStream {
  readonly data: Uint8Array;
  /** The members' object numbers, in order. */
  readonly numbers: number[] = [];
  /** Where each member starts in `data`. */
  readonly starts: number[] = [];

  constructor(stream: Stream) {
    this.data = stream.decodeWithin('structureBytes');
    const count = stream.dict.number('N') ?? 0;
    const first = Math.max(0, Math.floor(stream.dict.number('First') ?? 0));
    const lexer = new Lexer(this.data);
    while (this.numbers.length < count) {
      const objectNumber = lexer.acceptInteger();
      const start = first + lexer.acceptInteger();
      if (start < first || start > this.data.length) break;
      this.numbers.push(objectNumber);
      this.starts.push(start);
    }
  }

  /** A member's index, or -1. `expected` is where the xref puts it. */
  indexOf(objectNumber: number, expected: number): number {
    return this.numbers[expected] === objectNumber ? expected : this.numbers.lastIndexOf(objectNumber);
  }
}
