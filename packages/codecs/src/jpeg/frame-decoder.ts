import type { Kernel } from '../generated/jpeg-kernel';
import type { KernelMemory } from '../kernel-memory';
import type { Layout } from './layout';
import type { Scan, ScanReader } from './scans';
import { MAX_HUFFMAN_BYTES } from './tables';

/** Vector loops read and write this far past the end of a row. */
const ROW_SLACK = 64;
const SEGMENT_SLACK = 512;
const BLOCK_BYTES = 128;
/** A scan visits every block however short it is, so their number is bounded. Real files have about a dozen. */
const MAX_SCANS = 256;

/**
 * Drives the kernel through one frame, a row of minimum coded units at a time. The kernel holds just two such rows of
 * samples, and a window on the pixels, so they stay in the processor's cache; only a frame with several scans needs
 * memory in proportion to its size.
 */
export class FrameDecoder {
  readonly bytesPerPixel: 1 | 4;
  private readonly rowBytes: number;
  private readonly file: number;
  private readonly table: number;
  private readonly isOnlyScan: boolean;
  private readonly loadedHuffmanTables: Uint8Array[] = [];
  private readonly quantized = new Set<number>();
  /** The window is the last allocation, so that it can grow. It holds the rows from `windowTop` up to `windowEnd`. */
  private readonly window: number;
  private windowTop: number;
  private windowEnd: number;
  private nextUnitRow = 0;

  constructor(
    private readonly kernel: Kernel,
    private readonly memory: KernelMemory,
    data: Uint8Array,
    private readonly scans: ScanReader,
    first: Scan,
    private readonly layout: Layout,
    private readonly isLumaChroma: boolean,
  ) {
    const { x, y, components } = layout;
    this.bytesPerPixel = components.length === 1 ? 1 : 4;
    this.rowBytes = (x.end - x.start) * this.bytesPerPixel;
    this.isOnlyScan = first.bandEnd - first.bandStart === 63 && first.components.length === components.length;
    this.windowTop = this.windowEnd = y.start;
    memory.reset();
    const segmentBytes = data.length + SEGMENT_SLACK;
    const segmentTop = memory.allocate(segmentBytes) + segmentBytes;
    this.file = memory.copyIn(data);
    this.table = memory.allocate(MAX_HUFFMAN_BYTES);
    kernel.openData(this.file + data.length, segmentTop);
    kernel.setUpsampling(x.unitSize, y.unitSize, memory.allocate(x.units * x.unitSize * 2 + ROW_SLACK) + ROW_SLACK / 2);
    this.allocateComponents(!this.isOnlyScan);
    this.window = memory.top;
    if (this.isOnlyScan) this.beginScan(first);
    else this.gatherScans(first);
    for (const index of components.keys()) this.loadQuantization(index);
  }

  get isDamaged(): boolean {
    return this.kernel.isDamaged();
  }

  /** A view of rows of the output, valid until the next call. Undefined if `start` is less than it was before. */
  rows(start: number, end: number): Uint8Array | undefined {
    const { memory, rowBytes, window } = this;
    const { y } = this.layout;
    const [top, bottom] = [y.start + start, Math.min(y.start + end, y.end)];
    if (top < this.windowTop) return undefined;
    memory.bytes.copyWithin(window, this.addressOf(top), this.addressOf(this.windowEnd));
    this.windowTop = top;
    this.windowEnd = Math.max(this.windowEnd, top);
    memory.top = window;
    memory.allocate((Math.max(bottom - top, 0) + 2 * y.unitSize) * rowBytes + ROW_SLACK);
    while (this.windowEnd < bottom) this.advance();
    return memory.bytes.subarray(window, this.addressOf(bottom));
  }

  private addressOf(row: number): number {
    return this.window + (row - this.windowTop) * this.rowBytes;
  }

  private allocateComponents(storesCoefficients: boolean): void {
    const { kernel, memory } = this;
    const { x, y, components } = this.layout;
    components.forEach(({ across, down, blockSize, width, height }, index) => {
      const blocksPerRow = x.units * across;
      const samples = memory.allocate(blocksPerRow * down * 2 * blockSize ** 2 + ROW_SLACK);
      const enlargedRow = memory.allocate(x.units * x.unitSize + ROW_SLACK);
      const coefficients = memory.allocate(storesCoefficients ? blocksPerRow * y.endUnit * down * BLOCK_BYTES : 0);
      memory.bytes.fill(0, coefficients, memory.top);
      kernel.setGeometry(index, across, down, blockSize, width, height);
      kernel.setStorage(index, blocksPerRow, samples, enlargedRow, coefficients);
    });
  }

  private gatherScans(first: Scan): void {
    let scan: Scan | undefined = first;
    for (let count = 0; scan && count < MAX_SCANS; count++, scan = this.scans.next()) this.gather(scan);
  }

  private gather(scan: Scan): void {
    const { kernel } = this;
    const { x, y, components } = this.layout;
    const alone = scan.components.length === 1 ? components[scan.components[0].index] : undefined;
    this.beginScan(scan);
    // A block that shrinks to one sample needs only its DC coefficient.
    if (alone?.blockSize !== 1 || scan.bandStart === 0) {
      kernel.setProgression(scan.bandStart, scan.bandEnd, scan.isRefinement, scan.lowBit);
      const rows = alone ? Math.min(alone.rows, y.endUnit * alone.down) : y.endUnit;
      for (let row = 0; row < rows; row++) kernel.gatherRow(row, alone?.columns ?? x.units);
    }
    this.scans.segments.position = kernel.markerAddress() - this.file;
  }

  private beginScan({ components, start, restartInterval }: Scan): void {
    this.kernel.beginScan(this.file + start, restartInterval);
    for (const { index, dcSlot, acSlot } of components) {
      this.loadHuffmanTable(dcSlot);
      this.loadHuffmanTable(acSlot);
      this.loadQuantization(index);
      this.kernel.addToScan(index, dcSlot, acSlot, components.length === 1);
    }
  }

  private loadHuffmanTable(slot: number): void {
    const table = this.scans.huffmanTable(slot);
    if (this.loadedHuffmanTables[slot] === table) return;
    this.loadedHuffmanTables[slot] = table;
    this.memory.bytes.set(table, this.table);
    this.kernel.defineHuffmanTable(slot, this.table);
  }

  /** A component keeps the table that was in force at its first scan. */
  private loadQuantization(index: number): void {
    if (this.quantized.has(index)) return;
    this.quantized.add(index);
    const table = this.scans.quantizationTable(this.layout.components[index].quantizationSlot);
    this.memory.bytes.set(new Uint8Array(table.buffer), this.table);
    this.kernel.setQuantization(index, this.table);
  }

  /** Decodes a row of units into the window. Its lower half waits for the next, as interpolation looks downwards. */
  private advance(): void {
    const { kernel, windowEnd: top } = this;
    const { x, y, components } = this.layout;
    const row = this.nextUnitRow++;
    const endUnit = row < y.firstUnit ? 0 : x.endUnit;
    if (this.isOnlyScan) kernel.decodeSequentialRow(row, x.units, x.firstUnit, endUnit);
    else for (const index of components.keys()) kernel.transformStoredRow(index, row, x.firstUnit, endUnit);
    const bottom = row + 1 === y.endUnit ? y.end : Math.min(y.end, Math.ceil((row + 0.5) * y.unitSize));
    if (bottom <= top) return;
    kernel.writePixels(components.length, this.isLumaChroma, x.start, top, x.end, bottom, this.addressOf(top));
    this.windowEnd = bottom;
  }
}
