// The fixed part of the kernel's memory. Pages that are never touched cost nothing, so the buffers are generous.
// Everything from HEAP upwards is handed out by the host.

/** The widest row that can be drawn, in pixels. */
export const MAX_WIDTH: i32 = 65536;
/** One byte per pixel, with room for vectors to overrun. The odd size keeps rows out of each other's cache sets. */
export const ROW: usize = <usize>MAX_WIDTH + 320;

/** Sixteen bytes of 255 and then sixteen of 0. */
export const TAIL: usize = 1024;
// V8 rebuilds a vector constant from scalars wherever it is used, so hot loops load theirs from memory beforehand.
/** 128, in 16 bits. */
export const HALF: usize = TAIL + 32;
/** Swizzles that sort four RGB pixels, and four RGBA pixels, by channel. */
export const SORT_CHANNELS: usize = TAIL + 48;
/** For 16 packed pixels, each one's bit, and then the byte that holds it. */
export const BIT_OF_LANE: usize = TAIL + 80;
/** 256 RGBA colours, or 256 transfer values. */
export const TABLE: usize = 2048;
/** One row of coverage. */
export const COVERAGE: usize = 4096;
/** Red, green, blue and alpha rows of what is being painted. */
export const SOURCE: usize = COVERAGE + ROW;
/** Red, green, blue and alpha rows of what lies under a blended source. */
export const BACKDROP: usize = SOURCE + 4 * ROW;
/** Red, green and blue rows of a source after blending. */
export const BLENDED: usize = BACKDROP + 4 * ROW;
/** One row of interleaved RGBA. */
export const PACKED: usize = BLENDED + 3 * ROW;
/** Area cells, four bytes each; all zero between draws. */
export const CELLS: usize = PACKED + 4 * ROW;
/** A bit for each group of 16 cells that is not all zero. */
export const TOUCHED: usize = CELLS + 4 * ROW;
export const GLYPH_BUCKETS: usize = TOUCHED + 8192;
export const GLYPH_BUCKET_COUNT: u32 = 4096;
export const GLYPH_MASKS: usize = GLYPH_BUCKETS + 4 * GLYPH_BUCKET_COUNT;
export const HEAP: usize = GLYPH_MASKS + (2 << 20);

/** The most memory that a draw may grow to: addresses stay positive as 32-bit integers. */
const MAX_PAGES: i32 = 32000;

/** Makes the memory reach `end`, and says whether that was possible. */
export function reserve(end: f64): bool {
  const needed = ceil(end / 65536);
  const pages = memory.size();
  if (needed <= pages) return true;
  if (!(needed <= MAX_PAGES)) return false;
  return memory.grow(min(<i32>needed + 32, MAX_PAGES) - pages) >= 0;
}

/** Prepares a new instance, and gives the address where the host's memory starts. */
export function initialize(): usize {
  reserve(<f64>HEAP);
  v128.store(TAIL, i8x16.splat(-1));
  store<u16>(HALF, 128);
  v128.store(SORT_CHANNELS, i8x16(0, 3, 6, 9, 1, 4, 7, 10, 2, 5, 8, 11, 0, 0, 0, 0));
  v128.store(SORT_CHANNELS, i8x16(0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15), 16);
  v128.store(BIT_OF_LANE, i64x2.splat(0x0102040810204080));
  v128.store(BIT_OF_LANE, i32x4(0, 0, 0x01010101, 0x01010101), 16);
  return HEAP;
}

/** Where the host puts colour and transfer tables. */
export function tableAddress(): usize {
  return TABLE;
}
