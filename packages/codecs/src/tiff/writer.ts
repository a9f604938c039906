import { CodecError } from '../codec-error';
import { bytesOf, encodeDirectory, type Field, LONG, RATIONAL, SHORT } from './directory';
import { encodeStrips, type TiffFormat, type TiffPixels } from './strips';

/** Takes a file's bytes in order. It may keep them. */
export interface ByteSink {
  write(bytes: Uint8Array): void;
}

export interface TiffPageOptions {
  /** 'rgb' unless given. In 'bilevel', pixels darker than mid-grey become black. */
  format?: TiffFormat;
  /** 72 unless given. */
  dpi?: number;
}

const SIGNATURE = [0x49, 0x49, 42, 0];
const POINTER_SIZE = 4;
const MAX_FILE_SIZE = 2 ** 32 - 1;
/** Resolutions are written in thousandths. */
const DPI_SCALE = 1000;

const Tag = {
  newSubfileType: 254,
  imageWidth: 256,
  imageLength: 257,
  bitsPerSample: 258,
  compression: 259,
  photometricInterpretation: 262,
  stripOffsets: 273,
  samplesPerPixel: 277,
  rowsPerStrip: 278,
  stripByteCounts: 279,
  xResolution: 282,
  yResolution: 283,
  resolutionUnit: 296,
} as const;
const PAGE_OF_MANY = 2;
const INCH = 2;
const GROUP_4 = 4;
const DEFLATE = 8;

const LAYOUTS = {
  rgb: { bits: [8, 8, 8], compression: DEFLATE, photometric: 2 },
  gray: { bits: [8], compression: DEFLATE, photometric: 1 },
  bilevel: { bits: [1], compression: GROUP_4, photometric: 0 },
};

function checkPage({ width, height, channels, data }: TiffPixels, dpi: number): void {
  const isWhole = [width, height].every((side) => Number.isInteger(side) && side > 0);
  if (!isWhole || data.length !== width * height * channels) {
    throw new RangeError(`${data.length} bytes are not ${width} by ${height} pixels of ${channels} samples`);
  }
  if (!(dpi >= 1 / DPI_SCALE && dpi <= 1e6)) throw new RangeError(`dpi cannot be ${dpi}`);
}

/**
 * Writes a multi-page TIFF file, a page at a time, without going back. The header and each directory end with a pointer
 * to the next directory, so every page starts with the pointer to its own, and `finish` writes the null one.
 */
export class TiffWriter {
  /** The bytes written so far. */
  private size = 0;
  private isFinished = false;

  constructor(private readonly sink: ByteSink) {}

  /** @throws CodecError if the file would pass 4 GiB. The pages before can still be finished. */
  addPage(pixels: TiffPixels, { format = 'rgb', dpi = 72 }: TiffPageOptions = {}): void {
    this.checkOpen();
    checkPage(pixels, dpi);
    const { rowsPerStrip, strips } = encodeStrips(pixels, format);
    const signature = this.size === 0 ? SIGNATURE : [];
    let end = this.size + signature.length + POINTER_SIZE;
    const offsets: number[] = [];
    for (const strip of strips) {
      offsets.push(end);
      end += strip.length;
    }
    const padding = end % 2;
    const { bits, compression, photometric } = LAYOUTS[format];
    const resolution = Number.isInteger(dpi) ? [dpi, 1] : [Math.round(dpi * DPI_SCALE), DPI_SCALE];
    const fields: Field[] = [
      [Tag.newSubfileType, LONG, [PAGE_OF_MANY]],
      [Tag.imageWidth, LONG, [pixels.width]],
      [Tag.imageLength, LONG, [pixels.height]],
      [Tag.bitsPerSample, SHORT, bits],
      [Tag.compression, SHORT, [compression]],
      [Tag.photometricInterpretation, SHORT, [photometric]],
      [Tag.stripOffsets, LONG, offsets],
      [Tag.samplesPerPixel, SHORT, [bits.length]],
      [Tag.rowsPerStrip, LONG, [rowsPerStrip]],
      [Tag.stripByteCounts, LONG, strips.map((strip) => strip.length)],
      [Tag.xResolution, RATIONAL, resolution],
      [Tag.yResolution, RATIONAL, resolution],
      [Tag.resolutionUnit, SHORT, [INCH]],
    ];
    const directory = encodeDirectory(fields, end + padding);
    const size = end + padding + directory.bytes.length;
    if (size + POINTER_SIZE > MAX_FILE_SIZE) throw new CodecError('limit', 'A TIFF file cannot be larger than 4 GiB');

    this.sink.write(Uint8Array.of(...signature, ...bytesOf(LONG, [directory.offset])));
    for (const strip of strips) this.sink.write(strip);
    if (padding) this.sink.write(new Uint8Array(padding));
    this.sink.write(directory.bytes);
    this.size = size;
  }

  /** Ends the file, which must have a page. */
  finish(): void {
    this.checkOpen();
    if (this.size === 0) throw new RangeError('A TIFF file needs at least one page');
    this.sink.write(new Uint8Array(POINTER_SIZE));
    this.isFinished = true;
  }

  private checkOpen(): void {
    if (this.isFinished) throw new Error('The TIFF file is already finished');
  }
}
