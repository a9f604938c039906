import { ByteCache, type Dict, type Stream } from '@platen/pdf-parser';
import { Rect } from '@platen/raster';
import type { ColorSpace } from '../color/color-space';
import type { ContentContext } from '../context';
import { WHOLE } from './abridgement';
import { ImageDecoder } from './image-decoder';
import { colorSpaceOf, readImageFormat } from './image-format';
import type { DecodedImage, ImageRequest, PdfImage, Plane } from './pdf-image';

interface Entry {
  readonly space: ColorSpace | undefined;
  /** What was decoded; undefined if that is all there is. */
  readonly request: ImageRequest | undefined;
  /** Undefined if nothing can be shown. */
  readonly image: DecodedImage | undefined;
  /** False if a codec was missing, which may yet be preloaded. */
  readonly isFinal: boolean;
}

const ENTRY_BYTES = 512;
/** An inline image is parsed anew each time, so it would never be found again. Smaller direct images are taken for one. */
const MIN_DIRECT_PIXELS = 64 * 64;

/** A streamed plane may come to hold both its source and its pixels. */
const bytesOf = (plane: Plane | undefined) => (plane ? plane.stride * plane.height * (plane.rows ? 2 : 1) : 0);

function satisfies(
  had: ImageRequest | undefined,
  { width = Infinity, height = Infinity, region = WHOLE }: ImageRequest,
): boolean {
  if (!had) return true;
  const isFineEnough = (had.width ?? Infinity) + 1 >= width && (had.height ?? Infinity) + 1 >= height;
  return isFineEnough && Rect.contains(had.region ?? WHOLE, Rect.intersect(region, WHOLE));
}

/** A document's images: `context.service(ImageStore)`. */
export class ImageStore {
  private readonly cache: ByteCache<Stream, Entry>;

  constructor(private readonly context: ContentContext) {
    this.cache = new ByteCache(context.limits.cacheBytes);
  }

  /** The image in a stream. One without a usable size gives a warning and undefined. */
  get(stream: Stream, resources: Dict): PdfImage | undefined {
    const { dict } = stream;
    try {
      const { width, height, isStencil } = readImageFormat(dict);
      const image: PdfImage = {
        stream,
        width,
        height,
        isStencil,
        hasMask: !isStencil && (dict.has('SMask') || dict.has('Mask') || !!dict.number('SMaskInData')),
        interpolate: dict.boolean('Interpolate') === true,
        decode: (request = {}) => this.decode(image, resources, request),
      };
      return image;
    } catch (error) {
      this.context.diagnostics.recover(error, 'image-unreadable', stream.ref?.num);
      return undefined;
    }
  }

  private decode(image: PdfImage, resources: Dict, request: ImageRequest): DecodedImage | undefined {
    const { stream } = image;
    const space = image.isStencil ? undefined : colorSpaceOf(this.context, stream.dict, resources);
    if (space?.paintsNothing) return undefined;
    const cached = this.cache.get(stream);
    if (cached && cached.space === space && satisfies(cached.request, request)) return cached.image;
    const needed = cached ? this.widened(image, request) : request;
    const entry = this.decodeAnew(image, space, needed);
    if (entry.isFinal && (stream.ref || image.width * image.height >= MIN_DIRECT_PIXELS)) {
      const { color, alpha } = entry.image ?? {};
      this.cache.set(stream, entry, ENTRY_BYTES + bytesOf(color) + bytesOf(alpha));
    }
    return entry.image;
  }

  /** A second region suggests that the page is drawn in tiles, which had better share one decoding if it fits. */
  private widened(image: PdfImage, request: ImageRequest): ImageRequest {
    const { width = image.width, height = image.height } = request;
    // Halving stops short of the size asked for, by up to a factor of two each way.
    const pixels = Math.min(image.width * image.height, 4 * width * height);
    return pixels * 4 <= this.context.limits.cacheBytes ? { ...request, region: undefined } : request;
  }

  private decodeAnew(image: PdfImage, space: ColorSpace | undefined, request: ImageRequest): Entry {
    const decoder = new ImageDecoder(this.context, request);
    const decoded = decoder.decode(image, space);
    return {
      space,
      request: decoder.isAbridged || !decoded ? request : undefined,
      image: decoded,
      isFinal: !decoder.lacksCodec,
    };
  }
}
