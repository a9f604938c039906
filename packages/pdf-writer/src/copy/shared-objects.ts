// Storing equal resources once. Objects are copied from the leaves up, so by the time one is compared, the references
// in it are the target's, and two objects are equal exactly when their syntax and their data are.
import { sha2 } from '@platen/crypto';
import { type DirectValue, fromLatin1, type PdfFile, type Ref, Stream, toLatin1 } from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import { forEachBlock } from '../output/output';
import { dataOf } from '../syntax/stream-data';
import { serialize } from '../syntax/value-writer';

/** Where copied objects go. */
export interface ObjectTarget {
  reserve(): Ref;
  set(ref: Ref, value: DirectValue): void;
  /** An object with that value: an earlier one if there is one, with the same `identity` if that is given. */
  share(value: DirectValue, identity?: Ref): Ref;
}

const LONGEST_PLAIN_KEY = 96;
/** Smaller data is hashed again rather than remembered. */
const WORTH_REMEMBERING = 4096;
const DIGEST_BLOCK = 1 << 18;

const hashed = (bytes: Uint8Array) => toLatin1(sha2(256, bytes));

function hashData(stream: Stream): string {
  let digests = '';
  forEachBlock(dataOf(stream), (block) => {
    for (let at = 0; at < block.length; at += DIGEST_BLOCK) digests += hashed(block.subarray(at, at + DIGEST_BLOCK));
  });
  return digests.length > LONGEST_PLAIN_KEY ? hashed(fromLatin1(digests)) : digests;
}

/** Makes the keys by which equal objects are found. */
export class ObjectKeys {
  private readonly digests = new WeakMap<object, Map<number, string>>();
  private readonly fileNumbers = new WeakMap<object, number>();
  private fileCount = 0;

  /** Equal for objects that differ at most in their stream data, without reading that. */
  shape(value: DirectValue, identity: Ref | undefined): string {
    const syntax = serialize(value instanceof Stream ? value.dict : value);
    const spelled = syntax.length > LONGEST_PLAIN_KEY ? hashed(syntax) : toLatin1(syntax);
    const length = value instanceof Stream ? (value.storage ?? value.encoded()).length : '';
    return `${identity ? this.identityOf(identity) : ''} ${length} ${spelled}`;
  }

  data(stream: Stream): string {
    const { storage } = stream;
    if ((storage ?? stream.encoded()).length < WORTH_REMEMBERING) return hashData(stream);
    const holder = storage?.source ?? stream.encoded();
    const known = this.digests.get(holder) ?? new Map<number, string>();
    const digest = known.get(storage?.offset ?? 0) ?? hashData(stream);
    this.digests.set(holder, known.set(storage?.offset ?? 0, digest));
    return digest;
  }

  private identityOf({ store, num }: Ref): string {
    const file = 'file' in store ? (store.file as PdfFile) : store;
    if (!this.fileNumbers.has(file)) this.fileNumbers.set(file, this.fileCount++);
    return `${this.fileNumbers.get(file)}:${num}`;
  }
}

interface Stored {
  readonly ref: Ref;
  readonly value: DirectValue;
}

/** The objects that have been imported into a change set. Stream data is read only once two streams look alike. */
export class ImportedObjects implements ObjectTarget {
  private readonly keys = new ObjectKeys();
  /** By shape, the first of that shape; by shape and data, the others. */
  private readonly stored = new Map<string, Stored>();

  constructor(private readonly changes: ChangeSet) {}

  reserve(): Ref {
    return this.changes.reserve();
  }

  set(ref: Ref, value: DirectValue): void {
    this.changes.set(ref, value);
  }

  share(value: DirectValue, identity?: Ref): Ref {
    let key = this.keys.shape(value, identity);
    let found = this.find(key);
    if (value instanceof Stream && found?.value instanceof Stream) {
      const data = this.keys.data(value);
      if (data !== this.keys.data(found.value)) {
        key += data;
        found = this.find(key);
      }
    }
    if (found) return found.ref;
    const ref = this.changes.add(value);
    this.stored.set(key, { ref, value: ref.resolve() });
    return ref;
  }

  /** An object that has since been edited or undone is no longer the same. */
  private find(key: string): Stored | undefined {
    const found = this.stored.get(key);
    return found && this.changes.edits.get(found.ref.num)?.value === found.value ? found : undefined;
  }
}
