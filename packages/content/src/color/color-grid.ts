import { instantiate } from '../generated/color-grid-kernel';
import { type ColorSpace, decodeSample, pixelOf } from './color-space';

/** Nodes on a side, by the number of components. One less divides 255 where it can, so that nodes fall on samples. */
const POINTS = [0, 0, 52, 33, 18];
const GRID_BYTES = 4 * 18 ** 4;
const CHUNK_BYTES = 32 * 1024;
const WASM_PAGE = 65536;

/** Converts pictures of two to four components by interpolating in a grid that is filled as it is used. */
export class ColorGrid {
  private readonly kernel = instantiate({ index: { colorOfNode: (index: number) => this.colorOfNode(index) } });
  private readonly gridAt = this.kernel.heapStart();
  private readonly pixelsAt = this.gridAt + GRID_BYTES;
  private readonly samplesAt = this.pixelsAt + 2 * CHUNK_BYTES;
  private readonly color = new Float64Array(4);
  private readonly bytes: Uint8Array;
  private space: ColorSpace | undefined;
  private ranges: readonly number[] = [];

  constructor() {
    const { memory } = this.kernel;
    memory.grow(Math.ceil((this.samplesAt + CHUNK_BYTES + 4 - memory.buffer.byteLength) / WASM_PAGE));
    this.bytes = new Uint8Array(memory.buffer);
  }

  /** As `PixelConverter.convert`. */
  convert(space: ColorSpace, samples: Uint8Array, pixels: Uint32Array, stride: number): void {
    if (space !== this.space) this.select(space);
    const chunk = Math.floor(CHUNK_BYTES / stride);
    for (let done = 0; done < pixels.length; done += chunk) {
      const count = Math.min(chunk, pixels.length - done);
      this.bytes.set(samples.subarray(done * stride, (done + count) * stride), this.samplesAt);
      this.kernel.convert(this.gridAt, this.samplesAt, stride, this.pixelsAt, count);
      pixels.set(new Uint32Array(this.bytes.buffer, this.pixelsAt, count), done);
    }
  }

  private select(space: ColorSpace): void {
    if (this.space) this.bytes.fill(0, this.gridAt, this.pixelsAt);
    this.space = space;
    this.ranges = space.defaultDecode(8);
    this.kernel.setShape(space.components, POINTS[space.components]);
  }

  private colorOfNode(index: number): number {
    const { color, ranges } = this;
    const points = POINTS[ranges.length / 2];
    for (let i = 0, rest = index; i < ranges.length; i += 2, rest = Math.floor(rest / points)) {
      color[i / 2] = decodeSample((255 * (rest % points)) / (points - 1), ranges, i / 2);
    }
    return pixelOf(this.space?.toRgb(color) ?? 0);
  }
}
