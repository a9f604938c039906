import { CodecError } from './codec-error';

const PAGE_SIZE = 65536;
const MAX_MEMORY = 2 ** 31 - PAGE_SIZE;

/** A kernel's free memory, as a stack. */
export class KernelMemory {
  /** A view of all the memory. Allocating may replace it. */
  bytes: Uint8Array;
  /** The first free address. Setting it back frees all that was taken since. */
  top = 0;

  constructor(private readonly owner: { memory: WebAssembly.Memory; heapBase(): number }) {
    this.bytes = new Uint8Array(owner.memory.buffer);
    this.reset();
  }

  /** Frees everything. */
  reset(): void {
    this.top = Math.ceil(this.owner.heapBase() / 16) * 16;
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

  private grow(): void {
    if (this.top > MAX_MEMORY) throw new CodecError('limit', 'The image needs more than 2 GiB of memory');
    // Growing is slow, so take a quarter more than is needed.
    const target = Math.min(this.top * 1.25, MAX_MEMORY);
    const { memory } = this.owner;
    try {
      memory.grow(Math.ceil((target - this.bytes.length) / PAGE_SIZE));
    } catch (error) {
      throw error instanceof RangeError ? new CodecError('limit', 'There is not enough memory for the image') : error;
    }
    this.bytes = new Uint8Array(memory.buffer);
  }
}
