// Generic refinement regions (T.88 6.3).
//
// Bits 0 to 8 of a context are the 3 by 3 block of the reference around the pixel, from the bottom right; bit 9 is
// the pixel to the left, and bits 10 to 12 are the three above. That is template 0 with its adaptive pixels at home,
// in bits 12 and 8. Template 1 is the same with three corners of the block left out.
import { decodeBit } from './arithmetic';
import { Bitmap, pixelAt, pixelsAt, rowOf } from './bitmap';

const BLOCK: u32 = 0x1ff;
const TEMPLATE_1: u32 = 0b1_1110_1011_1011;
/** Figures 14 and 15: only the block's centre is set. */
const TYPICAL_CONTEXT = 0x10;
/** The pixels decoded for each load of the neighbouring rows. */
const STEP = 16;

/**
 * Fills a white bitmap from the arithmetic decoder (6.3.5.6), given a reference that lies at (dx, dy) on it.
 * `adaptive` is the address of template 0's four adaptive coordinates, or 0 for template 1.
 */
export function decodeRefinement(
  address: usize,
  referenceAddress: usize,
  dx: i32,
  dy: i32,
  contexts: usize,
  adaptive: usize,
  predictsTypical: bool,
): void {
  const bitmap = Bitmap.at(address);
  const reference = Bitmap.at(referenceAddress);
  const used: u32 = adaptive ? 0x1fff : TEMPLATE_1;
  const hasMoved = adaptive !== 0 && load<i32>(adaptive) !== -1;
  let isTypical: u32 = 0;
  for (let y = 0; y < bitmap.height; y++) {
    if (predictsTypical) isTypical ^= decodeBit(contexts + TYPICAL_CONTEXT);
    let bit: u32 = 0;
    for (let start = 0; start < bitmap.width; start += STEP) {
      const target = rowOf(bitmap, y) + (start >> 5) * 4;
      let above = pixelsAt(bitmap, start - 1, y - 1);
      let top = pixelsAt(reference, start - dx - 1, y - dy - 1);
      let middle = pixelsAt(reference, start - dx - 1, y - dy);
      let bottom = pixelsAt(reference, start - dx - 1, y - dy + 1);
      const stop = min(start + STEP, bitmap.width);
      for (let x = start; x < stop; x++) {
        const block = ((top >> 29) << 6) | ((middle >> 29) << 3) | (bottom >> 29);
        if (isTypical && (block === 0 || block === BLOCK)) {
          bit = block & 1;
        } else {
          let context = (((above >> 29) << 10) | (bit << 9) | block) & used;
          if (hasMoved) {
            context &= ~0x1100;
            context |= pixelAt(bitmap, x + load<i8>(adaptive), y + load<i8>(adaptive, 1)) << 12;
            context |= pixelAt(reference, x - dx + load<i8>(adaptive, 2), y - dy + load<i8>(adaptive, 3)) << 8;
          }
          bit = decodeBit(contexts + context);
        }
        store<u32>(target, load<u32>(target) | (bit << (~x & 31)));
        above <<= 1;
        top <<= 1;
        middle <<= 1;
        bottom <<= 1;
      }
    }
  }
}
