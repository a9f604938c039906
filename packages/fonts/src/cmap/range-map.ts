/** With more runs than this, a table over the two-byte codes is worth building. */
const MAX_SEARCHED_RUNS = 128;

/**
 * Ranges of codes, each with a number. Where ranges overlap, the one added last wins.
 *
 * Nothing is sorted or expanded. Ranges mostly arrive in order, so the list is kept as a few ascending runs, and a
 * lookup bisects each run from the last to the first. A list in no order gets a table instead, at its first lookup.
 */
export class RangeMap {
  private readonly lows: number[] = [];
  private readonly highs: number[] = [];
  private readonly values: number[] = [];
  private readonly runStarts: number[] = [];
  private table: Int32Array | undefined = undefined;

  get size(): number {
    return this.lows.length;
  }

  add(low: number, high: number, value: number): void {
    if (!(low >= 0 && low <= high)) return;
    const { size } = this;
    if (size === 0 || low <= this.highs[size - 1]) this.runStarts.push(size);
    this.lows.push(low);
    this.highs.push(high);
    this.values.push(value);
    this.table = undefined;
  }

  /** The index of the range that holds `code`, or -1. */
  find(code: number): number {
    const { runStarts, lows, highs } = this;
    if (runStarts.length > MAX_SEARCHED_RUNS && code <= 0xffff) {
      this.table ??= this.buildTable();
      return this.table[code];
    }
    for (let run = runStarts.length - 1, end = lows.length; run >= 0; end = runStarts[run--]) {
      for (let first = runStarts[run], last = end - 1; first <= last; ) {
        const middle = (first + last) >> 1;
        if (code < lows[middle]) last = middle - 1;
        else if (code > highs[middle]) first = middle + 1;
        else return middle;
      }
    }
    return -1;
  }

  /** The first code of a range. */
  lowAt(index: number): number {
    return this.lows[index];
  }

  /** The number of a range. */
  valueAt(index: number): number {
    return this.values[index];
  }

  private buildTable(): Int32Array {
    const table = new Int32Array(0x10000).fill(-1);
    this.lows.forEach((low, index) => {
      if (low === this.highs[index]) table[low] = index;
      else table.fill(index, low, this.highs[index] + 1);
    });
    return table;
  }
}
