import type { Decryptor } from '../security/decryptor';
import { type ByteSource, prefixSource } from '../source/byte-source';
import type { Dict } from '../values/dict';
import type { StoredData } from '../values/stream';
import type { Ref } from '../values/value';
import { findStreamLength, isStreamLength } from './indirect-object';

/** A stream's data in its file. /Length is checked when it is first needed, since it may be another object. */
export class StoredStream implements StoredData {
  private trueLength = -1;

  constructor(
    readonly source: ByteSource,
    readonly offset: number,
    private readonly dict: Dict,
    private readonly ref: Ref,
    private readonly decryptor: Decryptor | undefined,
  ) {}

  get isEncrypted(): boolean {
    return this.decryptor !== undefined;
  }

  get length(): number {
    if (this.trueLength >= 0) return this.trueLength;
    const { source, offset } = this;
    const { overlap } = this.ref.store.diagnostics;
    const reach = overlap.reach(offset);
    this.trueLength = this.measure(reach < source.length - offset ? prefixSource(source, offset + reach) : source);
    overlap.note(offset, this.trueLength, source.length);
    return this.trueLength;
  }

  private measure(source: ByteSource): number {
    const { offset, ref } = this;
    const claimed = this.dict.number('Length');
    if (isStreamLength(source, offset, claimed)) return claimed;
    const found = findStreamLength(source, offset);
    const message = `The stream's /Length is ${claimed ?? 'missing'}, but its data has ${found} bytes`;
    ref.store.diagnostics.warn('stream-length', message, ref.num, offset);
    return found;
  }

  stored(): Uint8Array {
    return this.source.read(this.offset, this.length);
  }

  read(): Uint8Array {
    return this.decryptor ? this.decryptor.decryptStream(this.dict, this.ref, this.stored()) : this.stored();
  }
}
