import { CodecError } from '../codec-error';
import { instantiate, type Kernel } from '../generated/jpeg-kernel';
import { KernelMemory } from '../kernel-memory';
import { checkPixelCount, type PixelLimit } from '../pixel-limit';
import { FrameDecoder } from './frame-decoder';
import { checkDecodable, isLumaChroma, type JpegHeader, readFrame } from './header';
import { type JpegRegion, layOut } from './layout';
import { ScanReader } from './scans';

/** What to decode. */
export interface JpegOptions extends PixelLimit {
  /** Halve the image up to this many times, at most 3. */
  reduction?: number;
  /** Decode only the pixels that cover this rectangle. */
  region?: JpegRegion;
  /** PDF's /ColorTransform: whether the components are YCbCr or YCCK, in a file without an Adobe segment. */
  colorTransform?: number;
  /** The height as the container states it, for a file that lacks its own. */
  height?: number;
}

/** What a decoding yields, apart from the pixels. `width` and `height` are those after reduction and cropping. */
export interface JpegOutput extends JpegHeader {
  /** 1 for one component, otherwise 4: RGB with a fourth byte of 255, or CMYK. */
  bytesPerPixel: 1 | 4;
  /** Where the pixels lie in the whole reduced image. */
  x: number;
  y: number;
  /** How many times the image was halved. */
  reduction: number;
}

/** Decoded pixels, in rows without padding. */
export interface JpegPixels {
  data: Uint8Array;
  /** Set if the data is corrupt or cut off. What is lost is blurred, or mid-grey. */
  damage?: string;
}

/** A whole decoded image. */
export type JpegImage = JpegOutput & JpegPixels;

/** An image that is decoded as its rows are asked for, and so never has to be in memory at once. */
export interface JpegRows extends JpegOutput {
  /**
   * The rows from `start` up to `end`, valid until the decoder is next used. Undefined if `start` is less than it was
   * before, or if the decoder has turned to another image.
   */
  read(start: number, end: number): JpegPixels | undefined;
}

const MAX_REDUCTION = 3;
const BAND_ROWS = 16;

function startKernel(): { kernel: Kernel; memory: KernelMemory } {
  const kernel = instantiate();
  kernel.prepareTransforms();
  return { kernel, memory: new KernelMemory(kernel) };
}

/** Decodes baseline, extended and progressive JPEG (ITU-T T.81). Keep one for a document: it reuses its memory. */
export class JpegDecoder {
  private instance?: ReturnType<typeof startKernel>;
  private current?: FrameDecoder;

  /** The size that its wasm memory has grown to. */
  get memoryBytes(): number {
    return this.instance?.memory.bytes.length ?? 0;
  }

  /** Throws `CodecError` if the headers are unusable, the process is not supported or a limit is exceeded. */
  decode(data: Uint8Array, options: JpegOptions = {}): JpegImage {
    const { read, ...output } = this.open(data, options);
    const stride = output.width * output.bytesPerPixel;
    const image: JpegImage = { ...output, data: new Uint8Array(stride * output.height) };
    for (let row = 0; row < output.height; row += BAND_ROWS) {
      const band = read(row, row + BAND_ROWS);
      image.data.set(band?.data ?? [], row * stride);
      image.damage = band?.damage;
    }
    return image;
  }

  /** Like `decode`, but leaves the rows to be read from the top down. */
  open(data: Uint8Array, options: JpegOptions = {}): JpegRows {
    // Scanners that do not know the height beforehand write 0 or a guess, and the real one after the scan.
    const frame = readFrame(data, (stated) => stated === 0 || stated !== (options.height ?? stated));
    checkDecodable(frame);
    const { header, components } = frame;
    const height = header.height || Math.min(Math.floor(options.height ?? 0), 0xffff);
    if (!(header.width > 0 && height > 0)) throw new CodecError('damaged', 'The JPEG image has no size');
    const reduction = Math.min(Math.max(0, Math.floor(options.reduction || 0)), MAX_REDUCTION);
    const layout = layOut(components, header.width, height, 1 << reduction, options.region);
    const { x, y } = layout;
    checkPixelCount(x.end - x.start, y.end - y.start, options);
    const scans = new ScanReader(data, components, header.isProgressive);
    const first = scans.next();
    if (!first) throw new CodecError('damaged', 'The JPEG data has no scan');
    if (header.isProgressive || first.components.length < components.length) {
      // Coefficients are held at full size, whatever the reduction.
      checkPixelCount(header.width, y.end << reduction, options);
    }

    this.instance ??= startKernel();
    const { kernel, memory } = this.instance;
    const isYcc = isLumaChroma(frame, options.colorTransform);
    this.current = undefined;
    const decoder = new FrameDecoder(kernel, memory, data, scans, first, layout, isYcc);
    this.current = decoder;
    return {
      ...header,
      width: x.end - x.start,
      height: y.end - y.start,
      bytesPerPixel: decoder.bytesPerPixel,
      x: x.start,
      y: y.start,
      reduction,
      read: (start, end) => {
        const rows = this.current === decoder ? decoder.rows(start, end) : undefined;
        return rows && { data: rows, damage: decoder.isDamaged ? 'JPEG data is corrupt or cut off' : undefined };
      },
    };
  }
}
