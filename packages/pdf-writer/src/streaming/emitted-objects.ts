import { ByteCache, type DirectValue, type Ref, Stream } from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import { ObjectKeys, type ObjectTarget } from '../copy/shared-objects';

/** Memory for recognizing objects that were written before. What keeps being used is never forgotten. */
const REMEMBERED_BYTES = 2 << 20;
const BYTES_PER_ENTRY = 256;

/** Writes copied objects at once, and keeps only a digest of each, by which an equal one is known. */
export class EmittedObjects implements ObjectTarget {
  private readonly keys = new ObjectKeys();
  private readonly emitted = new ByteCache<string, Ref>(REMEMBERED_BYTES);

  /** `numbers` hands out the object numbers. */
  constructor(
    private readonly numbers: ChangeSet,
    readonly set: (ref: Ref, value: DirectValue) => void,
  ) {}

  reserve(): Ref {
    return this.numbers.reserve();
  }

  share(value: DirectValue, identity?: Ref): Ref {
    const key = this.keys.shape(value, identity) + (value instanceof Stream ? this.keys.data(value) : '');
    let ref = this.emitted.get(key);
    if (!ref) {
      ref = this.reserve();
      this.set(ref, value);
      this.emitted.set(key, ref, BYTES_PER_ENTRY);
    }
    return ref;
  }
}
