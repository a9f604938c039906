import { RangeMap } from '@platen/fonts';
import { asArray, asNumber, type PdfArray } from '@platen/pdf-parser';

/**
 * A /W or /W2 array (ISO 32000 9.7.4.3), which gives each CID `size` numbers, as `first [numbers…]` or as
 * `first last numbers`. Only the ranges are indexed; the numbers stay where they are.
 */
export class CidMetrics {
  /** The value of a range is the place in `entries` that follows its first CID. */
  private readonly ranges = new RangeMap();

  constructor(
    private readonly entries: PdfArray,
    private readonly size: number,
  ) {
    for (let at = 0; at + 1 < entries.length; ) {
      const first = asNumber(entries[at++]);
      if (first === undefined) continue;
      const list = asArray(entries[at]);
      const last = list ? first + Math.floor(list.length / size) - 1 : asNumber(entries[at]);
      if (last !== undefined) this.ranges.add(first, last, at);
      at += list ? 1 : 1 + size;
    }
  }

  /** One of the numbers of a CID, or undefined. */
  get(cid: number, field = 0): number | undefined {
    const { ranges, entries } = this;
    const range = ranges.find(cid);
    if (range < 0) return undefined;
    const at = ranges.valueAt(range);
    const list = asArray(entries[at]);
    return asNumber(list ? list[(cid - ranges.lowAt(range)) * this.size + field] : entries[at + 1 + field]);
  }
}
