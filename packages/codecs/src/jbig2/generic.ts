// Generic regions (T.88 6.2, 7.4.6).
import { beginArithmetic } from './fields';
import { damaged, type Reader } from './reader';
import type { Bitmap, Workspace } from './workspace';

/** An adaptive pixel's place, and its bit in the context. */
export type AdaptivePixel = readonly [x: number, y: number, bit: number];

/** The adaptive pixels at home in templates 0 to 3 (Figures 3 to 6). */
const HOMES: readonly (readonly AdaptivePixel[])[] = [
  [
    [3, -1, 4],
    [-3, -1, 10],
    [2, -2, 11],
    [-2, -2, 15],
  ],
  [[3, -1, 3]],
  [[2, -1, 2]],
  [[2, -1, 4]],
];
/** The same in the extended form of template 0 (Figure 3 (b)). */
const EXTENDED_HOMES: readonly AdaptivePixel[] = [
  [-2, 0, 1],
  [0, -2, 13],
  [-2, -1, 9],
  [-1, -2, 14],
  [1, -2, 12],
  [2, -1, 5],
  [-3, 0, 2],
  [-4, 0, 3],
  [2, -2, 11],
  [3, -1, 4],
  [-2, -2, 15],
  [-3, -1, 10],
];
const CONTEXT_COUNTS = [1 << 16, 1 << 13, 1 << 10, 1 << 10];

/** Reads a template's adaptive pixels, and returns those that are away from home. */
export function readMovedPixels(reader: Reader, template: number, isExtended = false): AdaptivePixel[] {
  const moved: AdaptivePixel[] = [];
  for (const [homeX, homeY, bit] of isExtended && template === 0 ? EXTENDED_HOMES : HOMES[template]) {
    const x = reader.signed(8);
    const y = reader.signed(8);
    if (x !== homeX || y !== homeY) moved.push([x, y, bit]);
  }
  return moved;
}

/** A template's first adaptive pixel, moved along the current row. */
export function firstPixelMovedTo(template: number, x: number): AdaptivePixel {
  return [x, 0, HOMES[template][0][2]];
}

/** How the rows of one bitmap are coded. */
export interface RowOptions {
  predictsTypical?: boolean;
  /** Marks the pixels that are not coded. */
  skip?: Bitmap;
  isCutOff?: boolean;
}

/** A template and its statistics, which decode one bitmap after another from the arithmetic decoder. */
export class GenericCoding {
  private readonly contexts: number;
  private readonly movedAddress: number;

  /** `statistics` are those that an earlier segment retained. */
  constructor(
    private readonly space: Workspace,
    private readonly template: number,
    private readonly moved: readonly AdaptivePixel[] = [],
    statistics?: Uint8Array,
  ) {
    const count = CONTEXT_COUNTS[template];
    if (statistics && statistics.length !== count) throw damaged('retained contexts are for another template');
    this.contexts = statistics ? space.store(statistics) : space.allocate(count);
    this.movedAddress = space.store(new Int32Array(moved.flatMap(([x, y, bit]) => [bit, x, y])));
  }

  /** Fills a white bitmap. */
  decode(target: Bitmap, { predictsTypical = false, skip, isCutOff = false }: RowOptions = {}): void {
    const { space, template, contexts, movedAddress, moved } = this;
    space.spendOn(target);
    const skipAddress = skip?.address ?? 0;
    space.kernel.decodeGeneric(
      target.address,
      template,
      contexts,
      movedAddress,
      moved.length,
      predictsTypical,
      skipAddress,
      isCutOff,
    );
  }

  /** A copy of the statistics, for a later segment. */
  retain(): Uint8Array {
    return this.space.load(this.contexts, CONTEXT_COUNTS[this.template]);
  }
}

/** Fills white bitmaps from group 4 data in which one follows another (6.2.6). */
export function decodeMmr(space: Workspace, bytes: Uint8Array, targets: readonly Bitmap[]): void {
  const { kernel } = space;
  const { top } = space.memory;
  let data = space.store(bytes);
  for (const target of targets) {
    space.spendOn(target);
    const used = kernel.decodeMmr(target.address, data, space.allocate(kernel.mmrScratchSize(target.width)));
    if (used < 0) throw damaged('MMR data has a bad code');
    data += used;
  }
  space.memory.top = top;
}

/** Decodes what follows a generic region segment's size and place. */
export function decodeGenericRegion(space: Workspace, reader: Reader, target: Bitmap): void {
  reader.skip(3);
  const isExtended = reader.flag();
  const predictsTypical = reader.flag();
  const template = reader.bits(2);
  if (reader.flag()) {
    decodeMmr(space, reader.rest(), [target]);
    return;
  }
  const coding = new GenericCoding(space, template, readMovedPixels(reader, template, isExtended));
  beginArithmetic(space, reader.rest());
  coding.decode(target, { predictsTypical, isCutOff: reader.isCutOff });
}
