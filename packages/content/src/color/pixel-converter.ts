import { ColorGrid } from './color-grid';
import { type ColorSpace, decodeSample, pixelOf } from './color-space';
import { DeviceRGB } from './device-spaces';
import { MatrixSpace } from './matrix-space';

/** Up to this many pixels, converting each one costs less than filling the nodes of a grid around it. */
const FEW_PIXELS = 256;
const RECENT_BITS = 12;

/** Converts images to pixels. There is one for each document: `context.service(PixelConverter)`. */
export class PixelConverter {
  private readonly tables = new WeakMap<ColorSpace, Uint32Array>();
  private grid: ColorGrid | undefined;

  /**
   * Fills `pixels` with opaque RGBA from interleaved 8-bit samples, in which 0..255 spans `space.defaultDecode(8)`.
   * `stride` is the distance in bytes between pixels of `samples`; when it is 4 the two arrays may share their memory.
   */
  convert(space: ColorSpace, samples: Uint8Array, pixels: Uint32Array, stride = space.components): void {
    if (space === DeviceRGB) copyRgb(samples, pixels, stride);
    else if (space.components <= 1) lookUp(this.tableOf(space), samples, pixels, stride);
    else if (space instanceof MatrixSpace) space.toPixels(samples, pixels, stride);
    else if (space.components > 4 || pixels.length <= FEW_PIXELS) convertEach(space, samples, pixels, stride);
    else {
      this.grid ??= new ColorGrid();
      this.grid.convert(space, samples, pixels, stride);
    }
  }

  /** The 256 pixels of a space with one component. */
  tableOf(space: ColorSpace): Uint32Array {
    let table = space.palette ?? this.tables.get(space);
    if (!table) {
      const ranges = space.defaultDecode(8);
      const color = new Float64Array(1);
      table = new Uint32Array(256).map((_, i) => pixelOf(space.toRgb(color.fill(decodeSample(i, ranges, 0)))));
      this.tables.set(space, table);
    }
    return table;
  }
}

function copyRgb(samples: Uint8Array, pixels: Uint32Array, stride: number): void {
  for (let i = 0, at = 0; i < pixels.length; i++, at += stride) {
    pixels[i] = 0xff000000 | (samples[at + 2] << 16) | (samples[at + 1] << 8) | samples[at];
  }
}

function lookUp(table: Uint32Array, samples: Uint8Array, pixels: Uint32Array, stride: number): void {
  for (let i = 0, at = 0; i < pixels.length; i++, at += stride) pixels[i] = table[samples[at]];
}

/** Converts exactly, and remembers recent colours under a hash of their samples. */
function convertEach(space: ColorSpace, samples: Uint8Array, pixels: Uint32Array, stride: number): void {
  const { components } = space;
  const ranges = space.defaultDecode(8);
  const color = new Float64Array(components);
  const slots = pixels.length > FEW_PIXELS ? 1 << RECENT_BITS : 1;
  const recentSamples = new Uint8Array(slots * components);
  const recentPixels = new Uint32Array(slots);
  for (let i = 0, at = 0; i < pixels.length; i++, at += stride) {
    let hash = 0;
    for (let c = 0; c < components; c++) hash = Math.imul(hash ^ samples[at + c], 0x9e3779b1);
    const slot = (hash >>> (32 - RECENT_BITS)) & (slots - 1);
    let known = recentPixels[slot] !== 0;
    for (let c = 0; c < components; c++) {
      const sample = samples[at + c];
      known &&= recentSamples[slot * components + c] === sample;
      recentSamples[slot * components + c] = sample;
      color[c] = decodeSample(sample, ranges, c);
    }
    if (!known) recentPixels[slot] = pixelOf(space.toRgb(color));
    pixels[i] = recentPixels[slot];
  }
}
