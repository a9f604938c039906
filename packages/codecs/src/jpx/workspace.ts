import { instantiate, type Kernel } from '../generated/jpx-kernel';
import { KernelMemory } from '../kernel-memory';
import { type Area, heightOf, widthOf } from './area';

/** Samples of 4 bytes in the kernel's memory. */
export interface Plane {
  area: Area;
  address: number;
  stride: number;
}

/** The kernel works on up to 8 samples past the end of a row. */
const ROW_PADDING = 8;

/** A kernel instance and its memory. */
export class Workspace extends KernelMemory {
  constructor(readonly kernel: Kernel = instantiate()) {
    super(kernel);
  }

  /** Takes memory for a plane of zeros. */
  plane(area: Area): Plane {
    const stride = Math.ceil((widthOf(area) + ROW_PADDING) / 4) * 16;
    const size = stride * heightOf(area);
    const address = this.allocate(size);
    this.bytes.fill(0, address, address + size);
    return { area, address, stride };
  }
}
