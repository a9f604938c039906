import { MAX_SIDE } from '../ccitt/bilevel-image';
import { CodecError } from '../codec-error';
import { instantiate, type Kernel } from '../generated/jbig2-kernel';
import { KernelMemory } from '../kernel-memory';

/** A bitmap in the kernel's memory. */
export interface Bitmap {
  readonly address: number;
  readonly width: number;
  readonly height: number;
}

/** The combination operators that the decoder itself needs (T.88 7.4.1.5). */
export const Operator = { or: 0, replace: 4 } as const;

const BITMAP_HEADER_SIZE = 16;
/** Kernels read a little beyond their data, and group 4 data must be followed by zeros. */
const SLACK = 16;
/** An image may use this many bytes, and as many more as four of the largest pages take. */
const BASE_MEMORY = 2 ** 26;

// Work is counted in pixels decoded. A few bytes can ask for any amount, so an image is allowed what honest ones need:
// a fixed amount, some for each byte, and a few passes over the page.
const BASE_WORK = 2 ** 26;
const WORK_PER_BYTE = 2 ** 10;
const PAGE_PASSES = 4;
/** The work of a step outside the kernel, such as placing a symbol. */
export const STEP_WORK = 32;

/** The kernel, its memory as a stack, and the limits on one image's memory and work. */
export class Workspace {
  readonly kernel: Kernel = instantiate();
  readonly memory = new KernelMemory(this.kernel);
  private maxPixels = 0;
  private workLeft = 0;

  /** Starts the limits afresh for a stream of `size` bytes. */
  beginStream(size: number, maxPixels: number): void {
    this.maxPixels = maxPixels;
    this.workLeft = BASE_WORK + size * WORK_PER_BYTE;
  }

  /** Makes the page's bitmap, and allows the work of filling it. */
  createPage(width: number, height: number): Bitmap {
    const page = this.createBitmap(width, height);
    this.workLeft += width * height * PAGE_PASSES;
    return page;
  }

  spend(work: number): void {
    this.workLeft -= work;
    if (this.workLeft < 0) throw new CodecError('limit', 'JBIG2: the data asks for more work than its page can need');
  }

  /** Accounts for visiting every pixel of a bitmap. */
  spendOn({ width, height }: Bitmap): void {
    this.spend((width + 4) * height);
  }

  /** Returns the address of `size` zero bytes, which more zeros follow. */
  allocate(size: number): number {
    const { memory } = this;
    if (memory.top + size > BASE_MEMORY + this.maxPixels / 2) {
      throw new CodecError('limit', 'JBIG2: the data asks for more memory than the pixel limit allows');
    }
    this.spend(STEP_WORK + size / 16);
    const address = memory.allocate(size + SLACK);
    memory.bytes.fill(0, address, memory.top);
    return address;
  }

  /** Copies bytes or 32-bit numbers into the kernel, and returns their address. */
  store(values: Uint8Array | Int32Array): number {
    const address = this.allocate(values.byteLength);
    this.memory.bytes.set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength), address);
    return address;
  }

  /** Copies bytes out of the kernel. */
  load(address: number, size: number): Uint8Array {
    return this.memory.bytes.slice(address, address + size);
  }

  /** Makes a white bitmap. */
  createBitmap(width: number, height: number): Bitmap {
    if (width < 0 || height < 0) throw new CodecError('damaged', 'JBIG2: a bitmap has a negative size');
    if (width > MAX_SIDE || height > MAX_SIDE || width * height > this.maxPixels) {
      const size = `${width} by ${height}`;
      throw new CodecError('limit', `JBIG2: a bitmap of ${size} is over the limit of ${this.maxPixels} pixels`);
    }
    const address = this.allocate(BITMAP_HEADER_SIZE + Math.ceil(width / 32) * 4 * height);
    this.kernel.initBitmap(address, width, height);
    return { address, width, height };
  }

  /** Draws `source` on `target`. */
  combine(target: Bitmap, source: Bitmap, x: number, y: number, operator: number): void {
    this.spend(drawingWork(target, source));
    this.kernel.combine(target.address, source.address, x, y, operator);
  }

  /** A copy of a rectangle of `source`. */
  crop(source: Bitmap, x: number, y: number, width: number, height: number): Bitmap {
    const part = this.createBitmap(width, height);
    this.combine(part, source, -x, -y, Operator.replace);
    return part;
  }
}

/** The most work that drawing `source` on `target` can take. */
export function drawingWork(target: Bitmap, source: Bitmap): number {
  return 1 + ((Math.min(target.width, source.width) >> 5) + 1) * Math.min(target.height, source.height);
}
