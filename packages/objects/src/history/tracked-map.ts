import type { History } from './history';

/** A map whose changes are undone with the rest of the document. Change it inside `EditableDocument.edit`. */
export class TrackedMap<Key, Value> implements Iterable<[Key, Value]> {
  private readonly items = new Map<Key, Value>();

  /** `onSwap` hears of every change, undoing and redoing included. */
  constructor(
    private readonly history: History,
    private readonly onSwap?: (key: Key) => void,
  ) {}

  get size(): number {
    return this.items.size;
  }

  get(key: Key): Value | undefined {
    return this.items.get(key);
  }

  /** Sets `key`, or with undefined removes it. */
  set(key: Key, value: Value | undefined): void {
    if (this.items.get(key) !== value) this.history.apply(this, key, value);
  }

  /** @internal Sets `key` unheard and unrecorded, to a value that means the same as none. */
  seed(key: Key, value: Value): void {
    this.items.set(key, value);
  }

  /** Undoing a removal puts the key last, so sort where the order matters. */
  [Symbol.iterator](): Iterator<[Key, Value]> {
    return this.items.entries();
  }

  /** @internal For the history alone. */
  swap(key: Key, value: Value | undefined): Value | undefined {
    const earlier = this.items.get(key);
    if (value === undefined) this.items.delete(key);
    else this.items.set(key, value);
    this.onSwap?.(key);
    return earlier;
  }
}
