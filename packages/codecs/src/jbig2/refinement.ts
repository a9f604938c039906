// Generic refinement regions (T.88 6.3, 7.4.7).
import { beginArithmetic } from './fields';
import type { Reader } from './reader';
import type { Bitmap, Workspace } from './workspace';

const CONTEXT_COUNT = 1 << 13;
const ADAPTIVE_SIZE = 4;

/** A refinement template and its statistics, which decode one bitmap after another from the arithmetic decoder. */
export class RefinementCoding {
  private readonly contexts: number;
  private readonly adaptive: number;

  /** Reads template 0's adaptive pixels from `reader`. `statistics` are those that an earlier segment retained. */
  constructor(
    private readonly space: Workspace,
    reader: Reader,
    template: number,
    statistics?: Uint8Array,
  ) {
    this.contexts = statistics ? space.store(statistics) : space.allocate(CONTEXT_COUNT);
    this.adaptive = template === 0 ? space.store(reader.take(ADAPTIVE_SIZE)) : 0;
  }

  /** Fills a white bitmap, on which `reference` lies at (dx, dy). */
  decode(target: Bitmap, reference: Bitmap, dx: number, dy: number, predictsTypical = false): void {
    const { space, contexts, adaptive } = this;
    space.spendOn(target);
    space.kernel.decodeRefinement(target.address, reference.address, dx, dy, contexts, adaptive, predictsTypical);
  }

  /** A copy of the statistics, for a later segment. */
  retain(): Uint8Array {
    return this.space.load(this.contexts, CONTEXT_COUNT);
  }
}

/** Decodes what follows a refinement region segment's size and place. */
export function decodeRefinementRegion(space: Workspace, reader: Reader, target: Bitmap, reference: Bitmap): void {
  reader.skip(6);
  const predictsTypical = reader.flag();
  const coding = new RefinementCoding(space, reader, reader.bit());
  beginArithmetic(space, reader.rest());
  coding.decode(target, reference, 0, 0, predictsTypical);
}
