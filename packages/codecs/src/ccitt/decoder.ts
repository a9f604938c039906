import { CodecError } from '../codec-error';
import { instantiate } from '../generated/ccitt-kernel';
import { KernelMemory } from '../kernel-memory';
import { DEFAULT_MAX_PIXELS, type DecodedBilevelImage, MAX_INPUT_SIZE, MAX_SIDE, resized } from './bilevel-image';

/**
 * The parameters of CCITTFaxDecode (ISO 32000 7.4.6, Table 11), with the same defaults. There is no need for
 * DamagedRowsBeforeError: any number of damaged rows is tolerated.
 */
export interface CcittOptions {
  /** Negative for group 4, 0 for one-dimensional group 3, positive for mixed group 3. */
  k?: number;
  columns?: number;
  /** The result's height; rows that the data lacks are white. With 0 the data decides. */
  rows?: number;
  encodedByteAlign?: boolean;
  /** Says that rows are preceded by end-of-line codes. They are accepted either way. */
  endOfLine?: boolean;
  /** Whether an end-of-block code ends the image. */
  endOfBlock?: boolean;
  blackIs1?: boolean;
  /** A larger image is refused. 2^28 unless given. */
  maxPixels?: number;
}

/** Rows leave the kernel in bands of about this many bytes, which stay in the processor's cache. */
const BAND_SIZE = 1 << 16;
/** Room for the zeros after the input, and for the painting that spills over a band's end. */
const SLACK = 32;

/** Decodes fax data. It holds a wasm instance, so keep one for all of a document's images. */
export class CcittDecoder {
  private readonly kernel = instantiate();
  private readonly memory = new KernelMemory(this.kernel);

  /** The size that its wasm memory has grown to. */
  get memoryBytes(): number {
    return this.memory.bytes.length;
  }

  /** @throws CodecError if the size is impossible or over the limit, or the data holds no row. */
  decode(data: Uint8Array, options: CcittOptions = {}): DecodedBilevelImage {
    const { columns: width = 1728, rows = 0, maxPixels = DEFAULT_MAX_PIXELS } = options;
    if (!Number.isInteger(width) || width < 1 || !Number.isInteger(rows) || rows < 0) {
      throw new CodecError('damaged', `A fax image cannot have ${width} columns and ${rows} rows`);
    }
    const maxRows = Math.min(Math.floor(maxPixels / width), MAX_SIDE);
    const tooLarge = () => new CodecError('limit', `The fax image is over the limit of ${maxPixels} pixels`);
    if (width > MAX_SIDE || rows > maxRows || data.length > MAX_INPUT_SIZE) throw tooLarge();

    const stride = (width + 7) >> 3;
    const white = options.blackIs1 ? 0 : 0xff;
    let pixels: Uint8Array = new Uint8Array(rows * stride);
    let filled = 0;
    for (const band of this.bands(data, options, width, white)) {
      const end = filled + band.length;
      if (end > maxRows * stride) throw tooLarge();
      if (end > pixels.length) pixels = resized(pixels, Math.min(end * 2, maxRows * stride));
      pixels.set(band, filled);
      filled = end;
    }
    if (filled === 0) throw new CodecError('damaged', 'The fax data holds no row');

    const found = filled / stride;
    const height = rows || found;
    pixels = rows ? pixels.fill(white, filled) : resized(pixels, filled);
    const image: DecodedBilevelImage = { width, height, stride, data: pixels };
    if (found < height) image.damage = `The fax data breaks off after ${found} of ${height} rows`;
    else if (this.kernel.foundDamage()) image.damage = 'The fax data has damaged rows';
    return image;
  }

  /** Yields views of the kernel's memory, each valid until the next. */
  private *bands(data: Uint8Array, options: CcittOptions, width: number, white: number): Generator<Uint8Array> {
    const { k = 0, rows, encodedByteAlign = false, endOfLine = false, endOfBlock = true } = options;
    const { kernel, memory } = this;
    const stride = (width + 7) >> 3;
    const bandRows = Math.ceil(BAND_SIZE / stride);
    memory.reset();
    const lists = memory.allocate(kernel.changeListsSize(width));
    const band = memory.allocate(bandRows * stride + SLACK);
    const input = memory.allocate(data.length + SLACK);
    memory.bytes.fill(0, input + data.length, memory.top).set(data, input);
    kernel.beginDecoding(input, data.length, lists, width, Math.sign(k), encodedByteAlign, endOfLine, endOfBlock);
    for (let left = rows || Number.POSITIVE_INFINITY; left > 0; left -= bandRows) {
      const count = kernel.decodeRows(band, stride, Math.min(left, bandRows), white);
      yield memory.bytes.subarray(band, band + count * stride);
      if (count < bandRows) return;
    }
  }
}
