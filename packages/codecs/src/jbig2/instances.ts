// The text region decoding procedure (T.88 6.4), which text regions and aggregate symbols share.
import { arithmeticField, beginArithmetic, type Field, huffmanField, required } from './fields';
import type { HuffmanTable } from './huffman';
import { damaged, type Reader } from './reader';
import type { RefinementCoding } from './refinement';
import { type Bitmap, STEP_WORK, type Workspace } from './workspace';

/** The fields of symbol instances (6.4.6 to 6.4.11). S runs along a strip, and T across it. */
export interface InstanceFields {
  stripT: Field;
  firstS: Field;
  nextS: Field;
  offsetT: Field;
  symbolId: Field;
  isRefined: Field;
  widthChange: Field;
  heightChange: Field;
  refinementX: Field;
  refinementY: Field;
  /** Readies the arithmetic decoder for a refined bitmap. */
  beginRefinement(): void;
}

/** The Huffman tables of the fields of the same names, and of the size of a refinement's data. */
export type InstanceTables = Record<
  'firstS' | 'nextS' | 'stripT' | 'widthChange' | 'heightChange' | 'refinementX' | 'refinementY' | 'refinementSize',
  HuffmanTable
>;

/** How instances are laid out and drawn. */
export interface Layout {
  stripSize: number;
  isTransposed: boolean;
  /** Which corner of a symbol its coordinates give. */
  isTop: boolean;
  isRight: boolean;
  operator: number;
  /** Added to the gap between symbols. */
  spacing: number;
}

/** The fields in the arithmetic decoder's data. Symbols' numbers have `idLength` bits. */
export function arithmeticInstanceFields(space: Workspace, reader: Reader, idLength: number): InstanceFields {
  const field = () => arithmeticField(space, reader);
  const idContexts = space.allocate(2 ** idLength);
  return {
    stripT: field(),
    firstS: field(),
    nextS: field(),
    offsetT: field(),
    symbolId: () => space.kernel.decodeSymbolId(idContexts, idLength),
    isRefined: field(),
    widthChange: field(),
    heightChange: field(),
    refinementX: field(),
    refinementY: field(),
    beginRefinement() {},
  };
}

/** The fields in Huffman codes. A place within a strip has `stripBits` bits. */
export function huffmanInstanceFields(
  space: Workspace,
  reader: Reader,
  tables: InstanceTables,
  symbolId: Field,
  stripBits: number,
): InstanceFields {
  const refinementSize = huffmanField(reader, tables.refinementSize);
  return {
    stripT: huffmanField(reader, tables.stripT),
    firstS: huffmanField(reader, tables.firstS),
    // Some encoders leave out the code that ends the last strip.
    nextS: () => (reader.bitsLeft > 0 ? tables.nextS.read(reader) : Number.NaN),
    offsetT: () => reader.bits(stripBits),
    symbolId,
    isRefined: () => reader.bit(),
    widthChange: huffmanField(reader, tables.widthChange),
    heightChange: huffmanField(reader, tables.heightChange),
    refinementX: huffmanField(reader, tables.refinementX),
    refinementY: huffmanField(reader, tables.refinementY),
    beginRefinement: () => beginArithmetic(space, reader.take(required(refinementSize))),
  };
}

/** Decodes instances of `symbols`, which may be refined if there is a `refinement`. */
export class InstanceDecoder {
  constructor(
    private readonly space: Workspace,
    private readonly fields: InstanceFields,
    private readonly symbols: readonly Bitmap[],
    private readonly refinement: RefinementCoding | undefined,
  ) {}

  /** Draws `count` instances on `target` (6.4.5). */
  draw(target: Bitmap, count: number, layout: Layout): void {
    const { fields } = this;
    const { stripSize } = layout;
    let stripT = -required(fields.stripT) * stripSize;
    let firstS = 0;
    for (let left = count; left > 0; ) {
      stripT += required(fields.stripT) * stripSize;
      firstS += required(fields.firstS);
      // The out-of-band value that ends the strip makes `s` NaN.
      for (let s = firstS; left > 0 && !Number.isNaN(s); left--) {
        const t = stripT + (stripSize > 1 ? required(fields.offsetT) : 0);
        s += this.drawInstance(target, s, t, layout) - 1;
        s += fields.nextS() + layout.spacing;
      }
    }
  }

  /** Fills a white bitmap with the refinement of a single symbol (6.5.8.2.2). */
  refineWhole(target: Bitmap): void {
    this.refine(target, this.readSymbol(), 0, 0);
  }

  /** Returns the instance's extent along the strip. */
  private drawInstance(target: Bitmap, s: number, t: number, layout: Layout): number {
    const { space } = this;
    const { top } = space.memory;
    space.spend(STEP_WORK);
    const symbol = this.readInstance();
    const { width, height } = symbol;
    if (layout.isTransposed) space.combine(target, symbol, layout.isRight ? t - width + 1 : t, s, layout.operator);
    else space.combine(target, symbol, s, layout.isTop ? t : t - height + 1, layout.operator);
    space.memory.top = top;
    return layout.isTransposed ? height : width;
  }

  private readSymbol(): Bitmap {
    const symbol = this.symbols[this.fields.symbolId()];
    if (!symbol) throw damaged('a symbol is not in its dictionaries');
    return symbol;
  }

  /** 6.4.11. */
  private readInstance(): Bitmap {
    const { fields } = this;
    const symbol = this.readSymbol();
    if (!this.refinement || !required(fields.isRefined)) return symbol;
    const widthChange = required(fields.widthChange);
    const heightChange = required(fields.heightChange);
    const refined = this.space.createBitmap(symbol.width + widthChange, symbol.height + heightChange);
    this.refine(refined, symbol, widthChange >> 1, heightChange >> 1);
    return refined;
  }

  private refine(target: Bitmap, symbol: Bitmap, x: number, y: number): void {
    const dx = x + required(this.fields.refinementX);
    const dy = y + required(this.fields.refinementY);
    this.fields.beginRefinement();
    this.refinement?.decode(target, symbol, dx, dy);
  }
}
