// Finds a frame's scans, and the tables in force for each: ITU-T T.81, B.2.3.
import { CodecError } from '../codec-error';
import type { FrameComponent } from './header';
import { DHT, DQT, DRI, SegmentReader, SOS, wordAt } from './segments';
import { FIRST_AC_SLOT, readHuffmanTables, readQuantizationTables, typicalHuffmanTable } from './tables';

export interface ScanComponent {
  index: number;
  dcSlot: number;
  acSlot: number;
}

export interface Scan {
  components: ScanComponent[];
  /** The offset of the entropy-coded data. */
  start: number;
  restartInterval: number;
  /** The first and last coefficient in zigzag order, and the lowest bit of them that the scan carries. */
  bandStart: number;
  bandEnd: number;
  lowBit: number;
  isRefinement: boolean;
}

export class ScanReader {
  readonly segments: SegmentReader;
  private readonly huffmanTables: (Uint8Array | undefined)[] = [];
  private readonly quantizationTables: (Uint16Array | undefined)[] = [];
  private restartInterval = 0;

  constructor(
    data: Uint8Array,
    private readonly frame: readonly FrameComponent[],
    private readonly isProgressive: boolean,
  ) {
    this.segments = new SegmentReader(data);
  }

  /** Reads up to the next usable scan. */
  next(): Scan | undefined {
    for (let segment = this.segments.next(); segment; segment = this.segments.next()) {
      const { marker, body } = segment;
      if (marker === DHT) readHuffmanTables(body, this.huffmanTables);
      else if (marker === DQT) readQuantizationTables(body, this.quantizationTables);
      else if (marker === DRI) this.restartInterval = wordAt(body, 0);
      const scan = marker === SOS ? this.readScanHeader(body) : undefined;
      if (scan) return scan;
    }
    return undefined;
  }

  huffmanTable(slot: number): Uint8Array {
    this.huffmanTables[slot] ??= typicalHuffmanTable(slot);
    return this.huffmanTables[slot];
  }

  /** The table in a slot. Any other is a better guess than none. */
  quantizationTable(slot: number): Uint16Array {
    const table = this.quantizationTables[slot] ?? this.quantizationTables.find((other) => other);
    if (!table) throw new CodecError('damaged', 'The JPEG data has no quantization table');
    return table;
  }

  private readScanHeader(body: Uint8Array): Scan | undefined {
    const count = body[0];
    if (!count || count > this.frame.length || body.length < 1 + 2 * count) return undefined;
    const components: ScanComponent[] = [];
    for (let i = 0; i < count; i++) {
      const [id, slots] = body.subarray(1 + 2 * i);
      // Some encoders give all components one identifier, or other identifiers here than in the frame.
      const index = this.frame.findIndex((other, at) => other.id === id && !components.some((c) => c.index === at));
      components.push({ index: index < 0 ? i : index, dcSlot: (slots >> 4) & 3, acSlot: FIRST_AC_SLOT + (slots & 3) });
    }
    const [bandStart = 0, end = 0, bits = 0] = this.isProgressive ? body.subarray(1 + 2 * count) : [0, 63];
    const bandEnd = this.isProgressive && bandStart === 0 ? 0 : Math.min(end, 63);
    if (bandStart > bandEnd) return undefined;
    const { restartInterval, segments } = this;
    return {
      components,
      start: segments.position,
      restartInterval,
      bandStart,
      bandEnd,
      lowBit: bits & 15,
      isRefinement: bits > 15,
    };
  }
}
