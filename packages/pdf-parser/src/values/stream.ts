import { Diagnostics } from '../diagnostics';
import { applyFilters, type FilteredData, type Purpose, type SharedLimit } from '../filters/filter-chain';
import { isRecoverable } from '../pdf-error';
import type { ByteSource } from '../source/byte-source';
import type { Dict } from './dict';
import type { Ref } from './value';

/** A stream's data where it lies in a file. Nothing is read until it is asked for. */
export interface StoredData {
  readonly source: ByteSource;
  readonly isEncrypted: boolean;
  /** Of the first byte, in the file. */
  readonly offset: number;
  /** The true length, which /Length may have got wrong. */
  readonly length: number;
  /** The bytes as the file has them, encrypted if it is. */
  stored(): Uint8Array;
  /** The bytes without encryption. */
  read(): Uint8Array;
}

/** Content, fonts and functions are kept while a page is drawn, so their price bounds its memory too. Images are not. */
const WORK_PER_BYTE = 1 / 8;
const IMAGE_WORK_PER_BYTE = 1 / 32;
const HONEST_EXPANSION = 100;

/** An immutable stream (ISO 32000-2, 7.3.8). The bytes that it returns may be views of the file: do not change them. */
export class Stream {
  /** `data` is encoded as the dictionary's /Filter says. */
  constructor(
    readonly dict: Dict,
    private readonly data: Uint8Array | StoredData,
    private readonly diagnostics: Diagnostics | undefined = dict.ref?.store.diagnostics,
  ) {}

  /** Set when this stream is an indirect object. */
  get ref(): Ref | undefined {
    return this.dict.ref;
  }

  /** Set when the data is still in a file. */
  get storage(): StoredData | undefined {
    return this.data instanceof Uint8Array ? undefined : this.data;
  }

  /** The data with its filters still applied. */
  encoded(): Uint8Array {
    return this.data instanceof Uint8Array ? this.data : this.data.read();
  }

  /**
   * The data with its filters undone, up to an image codec. Damage gives what can be salvaged, and a warning.
   * It is decoded anew on each call.
   * @throws PdfError `limit`
   */
  decode(): Uint8Array {
    return this.decodeFor({ workPerByte: WORK_PER_BYTE }).data;
  }

  /** Like `decode`, and names the image codec, if any, that is left to undo. `sizeHint` is the size expected. */
  decodeToImage(sizeHint?: number): FilteredData {
    return this.decodeFor({ sizeHint, workPerByte: IMAGE_WORK_PER_BYTE });
  }

  /**
   * Like `decode`, for data that is kept. A file may have any number of such streams, so what they expand to beyond
   * what honest ones do counts towards one limit.
   */
  decodeWithin(limit: SharedLimit, sizeHint?: number): Uint8Array {
    const { limits, expansion } = this.diagnostics ?? new Diagnostics();
    const honest = HONEST_EXPANSION * (this.storage?.length ?? this.encoded().length);
    const share = { limit, bytes: honest + Math.max(0, limits[limit] - expansion[limit]) };
    // Objects are loaded whenever they are needed, and no page pays for that.
    const workPerByte = limit === 'structureBytes' ? 0 : WORK_PER_BYTE;
    try {
      const { data } = this.decodeFor({ sizeHint, workPerByte, share });
      expansion[limit] += Math.max(0, data.length - honest);
      return data;
    } catch (error) {
      // Finding out that it is too long took all that there was.
      if (isRecoverable(error) && workPerByte === 0) expansion[limit] = Number.MAX_VALUE;
      throw error;
    }
  }

  private decodeFor(purpose: Purpose): FilteredData {
    return applyFilters(this.dict, this.encoded(), this.diagnostics ?? new Diagnostics(), purpose);
  }

  /** The same data under another dictionary. */
  withDict(dict: Dict): Stream {
    return new Stream(dict, this.data, dict.ref?.store.diagnostics ?? this.diagnostics);
  }

  /** The same stream as the indirect object `ref`. */
  at(ref: Ref | undefined): Stream {
    return this.withDict(this.dict.at(ref));
  }
}
