import { sameBytes } from '@platen/codecs';
import { ByteCache } from '@platen/pdf-parser';
import type { EditableDocument } from './editable-document';

const SAMPLES = 1024;

/** Enough to tell most files apart; those that it does not are compared whole. */
function fingerprint(bytes: Uint8Array): number {
  const step = Math.max(1, Math.floor(bytes.length / SAMPLES));
  let hash = bytes.length;
  for (let at = 0; at < bytes.length; at += step) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return hash;
}

/** Gives equal files one identity, so that a picture on a hundred pages is held, decoded and saved once. */
export class FileStore {
  private readonly recent: ByteCache<number, Uint8Array>;
  private readonly owned = new WeakSet<Uint8Array>();

  constructor(document: EditableDocument) {
    this.recent = new ByteCache(document.environment.limits.cacheBytes);
  }

  /** The document's own copy of `bytes`. */
  intern(bytes: Uint8Array): Uint8Array {
    if (this.owned.has(bytes)) return bytes;
    const key = fingerprint(bytes);
    const known = this.recent.get(key);
    if (known && sameBytes(known, bytes)) return known;
    const copy = new Uint8Array(bytes);
    this.owned.add(copy);
    this.recent.set(key, copy, copy.length);
    return copy;
  }
}
