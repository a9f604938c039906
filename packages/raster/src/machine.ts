import { instantiate, type Kernel } from './generated/raster-kernel';
import type { Path } from './geometry/path';
import { AllowanceError, RasterError } from './raster-error';

const PATH_HEADER = 8;
/** Below this many items a loop is faster than making a view to copy from. */
const SHORT_COPY = 96;

/** `size` rounded up to whole vectors. */
export const aligned = (size: number): number => Math.ceil(size / 16) * 16;

/**
 * An instance of the kernel, and its memory. Layers are taken from the memory as from a stack, and what lies above
 * the stack is scratch space for one draw, so the memory never grows beyond what the deepest drawing needed.
 */
export class Machine {
  readonly kernel: Kernel = instantiate();
  /** The first free address. Set it back to free all that was allocated since. */
  top = this.kernel.initialize();
  /** How far `top` may rise. */
  maxBytes = Infinity;
  /** Views of the memory, which are valid from a call of `reach` or `allocate` until the next draw. */
  bytes = new Uint8Array(0);
  words = new Int32Array(0);
  doubles = new Float64Array(0);

  /** Makes sure that the memory, and the views of it, reach `end`. */
  reach(end: number): void {
    // Vectors may overrun any buffer a little. A view of memory that has grown since has no length.
    if (end + 256 <= this.bytes.length) return;
    if (!this.kernel.reserve(end + 256)) {
      throw new RasterError(`The drawing needs ${Math.ceil(end / 2 ** 20)} MB of memory, which is not available`);
    }
    const { buffer } = this.kernel.memory;
    this.bytes = new Uint8Array(buffer);
    this.words = new Int32Array(buffer);
    this.doubles = new Float64Array(buffer);
  }

  /** Takes `size` bytes from the stack, and gives their address. */
  allocate(size: number): number {
    const address = this.top;
    if (address + size > this.maxBytes) throw new AllowanceError(`The drawing needs over ${this.maxBytes} bytes`);
    this.reach(address + size);
    this.top = address + aligned(size);
    return address;
  }

  /** Copies an array to `address`, and gives the first vector's address after it. */
  put(address: number, array: ArrayBufferView): number {
    this.reach(address + array.byteLength);
    this.bytes.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), address);
    return address + aligned(array.byteLength);
  }

  /** Copies a path to `address` in the kernel's form, and gives the first free address after it. */
  putPath(address: number, path: Path): number {
    const { verbs, verbCount, coords, coordCount } = path;
    const points = address + aligned(PATH_HEADER + verbCount);
    const end = points + coordCount * 8;
    this.reach(end);
    const { bytes, words, doubles } = this;
    words[address >> 2] = verbCount;
    words[(address >> 2) + 1] = points;
    if (coordCount < SHORT_COPY) {
      for (let i = 0, to = address + PATH_HEADER; i < verbCount; i++) bytes[to + i] = verbs[i];
      for (let i = 0, to = points >> 3; i < coordCount; i++) doubles[to + i] = coords[i];
    } else {
      bytes.set(verbs.subarray(0, verbCount), address + PATH_HEADER);
      doubles.set(coords.subarray(0, coordCount), points >> 3);
    }
    return end;
  }
}

/** The bytes that {@link Machine.putPath} takes. */
export const storedSize = (path: Path): number => aligned(PATH_HEADER + path.verbCount) + path.coordCount * 8;
