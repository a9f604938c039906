import type { DecodedBilevelImage } from '@platen/codecs/ccitt';
import type { Jbig2Decoder } from '@platen/codecs/jbig2';
import type { JpegOutput, JpegPixels } from '@platen/codecs/jpeg';
import { Dict, limitError, PdfError, type Stream } from '@platen/pdf-parser';
import { Rect } from '@platen/raster';
import type { ColorSpace } from '../color/color-space';
import { DeviceGray, deviceSpaceOf } from '../color/device-spaces';
import type { ContentContext } from '../context';
import { abridgedSamples, planAbridgement, type Size } from './abridgement';
import { codec } from './codecs';
import { type ImageFormat, readImageFormat } from './image-format';
import { jpxChannels } from './jpx-channels';
import type { ImageRequest } from './pdf-image';
import type { Samples } from './samples';
import { MIN_STREAMED_PIXELS, streamed } from './streaming';

interface Job extends ImageFormat {
  readonly stream: Stream;
  readonly space: ColorSpace | undefined;
  readonly request: ImageRequest;
  readonly data: Uint8Array;
  readonly parameters: Dict;
}

/** An image that lacks more than this is not filled up, so that a few bytes cannot cause much work. */
const MAX_FILL_BYTES = 2 ** 22;
/** The largest minimum coded unit of JPEG. */
const JPEG_PADDING = 32;
const MAX_SKIPPED_ROWS = 64;

/** A JPEG that is only padded, or whose height is a guess, is cropped. Any other replaces the dictionary's size. */
function jpegSize(own: Size, stated: Size): Size {
  const [wider, taller] = [own.width - stated.width, own.height - stated.height];
  const isPadded = Math.min(wider, taller) >= 0 && Math.max(wider, taller) < JPEG_PADDING;
  return isPadded || own.height === 0 || (wider === 0 && taller > 0) ? stated : own;
}

/** Undoes an image's filters. There is one for each document, because the JBIG2 decoder keeps its symbols. */
export class SampleReader {
  private jbig2?: Jbig2Decoder;

  constructor(private readonly context: ContentContext) {}

  /** `space` is the dictionary's, if it has one. Throws `PdfError` or `CodecError` if there is nothing to show. */
  read(stream: Stream, space: ColorSpace | undefined, request: ImageRequest): Samples {
    const format = readImageFormat(stream.dict);
    // Each row of a PNG predictor has one more byte.
    const expected = (Math.ceil((format.width * (space?.components ?? 1) * format.bits) / 8) + 1) * format.height;
    const { data, imageFilter } = stream.decodeToImage(expected);
    const job: Job = { ...format, stream, space, request, data, parameters: imageFilter?.parameters ?? Dict.EMPTY };
    switch (imageFilter?.name) {
      case 'DCTDecode':
        return this.readJpeg(job);
      case 'JPXDecode':
        return this.readJpx(job);
      case 'CCITTFaxDecode':
        return this.bilevelSamples(job, this.decodeCcitt(job));
      case 'JBIG2Decode':
        return this.bilevelSamples(job, this.decodeJbig2(job));
      default:
        return this.readPlain(job);
    }
  }

  /** Samples that are missing read as 0, as in other readers; but a stencil, where 0 paints, just ends early. */
  private readPlain({ stream, width, height, bits, isStencil, space: stated, data }: Job): Samples {
    const { context } = this;
    if (!Number.isInteger(bits) || bits < 1 || bits > 32) {
      throw new PdfError('damaged', `An image cannot have ${bits} bits to a component`);
    }
    const space = stated ?? deviceSpaceOf(Math.floor((data.length * 8) / (width * height * bits))) ?? DeviceGray;
    const channels = space.components;
    const stride = Math.ceil((width * channels * bits) / 8);
    const isFilled = !isStencil && stride * height <= data.length + MAX_FILL_BYTES;
    const rows = isFilled ? height : Math.min(height, Math.ceil(data.length / stride));
    if (width * rows > context.limits.imagePixels || stride > context.limits.decodedBytes) {
      throw limitError(context.limits, 'imagePixels', `An image of ${width} by ${height} pixels`);
    }
    if (data.length < stride * height) context.warn('image-short', 'An image has too little data', stream);
    let whole = data.subarray(0, stride * rows);
    if (whole.length < stride * rows) {
      whole = new Uint8Array(stride * rows);
      whole.set(data);
      if (isStencil) whole.fill(255, data.length);
    }
    const area = Rect.of(0, 0, 1, rows / height);
    return { width, height: rows, stride, data: whole, area, bits, maxValue: 2 ** bits - 1, channels, space };
  }

