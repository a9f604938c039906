// JPEG and JPEG 2000 can decode less than the whole: a region, halved some number of times.
import { Rect } from '@platen/raster';
import type { ImageRequest } from './pdf-image';
import type { Samples } from './samples';

export interface Size {
  readonly width: number;
  readonly height: number;
}

interface Window extends Size {
  readonly x: number;
  readonly y: number;
}

/** All of an image: the unit square. */
export const WHOLE = Rect.of(0, 0, 1, 1);

/** A scan shown at just half its resolution is still halved, though rounding asks for a pixel or so more. */
const TOLERANCE = 1.002;
/** Reduced pixels around the region, for the filter that scales them. */
const MARGIN = 2;

/** What to ask of a codec, for an image of `size` samples. */
export function planAbridgement(size: Size, request: ImageRequest): { reduction: number; region: Window } {
  const { width = size.width, height = size.height, region = WHOLE } = request;
  const spare = Math.min(size.width / Math.max(width - 1, 1), size.height / Math.max(height - 1, 1)) * TOLERANCE;
  const reduction = spare >= 2 ? Math.floor(Math.log2(spare)) : 0;
  const wanted = Rect.of(
    region.x0 * size.width,
    region.y0 * size.height,
    region.x1 * size.width,
    region.y1 * size.height,
  );
  const all = Rect.of(0, 0, size.width, size.height);
  const visible = Rect.intersect(Rect.expand(wanted, MARGIN * Math.max(spare, 1)), all);
  const { x0, y0, x1, y1 } = Rect.isEmpty(visible) ? all : Rect.roundOut(visible);
  return { reduction, region: { x: x0, y: y0, width: x1 - x0, height: y1 - y0 } };
}

/** The shape of a codec's result, within an image of `size`. */
export function abridgedSamples(
  { x, y, width, height, reduction }: Window & { reduction: number },
  size: Size,
  channels: number,
): Omit<Samples, 'space' | 'data'> {
  const [across, down] = [size.width / 2 ** reduction, size.height / 2 ** reduction];
  const area = Rect.of(x / across, y / down, (x + width) / across, (y + height) / down);
  const isAbridged = reduction > 0 || !Rect.contains(area, WHOLE);
  return {
    width,
    height,
    stride: width * channels,
    area,
    bits: 8,
    maxValue: 255,
    channels,
    isScratch: true,
    isAbridged,
  };
}
