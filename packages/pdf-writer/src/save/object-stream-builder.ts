import { encodeFlate } from '@platen/codecs';
import { Dict, Stream } from '@platen/pdf-parser';
import { ByteWriter } from '../syntax/byte-writer';

/** A reader inflates a whole object stream to get at one member, so they are kept small. */
export const MOST_MEMBERS = 200;
const MOST_BYTES = 1 << 18;
/** On dictionaries this is three times as fast as the default level, for about a tenth more bytes. */
export const FAST_COMPRESSION = 2;

/** Collects objects for an object stream (ISO 32000-2, 7.5.7). */
export class ObjectStreamBuilder {
  count = 0;
  private readonly index = new ByteWriter();
  private readonly members = new ByteWriter();

  get isFull(): boolean {
    return this.count >= MOST_MEMBERS || this.members.length >= MOST_BYTES;
  }

  /** Adds an object's value, and returns its index. */
  add(objectNumber: number, syntax: Uint8Array): number {
    const { index, members } = this;
    index.integer(objectNumber);
    index.byte(0x20);
    index.integer(members.length);
    index.byte(0x20);
    members.bytes(syntax);
    members.byte(0x0a);
    return this.count++;
  }

  /** The stream, after which the builder is empty. */
  take(): Stream {
    const { index, members } = this;
    const dict = Dict.of({ Type: 'ObjStm', N: this.count, First: index.length, Filter: 'FlateDecode' });
    index.bytes(members.view());
    const data = encodeFlate(index.view(), FAST_COMPRESSION);
    this.count = 0;
    index.length = 0;
    members.length = 0;
    return new Stream(dict, data);
  }
}
