/** With more runs than this, flattening the ranges is quicker than searching each run. */
const MAX_SEARCHED_RUNS = 64;

/** The codes from `edges[i]` up to the next edge belong to the range `owners[i]`, or to none if that is -1. */
interface Pieces {
  edges: Float64Array;
  owners: Int32Array;
}

/** The index of the last edge that is at most `code`, or -1. */
function pieceAt(edges: Float64Array, code: number): number {
  let first = 0;
  for (let end = edges.length; first < end; ) {
    const middle = (first + end) >> 1;
    if (edges[middle] <= code) first = middle + 1;
    else end = middle;
  }
  return first - 1;
}

/**
 * Cuts the codes into pieces at each end of each range. The ranges then claim pieces from the last to the first, and
 * `nextFree` lets each skip what is taken, so that the work is near linear however much they overlap.
 */
function flatten(lows: readonly number[], highs: readonly number[]): Pieces {
  const edges = Float64Array.from(lows.concat(highs.map((high) => high + 1))).sort();
  const owners = new Int32Array(edges.length).fill(-1);
  const nextFree = owners.map((_, piece) => piece);
  for (let range = lows.length - 1; range >= 0; range--) {
    const end = pieceAt(edges, highs[range] + 1);
    for (let piece = pieceAt(edges, lows[range]); piece < end; piece = nextFree[piece]) {
      if (nextFree[piece] !== piece) nextFree[piece] = nextFree[nextFree[piece]];
      else {
        owners[piece] = range;
        nextFree[piece] = piece + 1;
      }
    }
  }
  return { edges, owners };
}

/**
 * Ranges of codes, each with a number. Where ranges overlap, the one added last wins.
 *
 * Nothing is sorted or expanded. Ranges mostly arrive in order, so the list is kept as a few ascending runs, and a
 * lookup bisects each run from the last to the first. A list in no order is flattened instead, at its first lookup.
 */
export class RangeMap {
  private readonly lows: number[] = [];
  private readonly highs: number[] = [];
  private readonly values: number[] = [];
  private readonly runStarts: number[] = [];
  private pieces: Pieces | undefined = undefined;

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
    this.pieces = undefined;
  }

  /** The index of the range that holds `code`, or -1. */
  find(code: number): number {
    const { runStarts, lows, highs } = this;
    if (runStarts.length > MAX_SEARCHED_RUNS) {
      this.pieces ??= flatten(lows, highs);
      return this.pieces.owners[pieceAt(this.pieces.edges, code)] ?? -1;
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
}
