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
 * samples and one of pixels, so they stay in the processor's cache; only a frame with several scans needs memory in
 * proportion to its size.
 */
export class FrameDecoder {
  readonly pixels: Uint8Array;
  readonly bytesPerPixel: 1 | 4;
  private readonly rowBytes: number;
  private readonly file: number;
  private readonly table: number;
  private readonly band: number;
  private readonly loadedHuffmanTables: Uint8Array[] = [];
  private readonly quantized = new Set<number>();
  private nextRow: number;

  constructor(
    private readonly kernel: Kernel,
    private readonly memory: KernelMemory,
    data: Uint8Array,
    private readonly scans: ScanReader,
    private readonly layout: Layout,
    private readonly isLumaChroma: boolean,
  ) {
    const { x, y, components } = layout;
    this.bytesPerPixel = components.length === 1 ? 1 : 4;
    this.rowBytes = (x.end - x.start) * this.bytesPerPixel;
    this.pixels = new Uint8Array(this.rowBytes * (y.end - y.start));
    this.nextRow = y.start;
    memory.reset();
    const segmentBytes = data.length + SEGMENT_SLACK;
    const segmentTop = memory.allocate(segmentBytes) + segmentBytes;
    this.file = memory.copyIn(data);
    this.table = memory.allocate(MAX_HUFFMAN_BYTES);
    this.band = memory.allocate(this.rowBytes * y.unitSize * 2 + ROW_SLACK);
    kernel.openData(this.file + data.length, segmentTop);
    kernel.setUpsampling(x.unitSize, y.unitSize, memory.allocate(x.units * x.unitSize * 2 + ROW_SLACK) + ROW_SLACK / 2);
  }

  /** Fills `pixels`, given the frame's first scan. */
  decode(first: Scan): void {
    const isWhole = first.bandEnd - first.bandStart === 63 && first.components.length === this.layout.components.length;
    this.allocateComponents(!isWhole);
    if (isWhole) this.decodeOnlyScan(first);
    else this.decodeScans(first);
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

  private decodeOnlyScan(scan: Scan): void {
    const { x, y, components } = this.layout;
    this.beginScan(scan);
    for (const index of components.keys()) this.loadQuantization(index);
    for (let row = 0; row < y.endUnit; row++) {
      this.kernel.decodeSequentialRow(row, x.units, x.firstUnit, row < y.firstUnit ? 0 : x.endUnit);
      this.emitPixels(row);
    }
  }

  private decodeScans(first: Scan): void {
    const { x, y, components } = this.layout;
    let scan: Scan | undefined = first;
    for (let count = 0; scan && count < MAX_SCANS; count++, scan = this.scans.next()) this.gather(scan);
    for (const index of components.keys()) this.loadQuantization(index);
    for (let row = y.firstUnit; row < y.endUnit; row++) {
      for (const index of components.keys()) this.kernel.transformStoredRow(index, row, x.firstUnit, x.endUnit);
      this.emitPixels(row);
    }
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

  /** Copies out the pixels that a row of units completes. Its lower half waits, as interpolation looks downwards. */
  private emitPixels(unitRow: number): void {
    const { x, y, components } = this.layout;
    const top = this.nextRow;
    const bottom = unitRow + 1 === y.endUnit ? y.end : Math.min(y.end, Math.ceil((unitRow + 0.5) * y.unitSize));
    if (bottom <= top) return;
    this.kernel.writePixels(components.length, this.isLumaChroma, x.start, top, x.end, bottom, this.band);
    const band = this.memory.bytes.subarray(this.band, this.band + (bottom - top) * this.rowBytes);
    this.pixels.set(band, (top - y.start) * this.rowBytes);
    this.nextRow = bottom;
  }
}
