// Planes from samples that stand for one level or one colour each.
import type { Plane, PlaneFormat } from './pdf-image';
import { asBytes, type Samples } from './samples';
import { streamed } from './streaming';

export const BYTES_PER_PIXEL = { gray: 1, rgb: 3, rgbx: 4 };

/** A plane with the geometry of `shape`, whose rows have no padding. */
export function planeOf(
  { width, height, area }: Pick<Plane, 'width' | 'height' | 'area'>,
  format: Exclude<PlaneFormat, 'bits'>,
  data: Uint8Array,
): Plane {
  return { format, width, height, stride: width * BYTES_PER_PIXEL[format], data, area };
}

/** Samples that are pixels as they stand. Any that are not decoded yet stay so. */
export function passedThrough(samples: Samples, format: PlaneFormat): Plane {
  const { width, height, stride, area, rows } = samples;
  const shape = { format, width, height, stride, area };
  return rows ? streamed(shape, rows, () => samples.data) : { ...shape, data: samples.data };
}

/** The data with every bit flipped. */
export function inverted({ data, isScratch }: Samples): Uint8Array {
  const result = isScratch && data.byteOffset % 4 === 0 ? data : new Uint8Array(data);
  const words = new Int32Array(result.buffer, result.byteOffset, result.length >>> 2);
  for (let i = 0; i < words.length; i++) words[i] = ~words[i];
  for (let i = words.length * 4; i < result.length; i++) result[i] = ~result[i];
  return result;
}

/** Fills `out` with the entries of `table` for every `step`th byte of `data`. */
function lookUpBytes(table: Uint8Array, data: Uint8Array, step: number, out: Uint8Array): Uint8Array {
  for (let i = 0, at = 0; i < out.length; i++, at += step) out[i] = table[data[at]];
  return out;
}

/** Maps the first sample of each pixel through `levels`. Where that changes little or nothing, the data stays packed. */
export function levelPlane(samples: Samples, levels: Uint8Array): Plane {
  const { width, height, stride, area, bits, channels, maxValue } = samples;
  if (channels === 1 && (bits === 1 || (bits === 8 && maxValue === 255))) {
    const step = 255 / maxValue;
    const format = bits === 1 ? 'bits' : 'gray';
    if (levels.every((level, i) => level === i * step)) return passedThrough(samples, format);
    if (levels.every((level, i) => level === 255 - i * step)) {
      return { format, width, height, stride, area, data: inverted(samples) };
    }
  }
  const { data, isScratch } = asBytes(samples);
  const out = isScratch && channels === 1 ? data : new Uint8Array(width * height);
  return planeOf(samples, 'gray', lookUpBytes(levels, data, channels, out));
}

/** Whether every byte is 255. */
export function isAllOnes(data: Uint8Array): boolean {
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  let at = 0;
  for (; at + 8 <= data.length; at += 8)
    if ((view.getInt32(at, true) & view.getInt32(at + 4, true)) !== -1) return false;
  return data.subarray(at).every((level) => level === 255);
}

/** The level of a `bits` or `gray` plane. */
export function levelAt({ format, data, stride }: Plane, x: number, y: number): number {
  return format === 'bits' ? ((data[y * stride + (x >> 3)] >> (7 - (x & 7))) & 1) * 255 : data[y * stride + x];
}

/** For each of `count` pixels from `from` to `to`, the nearest of `size` pixels from `start` to `end`. */
function nearest(count: number, from: number, to: number, size: number, start: number, end: number): Int32Array {
  return new Int32Array(count).map((_, i) => {
    const position = (from + ((i + 0.5) * (to - from)) / count - start) / (end - start);
    return Math.min(Math.max(position * size, 0), size - 1);
  });
}

/** For each column and each row of `shape`, the nearest one of `plane`. */
export function nearestPixels({ width, height, area }: Plane, plane: Plane): [Int32Array, Int32Array] {
  return [
    nearest(width, area.x0, area.x1, plane.width, plane.area.x0, plane.area.x1),
    nearest(height, area.y0, area.y1, plane.height, plane.area.y0, plane.area.y1),
  ];
}

/** Both planes as RGBA, not premultiplied, at the size and over the area of `shape`. */
export function interleave(color: Plane, alpha: Plane | undefined, shape: Plane): Uint8Array {
  const { width, height } = shape;
  const { data, stride } = color;
  const [columns, rows] = nearestPixels(shape, color);
  const [alphaColumns, alphaRows] = nearestPixels(shape, alpha ?? color);
  const step = color.format === 'bits' ? 1 : BYTES_PER_PIXEL[color.format];
  const rgba = new Uint8Array(width * height * 4);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0; x < width; x++, to += 4) {
      if (step === 1) rgba[to] = rgba[to + 1] = rgba[to + 2] = levelAt(color, columns[x], rows[y]);
      else for (let c = 0, at = rows[y] * stride + columns[x] * step; c < 3; c++) rgba[to + c] = data[at + c];
      rgba[to + 3] = alpha ? levelAt(alpha, alphaColumns[x], alphaRows[y]) : 255;
    }
  }
  return rgba;
}
