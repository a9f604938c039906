/** A map that forgets its least recently used values once they take more than `budget` bytes. The newest always stays. */
export class ByteCache<Key, Value> {
  private readonly items = new Map<Key, { readonly value: Value; readonly bytes: number }>();
  private bytes = 0;
  private newest: Key | undefined = undefined;

  constructor(private readonly budget: number) {}

  get(key: Key): Value | undefined {
    const item = this.items.get(key);
    if (item && key !== this.newest) {
      this.items.delete(key);
      this.items.set(key, item);
      this.newest = key;
    }
    return item?.value;
  }

  set(key: Key, value: Value, bytes: number): void {
    this.delete(key);
    this.bytes += bytes;
    if (this.bytes > this.budget) {
      // Freeing a quarter at once keeps the cost of walking the map from being paid on every call.
      for (const oldest of this.items.keys()) {
        if (this.bytes <= this.budget * 0.75) break;
        this.delete(oldest);
      }
    }
    this.items.set(key, { value, bytes });
    this.newest = key;
  }

  delete(key: Key): void {
    this.bytes -= this.items.get(key)?.bytes ?? 0;
    this.items.delete(key);
  }

  clear(): void {
    this.items.clear();
    this.bytes = 0;
  }
}
