import { type ColorSpace, pixelOf } from './color-space';

/** Converts images to pixels. There is one for each document: `context.service(PixelConverter)`. */
export class PixelConverter {
  /**
   * Fills `pixels` with opaque RGBA from interleaved 8-bit samples, in which 0..255 spans `space.defaultDecode(8)`.
   * `stride` is the distance in bytes between pixels of `samples`; when it is 4 the two arrays may share their memory.
   */
  convert(space: ColorSpace, samples: Uint8Array, pixels: Uint32Array, stride = space.components): void {
    const decode = space.defaultDecode(8);
    const color = new Float64Array(space.components);
    for (let i = 0; i < pixels.length; i++) {
      for (let c = 0; c < color.length; c++) {
        color[c] = decode[2 * c] + (samples[i * stride + c] * (decode[2 * c + 1] - decode[2 * c])) / 255;
      }
      pixels[i] = pixelOf(space.toRgb(color));
    }
  }
}
