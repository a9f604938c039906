// Pixels that are made as they are read. Touching fresh memory costs more than most conversions do, and a large image
// is usually drawn once, from the top; so it passes through one small buffer, and is kept whole only if that fails.
import type { Plane } from './pdf-image';

/** A smaller image is cheap to keep, and likelier to be drawn again. */
export const MIN_STREAMED_PIXELS = 2 ** 18;
const BAND_ROWS = 32;

type Rows = Pick<Plane, 'stride' | 'data' | 'rows'>;

/** Rows that come from `readRows` for as long as it obliges, and after that from `readAll`, which is called once. */
export function streamed<Shape extends { readonly stride: number }>(
  shape: Shape,
  readRows: (start: number, end: number) => Uint8Array | undefined,
  readAll: () => Uint8Array,
): Shape & Rows {
  let whole: Uint8Array | undefined;
  const all = () => {
    whole ??= readAll();
    return whole;
  };
  return {
    ...shape,
    get data() {
      return all();
    },
    rows: (start, end) =>
      (whole ? undefined : readRows(start, end)) ?? all().subarray(start * shape.stride, end * shape.stride),
  };
}

export function rowsOf(source: Rows, start: number, end: number): Uint8Array {
  return source.rows?.(start, end) ?? source.data.subarray(start * source.stride, end * source.stride);
}

/** An `rgbx` plane whose rows from `start` up to `end` are what `convert` puts in `pixels`. */
export function convertedPlane(
  { width, height, area }: Pick<Plane, 'width' | 'height' | 'area'>,
  convert: (start: number, end: number, pixels: Uint32Array) => void,
): Plane {
  const shape = { format: 'rgbx', width, height, stride: width * 4, area } as const;
  const isSmall = width * height < MIN_STREAMED_PIXELS;
  const convertAll = () => {
    const pixels = new Uint32Array(width * height);
    const step = isSmall ? height : BAND_ROWS;
    for (let y = 0; y < height; y += step) {
      const end = Math.min(y + step, height);
      convert(y, end, pixels.subarray(y * width, end * width));
    }
    return new Uint8Array(pixels.buffer);
  };
  if (isSmall) return { ...shape, data: convertAll() };
  let band = new Uint32Array(0);
  let reached = 0;
  const convertBand = (start: number, limit: number) => {
    if (start < reached) return undefined;
    reached = start;
    const end = Math.min(limit, height);
    const count = Math.max(end - start, 0) * width;
    if (band.length < count) band = new Uint32Array(count + 2 * width);
    convert(start, end, band.subarray(0, count));
    return new Uint8Array(band.buffer, 0, count * 4);
  };
  return streamed(shape, convertBand, convertAll);
}
