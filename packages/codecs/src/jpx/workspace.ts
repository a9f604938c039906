import { instantiate, type Kernel } from '../generated/jpx-kernel';
import { type Area, heightOf, widthOf } from './area';
import { overLimit } from './faults';

/** Samples of 4 bytes in the kernel's memory. */
export interface Plane {
  area: Area;
  address: number;
  stride: number;
}

const PAGE_SIZE = 65536;
const MAX_MEMORY = 2 ** 31 - PAGE_SIZE;
/** The kernel works on up to 8 samples past the end of a row. */
const ROW_PADDING = 8;

/** Refuses sizes that the kernel's signed 32-bit addresses cannot reach. */
export function checkMemory(size: number): void {
  if (size > MAX_MEMORY) throw overLimit('the image needs more than 2 GiB of memory');
}

/** A kernel instance, and its memory as a stack. */
export class Workspace {
  readonly kernel: Kernel = instantiate();
  /** The first free address. Setting it back frees all that was taken since. */
  top = 0;
  bytes = new Uint8Array(this.kernel.memory.buffer);

  reset(): void {
    this.top = this.kernel.heapBase();
  }

  /** Takes memory, aligned to 16 bytes and not cleared. */
  allocate(size: number): number {
    const address = this.top;
    this.top += Math.ceil(size / 16) * 16;
    if (this.top > this.bytes.length) this.grow();
    return address;
  }

  /** Takes memory and copies `data` to it. */
  copyIn(data: Uint8Array): number {
    const address = this.allocate(data.length);
    this.bytes.set(data, address);
    return address;
  }

  /** Takes memory for a plane of zeros. */
  plane(area: Area): Plane {
    const stride = Math.ceil((widthOf(area) + ROW_PADDING) / 4) * 16;
    const size = stride * heightOf(area);
    const address = this.allocate(size);
    this.bytes.fill(0, address, address + size);
    return { area, address, stride };
  }

  private grow(): void {
    const { memory } = this.kernel;
    checkMemory(this.top);
    // Growing is slow, so take a quarter more than is needed.
    const target = Math.min(this.top * 1.25, MAX_MEMORY);
    try {
      memory.grow(Math.ceil((target - this.bytes.length) / PAGE_SIZE));
    } catch (error) {
      throw error instanceof RangeError ? overLimit('out of memory') : error;
    }
    this.bytes = new Uint8Array(memory.buffer);
  }
}
