// Writes a PNG file as its rows arrive. They are compressed a block at a time, each block ending on a byte boundary
// and making one IDAT chunk, so that a picture of any height needs the same memory.
import { deflateBlock } from '../filters/zlib.platform';
import { instantiate } from '../generated/png-kernel';
import { KernelMemory } from '../kernel-memory';
import { checkShape, type Density, INCHES_PER_METRE } from '../picture';
import { framed, SIGNATURE, viewOf } from './chunks';

/** Options of `encodePng` and {@link PngWriter}. */
export interface PngOptions {
  /** Flate's effort, from 0 to 9. The default, 3, favours speed. */
  level?: number;
}

/** What must be known of a picture before its first row. */
export interface PngHeader {
  readonly width: number;
  readonly height: number;
  /** Of the rows that are given: 1 for grey, 2 for grey and alpha, 3 for RGB, 4 (unless given) for RGBA. */
  readonly channels?: number;
  /** Whether the first colour channel can stand for all three. */
  readonly isGray?: boolean;
  /** Whether alpha can be left out. */
  readonly isOpaque?: boolean;
  readonly density?: Density | undefined;
}

/** PNG's colour types, by the number of channels. */
const COLOR_TYPES = [0, 0, 4, 2, 6];
const ZLIB_HEADER = Uint8Array.of(0x78, 0x5e);
/** Rows are filtered in bands that stay in the processor's cache. */
const BAND_BYTES = 1 << 15;
const BLOCK_BYTES = 1 << 19;
const SPARE = 16;

function numbers(...values: number[]): Uint8Array {
  const bytes = new Uint8Array(4 * values.length);
  for (const [i, value] of values.entries()) viewOf(bytes).setUint32(4 * i, value);
  return bytes;
}

const pixelsPerMetre = ({ x, y }: Density) =>
  numbers(Math.round(x * INCHES_PER_METRE), Math.round(y * INCHES_PER_METRE));

/**
 * Encodes a PNG file row by row, under the Up filter, which suits pages: most of a row repeats the one above.
 * @example
 * const png = new PngWriter({ width, height }, (bytes) => parts.push(bytes));
 * for (const band of bands) png.write(band.data);
 */
export class PngWriter {
  private readonly kernel = instantiate();
  private readonly memory = new KernelMemory(this.kernel);
  private readonly channels: number;
  private readonly kept: number;
  private readonly stride: number;
  private readonly outStride: number;
  private readonly bandRows: number;
  private readonly level: number;
  private readonly picksAt: number;
  private readonly bandAt: number;
  private readonly blockAt: number;
  private blockLength = 0;
  private checksum = 1;
  private rowsLeft: number;
  private isFirstBlock = true;

  /** `emit` gets the file's bytes in order, and may keep them. @throws RangeError */
  constructor(
    { width, height, channels = 4, isGray, isOpaque, density }: PngHeader,
    private readonly emit: (bytes: Uint8Array) => void,
    { level = 3 }: PngOptions = {},
  ) {
    checkShape(width, height, channels);
    const kept = [...(isGray || channels < 3 ? [0] : [0, 1, 2]), ...(isOpaque || channels % 2 ? [] : [channels - 1])];
    const picks = new Uint8Array(16);
    picks.set([0, 1, 2, 3].flatMap((pixel) => kept.map((channel) => pixel * channels + channel)));
    this.channels = channels;
    this.kept = kept.length;
    this.stride = width * channels;
    this.outStride = 1 + width * kept.length;
    this.bandRows = Math.ceil(BAND_BYTES / this.stride);
    this.level = level;
    this.rowsLeft = height;
    this.picksAt = this.memory.copyIn(picks);
    this.bandAt = this.memory.allocate((this.bandRows + 1) * this.stride + SPARE) + this.stride;
    this.blockAt = this.memory.allocate(BLOCK_BYTES + this.bandRows * this.outStride + SPARE);
    emit(Uint8Array.from(SIGNATURE));
    emit(framed('IHDR', numbers(width, height), Uint8Array.of(8, COLOR_TYPES[kept.length], 0, 0, 0)));
    if (density) emit(framed('pHYs', pixelsPerMetre(density), Uint8Array.of(1)));
  }

  /** Adds whole rows. The picture's last row ends the file. @throws RangeError */
  write(rows: Uint8Array): void {
    const { stride, bandAt } = this;
    const { bytes } = this.memory;
    if (rows.length % stride !== 0 || rows.length > this.rowsLeft * stride) {
      throw new RangeError(`rows must be at most ${this.rowsLeft} whole rows of ${stride} bytes`);
    }
    for (let done = 0; done < rows.length; ) {
      const band = rows.subarray(done, done + this.bandRows * stride);
      const count = band.length / stride;
      bytes.set(band, bandAt);
      this.kernel.filterRows(
        bandAt,
        count,
        stride,
        this.channels,
        this.picksAt,
        this.kept,
        this.blockAt + this.blockLength,
      );
      bytes.copyWithin(bandAt - stride, bandAt + band.length - stride, bandAt + band.length);
      done += band.length;
      this.blockLength += count * this.outStride;
      this.rowsLeft -= count;
      if (this.blockLength >= BLOCK_BYTES || this.rowsLeft === 0) this.emitBlock();
    }
  }

  private emitBlock(): void {
    const { blockAt, blockLength } = this;
    const isLast = this.rowsLeft === 0;
    this.checksum = this.kernel.adler32(this.checksum, blockAt, blockLength);
    const block = deflateBlock(this.memory.bytes.subarray(blockAt, blockAt + blockLength), this.level, isLast);
    this.emit(
      framed('IDAT', ...(this.isFirstBlock ? [ZLIB_HEADER] : []), block, ...(isLast ? [numbers(this.checksum)] : [])),
    );
    if (isLast) this.emit(framed('IEND'));
    this.isFirstBlock = false;
    this.blockLength = 0;
  }
}
