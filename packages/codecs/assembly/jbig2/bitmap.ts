// Bitmaps and their combination (T.88 7.4.1.5, 8.2).

/**
 * The header that a bitmap's rows follow. A row is `pitch` 32-bit words with the leftmost pixel in the top bit;
 * 1 is black, and the bits after the last pixel are 0.
 */
@unmanaged
export class Bitmap {
  width: i32;
  height: i32;
  pitch: i32;

  // @inline
  static at(address: usize): Bitmap {
    return changetype<Bitmap>(address);
  }
}

const HEADER_SIZE = 16;

const OR = 0;
const AND = 1;
const XOR = 2;
const XNOR = 3;

/** The address of a row. */
// @inline
export function rowOf(bitmap: Bitmap, y: i32): usize {
  return changetype<usize>(bitmap) + HEADER_SIZE + y * bitmap.pitch * 4;
}

// @inline
function wordAt(bitmap: Bitmap, index: i32, y: i32): u32 {
  return u32(index) < u32(bitmap.pitch) ? load<u32>(rowOf(bitmap, y) + index * 4) : 0;
}

/** The 32 pixels from any (x, y) rightwards. Those outside the bitmap are 0. */
// @inline
export function pixelsAt(bitmap: Bitmap, x: i32, y: i32): u32 {
  if (u32(y) >= u32(bitmap.height)) return 0;
  const pair = (u64(wordAt(bitmap, x >> 5, y)) << 32) | wordAt(bitmap, (x >> 5) + 1, y);
  return u32(pair >> (32 - (x & 31)));
}

/** The pixel at any (x, y). */
// @inline
export function pixelAt(bitmap: Bitmap, x: i32, y: i32): u32 {
  return u32(y) < u32(bitmap.height) ? (wordAt(bitmap, x >> 5, y) >> (~x & 31)) & 1 : 0;
}

/** The mask of the pixels up to `end` in the word that holds the last of them. */
// @inline
function maskBefore(end: i32): u32 {
  return u32(-1) << (-end & 31);
}

function clearPadding(bitmap: Bitmap, y: i32): void {
  if (bitmap.width === 0) return;
  const last = rowOf(bitmap, y + 1) - 4;
  store<u32>(last, load<u32>(last) & maskBefore(bitmap.width));
}

/** Makes a white bitmap of zeroed memory. */
export function initBitmap(address: usize, width: i32, height: i32): void {
  const bitmap = Bitmap.at(address);
  bitmap.width = width;
  bitmap.height = height;
  bitmap.pitch = (width + 31) >> 5;
}

/** Makes every pixel black. */
export function fillBitmap(address: usize): void {
  const bitmap = Bitmap.at(address);
  memory.fill(rowOf(bitmap, 0), 0xff, bitmap.height * bitmap.pitch * 4);
  for (let y = 0; y < bitmap.height; y++) clearPadding(bitmap, y);
}

// @inline
function applyOperator(operator: i32, below: u32, above: u32): u32 {
  if (operator === OR) return below | above;
  if (operator === AND) return below & above;
  if (operator === XOR) return below ^ above;
  return operator === XNOR ? ~(below ^ above) : above;
}

/** Draws one bitmap on another with its top left corner at any (x, y), a word of the target at a time. */
export function combine(targetAddress: usize, sourceAddress: usize, x: i32, y: i32, operator: i32): void {
  const target = Bitmap.at(targetAddress);
  const source = Bitmap.at(sourceAddress);
  if (x >= target.width || y >= target.height) return;
  const left = max(x, 0);
  const right = min(x + source.width, target.width);
  const bottom = min(y + source.height, target.height);
  if (left >= right) return;
  const last = (right - 1) >> 5;
  for (let row = max(y, 0); row < bottom; row++) {
    const words = rowOf(target, row);
    let mask = u32(-1) >> (left & 31);
    for (let index = left >> 5; index <= last; index++) {
      if (index === last) mask &= maskBefore(right);
      const below = load<u32>(words + index * 4);
      const result = applyOperator(operator, below, pixelsAt(source, index * 32 - x, row - y));
      store<u32>(words + index * 4, below ^ ((below ^ result) & mask));
      mask = u32(-1);
    }
  }
}

/** Sets a row from pixels packed in bytes. Reads up to 3 bytes after them. */
export function importRow(address: usize, y: i32, bytes: usize): void {
  const bitmap = Bitmap.at(address);
  const row = rowOf(bitmap, y);
  for (let at = 0; at < bitmap.pitch * 4; at += 4) store<u32>(row + at, bswap<u32>(load<u32>(bytes + at)));
  clearPadding(bitmap, y);
}

/**
 * Rewrites a bitmap in place, from its own address on, as PDF wants it: rows of whole bytes in which 0 is black.
 * The header's room keeps the 16-byte stores behind the pixels that are still to be read.
 */
export function exportBitmap(address: usize): void {
  const bitmap = Bitmap.at(address);
  const stride = (bitmap.width + 7) >> 3;
  const rowSize = bitmap.pitch * 4;
  const height = bitmap.height;
  for (let y = 0; y < height; y++) {
    const from = address + HEADER_SIZE + y * rowSize;
    for (let at = 0; at < stride; at += 16) {
      const words = v128.not(v128.load(from + at));
      const bytes = i8x16.shuffle(words, words, 3, 2, 1, 0, 7, 6, 5, 4, 11, 10, 9, 8, 15, 14, 13, 12);
      v128.store(address + y * stride + at, bytes);
    }
  }
}
