/** A list of glyph indices that keeps its memory when it is emptied, as an array does not. */
export class Indices {
  items = new Int32Array(256);
  length = 0;

  push(index: number): void {
    if (this.length === this.items.length) {
      const { items } = this;
      this.items = new Int32Array(items.length * 4);
      this.items.set(items);
    }
    this.items[this.length++] = index;
  }

  toArray(start = 0, end = this.length): number[] {
    return Array.from(this.items.subarray(start, end));
  }
}
