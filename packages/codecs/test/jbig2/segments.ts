// Builds JBIG2 segments (T.88 clause 7).
import { encodeGroup4 } from '../../src/ccitt';
import type { Picture } from '../ccitt/pictures';
import { ArithmeticEncoder, EXTENDED, type GenericOptions, homes, type Point } from './coders';

export const UNKNOWN = 0xffffffff;

export const join = (...parts: (Uint8Array | readonly number[])[]) =>
  Buffer.concat(parts.map((part) => Uint8Array.from(part)));
export const u16 = (...values: number[]) => values.flatMap((value) => [(value >> 8) & 255, value & 255]);
export const u32 = (...values: number[]) => values.flatMap((value) => u16(value >> 16, value));
export const mmr = (picture: Picture) => encodeGroup4(picture.pack(), { blackIs1: true });

/** Segments below number 10 are global, and the others belong to page 1. */
export function segment(
  number: number,
  type: number,
  data: Uint8Array,
  referredTo: number[] = [],
  length = data.length,
): Buffer {
  const count = referredTo.length;
  const countField = count < 5 ? [count << 5] : [...u32((7 << 29) | count), ...new Uint8Array((count + 8) >> 3)];
  const numbers = number > 65536 ? u32(...referredTo) : number > 256 ? u16(...referredTo) : referredTo;
  return join(u32(number), [type], countField, numbers, [Number(number >= 10)], u32(length), data);
}

/** Segment 10. It lets regions choose their operators. */
export function page({ width, height }: { width: number; height: number }, isBlack = false): Buffer {
  return segment(10, 48, join(u32(width, height, 0, 0), [isBlack ? 0x44 : 0x40], u16(height === UNKNOWN ? 0x8020 : 0)));
}

export function regionHeader(
  { width, height }: { width: number; height: number },
  [x, y]: Point = [0, 0],
  operator = 0,
): Buffer {
  return join(u32(width, height, x, y), [operator]);
}

/** What follows a generic region's header. */
export function genericData(picture: Picture, options: GenericOptions = {}): Buffer {
  const { template = 0, adaptive = homes(template), typical } = options;
  const flags = (template === EXTENDED ? 16 : template << 1) | (typical ? 8 : 0);
  return join([flags], adaptive.flat(), new ArithmeticEncoder().generic(picture, options).finish());
}

/** An immediate generic region. */
export function genericRegion(number: number, picture: Picture, place?: Point, operator?: number): Buffer {
  return segment(number, 38, join(regionHeader(picture, place, operator), genericData(picture)));
}
