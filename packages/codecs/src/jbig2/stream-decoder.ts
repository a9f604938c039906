// Works through a stream's segments and composes its page (T.88 7.4, 8.2).
import { CodecError } from '../codec-error';
import { decodeGenericRegion } from './generic';
import { decodeHalftoneRegion, decodePatterns } from './halftone';
import { type HuffmanTable, readCodeTable } from './huffman';
import { damaged, Reader } from './reader';
import { decodeRefinementRegion } from './refinement';
import { isRegion, readSegments, type Segment, SegmentType, UNKNOWN } from './segments';
import { decodeSymbolDictionary, MAX_SYMBOLS, type SymbolDictionary } from './symbol-dictionary';
import { decodeTextRegion } from './text-region';
import { type Bitmap, STEP_WORK, type Workspace } from './workspace';

/** What a segment leaves for those that refer to it. */
export interface Product {
  dictionary?: SymbolDictionary;
  patterns?: Bitmap[];
  table?: HuffmanTable;
  region?: Bitmap;
}

/** Each problem costs an exception, so a stream of nothing else is given up. */
const MAX_PROBLEMS = 100;
const MAX_SEGMENTS = 2 ** 18;

/** The size and place that every region starts with (7.4.1). */
function readRegionHeader(reader: Reader, { rowCount = UNKNOWN }: Segment) {
  return {
    width: reader.bits(32),
    height: Math.min(reader.bits(32), rowCount),
    x: reader.signed(32),
    y: reader.signed(32),
    operator: reader.bits(8) & 7,
  };
}

/** Decodes one stream. A damaged segment is noted and left behind, and the others still count. */
export class StreamDecoder {
  /** The products of the stream's segments, by segment number. */
  readonly products = new Map<number, Product>();
  readonly problems: CodecError[] = [];
  page: Bitmap | undefined;
  private readonly segments: Segment[] = [];

  constructor(
    private readonly space: Workspace,
    private readonly globals?: ReadonlyMap<number, Product>,
  ) {}

  decode(bytes: Uint8Array): void {
    this.attempt(() => {
      for (const segment of readSegments(bytes)) {
        if (this.segments.push(segment) > MAX_SEGMENTS) throw new CodecError('limit', 'JBIG2: too many segments');
      }
    });
    for (const segment of this.segments) {
      if (segment.isCutOff) this.problems.push(damaged(`segment ${segment.number} is cut off`));
      this.attempt(() => this.decodeSegment(segment));
    }
  }

  private attempt(step: () => void): void {
    if (this.problems.length >= MAX_PROBLEMS) return;
    try {
      step();
    } catch (error) {
      if (!(error instanceof CodecError)) throw error;
      this.problems.push(error);
    }
  }

  private decodeSegment(segment: Segment): void {
    const { space, products } = this;
    const { type, number } = segment;
    const reader = new Reader(segment.data, segment.isCutOff);
    if (isRegion(segment)) {
      this.decodeRegion(segment, reader);
    } else if (type === SegmentType.pageInformation) {
      this.beginPage(reader);
    } else if (type === SegmentType.symbolDictionary) {
      const tables = this.referred(segment, 'table');
      products.set(number, { dictionary: decodeSymbolDictionary(space, reader, this.inputSymbols(segment), tables) });
    } else if (type === SegmentType.patternDictionary) {
      products.set(number, { patterns: decodePatterns(space, reader) });
    } else if (type === SegmentType.codeTable) {
      products.set(number, { table: readCodeTable(reader) });
    }
  }

  /** The products of one kind that a segment refers to, in its order. */
  private referred<Kind extends keyof Product>(segment: Segment, kind: Kind): NonNullable<Product[Kind]>[] {
    const found: NonNullable<Product[Kind]>[] = [];
    for (const number of segment.referredTo) {
      const product = (this.products.get(number) ?? this.globals?.get(number))?.[kind];
      if (product) found.push(product);
    }
    return found;
  }

  /** The symbols of all the dictionaries that a segment refers to, and the statistics of the last. */
  private inputSymbols(segment: Segment): SymbolDictionary {
    const dictionaries = this.referred(segment, 'dictionary');
    const count = dictionaries.reduce((sum, { symbols }) => sum + symbols.length, 0);
    if (count > MAX_SYMBOLS) throw damaged('a segment refers to too many symbols');
    this.space.spend(STEP_WORK + count);
    return { symbols: dictionaries.flatMap(({ symbols }) => symbols), statistics: dictionaries.at(-1)?.statistics };
  }

  /** 7.4.8. */
  private beginPage(reader: Reader): void {
    const width = reader.bits(32);
    const height = reader.bits(32);
    // The resolution, and the flags above the default pixel's.
    reader.skip(64 + 5);
    const isBlack = reader.flag();
    this.page = this.space.createPage(width, height === UNKNOWN ? this.stripedHeight() : height);
    if (isBlack) this.space.kernel.fillBitmap(this.page.address);
  }

  /** A page of unknown height reaches as far as its stripes and regions do. */
  private stripedHeight(): number {
    let height = 0;
    for (const segment of this.segments) {
      const reader = new Reader(segment.data);
      this.attempt(() => {
        if (segment.type === SegmentType.endOfStripe) height = Math.max(height, reader.bits(32) + 1);
        if (!segment.isImmediate) return;
        const region = readRegionHeader(reader, segment);
        height = Math.max(height, region.y + region.height);
      });
    }
    return height;
  }

  private decodeRegion(segment: Segment, reader: Reader): void {
    const { space, page } = this;
    if (!page) throw damaged('a region comes before the page information');
    const { width, height, x, y, operator } = readRegionHeader(reader, segment);
    const { top } = space.memory;
    const region = space.createBitmap(width, height);
    const end = space.memory.top;
    this.attempt(() => this.fillRegion(segment, reader, region, () => space.crop(page, x, y, width, height)));
    if (segment.isImmediate) space.combine(page, region, x, y, operator);
    else this.products.set(segment.number, { region });
    space.memory.top = segment.isImmediate ? top : end;
  }

  private fillRegion(segment: Segment, reader: Reader, region: Bitmap, pageBelow: () => Bitmap): void {
    const { space } = this;
    if (segment.type === SegmentType.genericRegion) {
      decodeGenericRegion(space, reader, region);
    } else if (segment.type === SegmentType.textRegion) {
      decodeTextRegion(space, reader, region, this.inputSymbols(segment).symbols, this.referred(segment, 'table'));
    } else if (segment.type === SegmentType.halftoneRegion) {
      const [patterns] = this.referred(segment, 'patterns');
      if (!patterns) throw damaged('a halftone region has no pattern dictionary');
      decodeHalftoneRegion(space, reader, region, patterns);
    } else {
      decodeRefinementRegion(space, reader, region, this.referred(segment, 'region')[0] ?? pageBelow());
    }
  }
}
