// Indirect objects to bytes (ISO 32000-2, 7.3.10), compressed and encrypted as the file asks.
import { encodeFlate } from '@platen/codecs';
import { type DirectValue, fromLatin1, Stream } from '@platen/pdf-parser';
import type { ByteRange, Output } from '../output/output';
import { dataOf, rangeOf, withoutCryptFilter } from '../syntax/stream-data';
import { type Numbering, type PlacedRawValue, ValueWriter } from '../syntax/value-writer';
import type { Cipher } from './encryption';
import { Fingerprint } from './fingerprint';

/** An object ready for the file. */
export interface EncodedObject {
  /** All of it, or for a stream all that comes before the data. Valid until the encoder is used again. */
  readonly head: Uint8Array;
  readonly data?: ByteRange;
  readonly rawValues?: readonly PlacedRawValue[];
}

const STREAM_TAIL = fromLatin1('\nendstream\nendobj\n');
/** Below this, the filter's name and header take more than compression saves. */
const SHORTEST_COMPRESSED = 64;

/** How many bytes an object takes in the file. */
export function encodedLength({ head, data }: EncodedObject): number {
  return head.length + (data ? data.length + STREAM_TAIL.length : 0);
}

export function writeEncoded(output: Output, { head, data, rawValues }: EncodedObject): void {
  if (rawValues) for (const { value, position } of rawValues) value.onWritten?.(output.position + position);
  output.write(head);
  if (!data) return;
  output.copy(data.source, data.offset, data.length);
  output.write(STREAM_TAIL);
}

/** Metadata stays readable to programs that know no PDF (14.3.2). */
function compressed(stream: Stream): Stream {
  const { dict } = stream;
  if (stream.storage || dict.has('Filter') || dict.name('Type') === 'Metadata') return stream;
  const data = stream.encoded();
  const packed = data.length < SHORTEST_COMPRESSED ? data : encodeFlate(data);
  return packed.length < data.length
    ? new Stream(dict.with({ Filter: 'FlateDecode', DecodeParms: null }), packed)
    : stream;
}

/** Encodes the objects of one file. */
export class ObjectEncoder {
  readonly fingerprint = new Fingerprint();
  private readonly writer: ValueWriter;

  constructor(
    numbering: Numbering,
    readonly cipher: Cipher | undefined,
    private readonly compresses = true,
  ) {
    this.writer = new ValueWriter(numbering);
  }

  /** The object `num`, encrypted if the file is. */
  object(num: number, value: DirectValue, gen = 0): EncodedObject {
    return this.encode(num, gen, value instanceof Stream && this.compresses ? compressed(value) : value, this.cipher);
  }

  /** An object that is written just as it is: the encryption dictionary, or an xref stream. */
  clearObject(num: number, value: DirectValue): EncodedObject {
    return this.encode(num, 0, value, undefined);
  }

  /** A value alone, for an object stream or a trailer. */
  value(value: DirectValue): EncodedObject {
    this.begin(undefined).value(value);
    return this.finish(undefined);
  }

  private encode(num: number, gen: number, value: DirectValue, cipher: Cipher | undefined): EncodedObject {
    const writer = this.begin(
      cipher && ((bytes) => cipher.key.encrypt(cipher.filters.forStrings, num, gen, bytes, cipher.random)),
    );
    writer.integer(num);
    writer.byte(0x20);
    writer.integer(gen);
    writer.text(' obj\n');
    if (!(value instanceof Stream)) {
      writer.value(value);
      writer.text('\nendobj\n');
      return this.finish(undefined);
    }
    const dict = withoutCryptFilter(value.dict);
    const data = cipher
      ? rangeOf(cipher.key.encrypt(cipher.filters.forStream(dict), num, gen, value.encoded(), cipher.random))
      : dataOf(value);
    if (!value.storage) this.fingerprint.add(value.encoded());
    writer.value(dict.with({ Length: data.length }));
    writer.text('\nstream\n');
    return this.finish(data);
  }

  private begin(encrypt: ValueWriter['encrypt']): ValueWriter {
    const { writer } = this;
    writer.length = 0;
    writer.rawValues = undefined;
    writer.encrypt = encrypt;
    return writer;
  }

  private finish(data: ByteRange | undefined): EncodedObject {
    const head = this.writer.view();
    this.fingerprint.add(head);
    return { head, data, rawValues: this.writer.rawValues };
  }
}
