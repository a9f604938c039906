// Prepares rows for PNG's compressor: the Up filter (ISO 15948, clause 9) and zlib's checksum (RFC 1950).
//
// Four pixels are filtered at a time: one subtraction from the row above, and one swizzle that drops the channels that
// are not kept. Each store writes 16 bytes, of which the next overwrites the surplus, so the caller leaves 16 spare
// bytes after the input and the output.

const UP: u8 = 2;
const ADLER_BASE: u64 = 65521;
/** The sums of this many bytes fit their lanes. */
const ADLER_BLOCK: usize = 4096;

export function heapBase(): usize {
  return __heap_base;
}

/**
 * Filters `rows` rows of `stride` bytes, which the row before them must precede. The 16 bytes at `picks` say which
 * bytes of four pixels are kept, `kept` to a pixel.
 */
export function filterRows(
  input: usize,
  rows: i32,
  stride: usize,
  channels: usize,
  picks: usize,
  kept: usize,
  output: usize,
): void {
  const swizzle = v128.load(picks);
  const outStride = 1 + (stride / channels) * kept;
  for (let row = 0; row < rows; row++, input += stride, output += outStride) {
    store<u8>(output, UP);
    for (let from = input, to = output + 1; from < input + stride; from += channels << 2, to += kept << 2) {
      v128.store(to, i8x16.swizzle(i8x16.sub(v128.load(from), v128.load(from - stride)), swizzle));
    }
  }
}

function sumOfLanes(lanes: v128): u64 {
  const pairs = i64x2.add(i64x2.extend_low_i32x4_u(lanes), i64x2.extend_high_i32x4_u(lanes));
  return i64x2.extract_lane(pairs, 0) + i64x2.extract_lane(pairs, 1);
}

/**
 * Carries an Adler-32 on over `length` bytes. Sixteen bytes add their sum to the low half; to the high half they add
 * sixteen times the low half as it was, and each byte times its distance from their end.
 */
export function adler32(checksum: u32, from: usize, length: usize): u32 {
  const firstWeights = i16x8(16, 15, 14, 13, 12, 11, 10, 9);
  const lastWeights = i16x8(8, 7, 6, 5, 4, 3, 2, 1);
  const end = from + length;
  let low = <u64>(checksum & 0xffff);
  let high = <u64>(checksum >>> 16);
  while (end - from >= 16) {
    const size = min((end - from) & ~15, ADLER_BLOCK);
    let sums = i32x4.splat(0);
    let earlier = sums;
    let weighted = sums;
    for (const stop = from + size; from < stop; from += 16) {
      const first = v128.load8x8_u(from);
      const last = v128.load8x8_u(from, 8);
      earlier = i32x4.add(earlier, sums);
      sums = i32x4.add(sums, i32x4.extadd_pairwise_i16x8_u(i16x8.add(first, last)));
      weighted = i32x4.add(
        weighted,
        i32x4.add(i32x4.dot_i16x8_s(first, firstWeights), i32x4.dot_i16x8_s(last, lastWeights)),
      );
    }
    high = (high + low * size + 16 * sumOfLanes(earlier) + sumOfLanes(weighted)) % ADLER_BASE;
    low = (low + sumOfLanes(sums)) % ADLER_BASE;
  }
  for (; from < end; from++) {
    low += load<u8>(from);
    high += low;
  }
  return <u32>(((high % ADLER_BASE) << 16) | (low % ADLER_BASE));
}