  private readJpeg(job: Job): Samples {
    const { JpegDecoder, readJpegHeader } = codec('jpeg');
    const header = readJpegHeader(job.data);
    const space = this.spaceFor(job, header.components);
    const size = jpegSize(header, job);
    const options = {
      ...planAbridgement(size, space.palette ? { region: job.request.region } : job.request),
      colorTransform: job.parameters.number('ColorTransform'),
      height: job.height,
      maxPixels: this.context.limits.imagePixels,
    };
    const decodeWhole = () => this.context.borrow(JpegDecoder, (decoder) => decoder.decode(job.data, options));
    const dataOf = ({ data, damage }: JpegPixels) => {
      this.noteDamage(job, damage);
      return data;
    };
    const shapeOf = (output: JpegOutput): Omit<Samples, 'data'> => ({
      ...abridgedSamples(output, size, output.bytesPerPixel),
      space,
      extra: header.components === 3 ? 'opaque' : undefined,
    });
    if (header.isProgressive || size.width * size.height < MIN_STREAMED_PIXELS) {
      const image = decodeWhole();
      return { ...shapeOf(image), data: dataOf(image) };
    }
    const reader = this.context.borrow(JpegDecoder, (decoder) => decoder.open(job.data, options));
    let reached = 0;
    return streamed(
      shapeOf(reader),
      (start, end) => {
        // Drawing that starts far down is going upwards, and would have everything decoded twice.
        const band = start > reached + MAX_SKIPPED_ROWS ? undefined : reader.read(start, end);
        reached = end;
        return band && dataOf(band);
      },
      () => dataOf(decodeWhole()),
    );
  }

  private readJpx(job: Job): Samples {
    const { JpxDecoder, readJpxHeader } = codec('jpx');
    const keepIndices = job.space?.palette !== undefined;
    const header = readJpxHeader(job.data, { keepIndices });
    const maxPixels = this.context.limits.imagePixels;
    const options = { ...planAbridgement(header, job.request), keepIndices, maxPixels };
    const image = this.context.borrow(JpxDecoder, (decoder) => decoder.decode(job.data, options));
    this.noteDamage(job, image.damage);
    return {
      ...abridgedSamples(image, header, header.channels.length),
      data: image.data,
      ...jpxChannels(this.context, job.stream, header, job.space),
    };
  }

  private decodeCcitt({ data, parameters, height }: Job): DecodedBilevelImage {
    const options = {
      k: parameters.number('K'),
      columns: parameters.number('Columns'),
      rows: height,
      encodedByteAlign: parameters.boolean('EncodedByteAlign'),
      endOfLine: parameters.boolean('EndOfLine'),
      endOfBlock: parameters.boolean('EndOfBlock'),
      blackIs1: parameters.boolean('BlackIs1'),
      maxPixels: this.context.limits.imagePixels,
    };
    return this.context.borrow(codec('ccitt').CcittDecoder, (decoder) => decoder.decode(data, options));
  }

  private decodeJbig2({ data, parameters }: Job): DecodedBilevelImage {
    this.jbig2 ??= new (codec('jbig2').Jbig2Decoder)();
    const globals = parameters.stream('JBIG2Globals')?.decode();
    return this.jbig2.decode(data, { globals, maxPixels: this.context.limits.imagePixels });
  }

  /** A bitmap of another size than the dictionary's is cropped, or leaves the rest of the image empty. */
  private bilevelSamples(job: Job, image: DecodedBilevelImage): Samples {
    this.noteDamage(job, image.damage);
    const { stride } = image;
    const width = Math.min(job.width, image.width);
    const height = Math.min(job.height, image.height);
    const data = image.data.subarray(0, stride * height);
    const area = Rect.of(0, 0, width / job.width, height / job.height);
    const space = this.spaceFor(job, 1);
    return { width, height, stride, data, area, bits: 1, maxValue: 1, channels: 1, space, isScratch: true };
  }

  /** The dictionary's space if it fits a codec's components, and otherwise a device space. */
  private spaceFor({ space }: Job, components: number): ColorSpace {
    const fitting = space?.components === components ? space : deviceSpaceOf(components);
    if (!fitting) throw new PdfError('damaged', `An image has ${components} components, and no colour space for them`);
    return fitting;
  }

  private noteDamage({ stream }: Job, damage: string | undefined): void {
    if (damage) this.context.warn('image-damaged', damage, stream);
  }
}
