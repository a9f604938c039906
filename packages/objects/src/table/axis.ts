/** Ids that follow one another, from the one at `index`. */
interface Run {
  readonly id: number;
  readonly count: number;
  readonly index: number;
}

/** The place of the last of `count` items that `isAtOrBefore` holds for; 0 if there is none. */
export function bisect(count: number, isAtOrBefore: (at: number) => boolean): number {
  let [low, high] = [0, count - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (isAtOrBefore(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Which of `runs`, sorted by `key`, would hold `value`. */
const runWith = (runs: readonly Run[], key: 'id' | 'index', value: number) =>
  bisect(runs.length, (at) => runs[at][key] <= value);

/** Pairs of first id and count, with those that carry on from one another joined. */
function joined(pairs: readonly number[]): number[] {
  const result: number[] = [];
  for (let at = 0; at < pairs.length; at += 2) {
    const last = result.length - 1;
    if (last > 0 && result[last - 1] + result[last] === pairs[at]) result[last] += pairs[at + 1];
    else result.push(pairs[at], pairs[at + 1]);
  }
  return result;
}

/**
 * The rows of a table, or its columns. Each has an id that stays with it, and a cell is kept under the ids of its row
 * and column, so inserting moves no cell. The ids are stored as runs: a table that only grew at its end has one.
 */
export class Axis {
  readonly count: number = 0;
  private readonly runs: Run[] = [];
  private readonly byId: Run[];

  /** `stored` may come from a file: runs that go past `most` are left out. */
  constructor(
    readonly stored: readonly number[],
    private readonly most: number,
  ) {
    for (let at = 0; at + 1 < stored.length; at += 2) {
      const [id, count] = [stored[at], stored[at + 1]];
      if (count < 1 || Math.max(id, this.count) + count > most) continue;
      this.runs.push({ id, count, index: this.count });
      this.count += count;
    }
    if (this.count === 0) this.count = this.runs.push({ id: 0, count: 1, index: 0 });
    this.byId = this.runs.length === 1 ? this.runs : this.runs.toSorted((a, b) => a.id - b.id);
  }

  idAt(index: number): number {
    const { runs } = this;
    const run = runs[runs.length === 1 ? 0 : runWith(runs, 'index', index)];
    return run.id + index - run.index;
  }

  /** -1 if there is none of that id. */
  indexOf(id: number): number {
    const { byId } = this;
    const run = byId[byId.length === 1 ? 0 : runWith(byId, 'id', id)];
    return id >= run.id && id < run.id + run.count ? run.index + id - run.id : -1;
  }

  /** Whether one of the two begins with all of the other. */
  sharesStartWith(other: Axis): boolean {
    const count = Math.min(this.count, other.count);
    return this.slice(0, count).join() === other.slice(0, count).join();
  }

  /** What is stored once `removed` items at `index` have given way to `added` new ones. */
  spliced(index: number, removed: number, added: number): number[] {
    return joined([...this.slice(0, index), ...this.freeIds(added), ...this.slice(index + removed, this.count)]);
  }

  private slice(from: number, to: number): number[] {
    return this.runs.flatMap(({ id, count, index }) => {
      const [start, end] = [Math.max(from, index), Math.min(to, index + count)];
      return start < end ? [id + start - index, end - start] : [];
    });
  }

  private freeIds(wanted: number): number[] {
    const pairs: number[] = [];
    let [next, missing] = [0, wanted];
    for (const { id, count } of [...this.byId, { id: this.most, count: 0 }]) {
      const taken = Math.min(missing, id - next);
      if (taken > 0) pairs.push(next, taken);
      missing -= Math.max(0, taken);
      next = Math.max(next, id + count);
    }
    return pairs;
  }
}
