import { CodecError } from '@platen/codecs';
import { Dict, type Stream } from '@platen/pdf-parser';
import { Rect } from '@platen/raster';
import type { ColorSpace } from '../color/color-space';
import { DeviceGray } from '../color/device-spaces';
import { PixelConverter } from '../color/pixel-converter';
import type { ContentContext } from '../context';
import { WHOLE } from './abridgement';
import { MissingCodecError } from './codecs';
import { colorPlane } from './color-plane';
import { colorSpaceOf, readImageFormat } from './image-format';
import { alphaChannelPlane, colorKeyPlane, softMaskPlane, stencilPlane, withoutMatte } from './masks';
import type { DecodedImage, ImageRequest, PdfImage, Plane } from './pdf-image';
import { isAllOnes } from './planes';
import { SampleReader } from './sample-reader';
import type { Samples } from './samples';

const WORK_PER_IMAGE = 100;

/** One decoding of an image with its mask. */
export class ImageDecoder {
  /** Whether the result is less than all of the image at full size. */
  isAbridged = false;
  /** Whether something is missing because a codec has not been preloaded. */
  lacksCodec = false;

  constructor(
    private readonly context: ContentContext,
    private readonly request: ImageRequest,
  ) {}

  /** Undefined, with a warning, if there is nothing to show. */
  decode(image: PdfImage, space: ColorSpace | undefined): DecodedImage | undefined {
    try {
      return this.planesOf(image, space);
    } catch (error) {
      this.recover(error, 'image-unreadable', image.stream);
      return undefined;
    }
  }

  private recover(error: unknown, code: string, stream: Stream): void {
    const { context } = this;
    this.lacksCodec ||= error instanceof MissingCodecError;
    if (!(error instanceof CodecError)) context.diagnostics.recover(error, code, stream.ref?.num);
    else if (error.code === 'limit')
      context.warn('limit', `${error.message}: see the limit imagePixels (${context.limits.imagePixels})`, stream);
    else context.warn(code, error.message, stream);
  }

  private planesOf({ stream, isStencil }: PdfImage, space: ColorSpace | undefined): DecodedImage {
    const { dict } = stream;
    if (isStencil) return { alpha: stencilPlane(this.read(stream, DeviceGray), dict) };
    const softMask = dict.stream('SMask');
    const key = softMask ? undefined : dict.numbers('Mask');
    // The mask comes first, so that a JPEG's decoder is still at the colours when they are drawn.
    const mask = this.maskOf(dict);
    // Averaged samples would no longer match a colour key.
    const samples = this.read(stream, space, key ? { region: this.request.region } : this.request);
    const alpha = mask ?? (key ? colorKeyPlane(samples, key) : alphaChannelPlane(samples));
    const color = colorPlane(samples, dict, this.context.service(PixelConverter));
    if (!alpha) return { color };
    const isPremultiplied = samples.extra === 'premultiplied-alpha';
    const matte = (isPremultiplied ? dict : softMask?.dict)?.numbers('Matte');
    if (!matte && !isPremultiplied) return { color, alpha };
    return { color: withoutMatte(color, alpha, matte ? samples.space.toRgb(matte) : 0), alpha };
  }

  private read(stream: Stream, space: ColorSpace | undefined, request = this.request): Samples {
    const samples = this.context.service(SampleReader).read(stream, space, request);
    if (samples.width * samples.height === 0) throw new CodecError('damaged', 'An image has no samples');
    // A codec's work does not shrink as its result does.
    const { width, height } = readImageFormat(stream.dict);
    const pixels = Math.max(
      samples.width * samples.height,
      Math.min(width * height, this.context.limits.imagePixels) / 4,
    );
    this.context.diagnostics.work.left -= WORK_PER_IMAGE + Math.ceil(pixels / (samples.bits === 1 ? 256 : 32));
    this.isAbridged ||= samples.isAbridged === true;
    return samples;
  }

  /** A mask that hides nothing is dropped, and so is one that cannot be read. */
  private maskOf(dict: Dict): Plane | undefined {
    const softMask = dict.stream('SMask');
    const mask = softMask ?? dict.stream('Mask');
    if (!mask) return undefined;
    try {
      const { isStencil } = readImageFormat(mask.dict);
      // A soft mask should be grey. Of one that is not, the first component counts.
      const stated = isStencil ? undefined : colorSpaceOf(this.context, mask.dict, Dict.EMPTY);
      const samples = this.read(mask, stated && stated.components > 1 ? stated : DeviceGray);
      // A /Mask that is not a stencil is meant as a soft mask.
      const plane = (isStencil && !softMask ? stencilPlane : softMaskPlane)(samples, mask.dict);
      const { format, area, data } = plane;
      if (format === 'gray' && Rect.contains(area, WHOLE) && isAllOnes(data)) return undefined;
      return { ...plane, rows: undefined };
    } catch (error) {
      this.recover(error, 'image-mask-unreadable', mask);
      return undefined;
    }
  }
}
