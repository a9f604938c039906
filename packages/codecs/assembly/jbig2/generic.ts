// Generic regions (T.88 6.2).
//
// With its adaptive pixels at home, a template is three unbroken strips: of this row, the one above, and the one above
// that. The context holds them side by side, so the next pixel's context is a shift and three new bits. The bits of
// the upper rows come from two registers that are loaded once for 32 pixels. Where the context and those registers
// are all of one colour, the stretch is decoded in one step, so blank paper costs almost nothing. An adaptive pixel
// that has moved replaces its home bit, on a slower path.
import { beginRows, changeListsSize, nextRow, paintRow } from '../ccitt/changes';
import { beginInput, bitsAt, position, readRow2D } from '../ccitt/row-reader';
import { decodeBit, decodeRepeats, isExhausted } from './arithmetic';
import { Bitmap, importRow, pixelAt, pixelsAt, rowOf } from './bitmap';

/** Figures 3 to 6 and 8 to 11. */
@unmanaged
class Template {
  contextBits: i32;
  /** The context bit of the rightmost pixel in the row above, and how far right that pixel is. */
  nearBit: i32;
  nearReach: i32;
  /** The same for the template's top row, and how far up that is. In template 3 it is the row above. */
  farBit: i32;
  farReach: i32;
  farRow: i32;
  /** The context of the bit that switches typical prediction. */
  typicalContext: i32;
}

const TEMPLATES = memory.data<i32>([
  16, 4, 3, 11, 2, 2, 0x9b25, 13, 3, 3, 9, 2, 2, 0x0795, 10, 2, 2, 7, 1, 2, 0x00e5, 10, 4, 2, 4, 2, 1, 0x0195,
]);

/** An adaptive pixel away from home. */
@unmanaged
class MovedPixel {
  bit: i32;
  dx: i32;
  dy: i32;
}

let movedStart: usize = 0;
let movedEnd: usize = 0;
let skipped: usize = 0;

function withMovedPixels(context: u32, bitmap: Bitmap, x: i32, y: i32): u32 {
  for (let at = movedStart; at < movedEnd; at += offsetof<MovedPixel>()) {
    const moved = changetype<MovedPixel>(at);
    context = (context & ~(1 << moved.bit)) | (pixelAt(bitmap, x + moved.dx, y + moved.dy) << moved.bit);
  }
  return context;
}

// @inline
function decodeRow(bitmap: Bitmap, y: i32, template: Template, contexts: usize, isPlain: bool): void {
  const nearBit = template.nearBit;
  const farBit = template.farBit;
  const allBlack: u32 = (1 << template.contextBits) - 1;
  const kept: u32 = allBlack & ~((1 << nearBit) | (1 << farBit));
  const farY = y - template.farRow;
  let carried = (pixelsAt(bitmap, template.nearReach - 32, y - 1) << 1) << nearBit;
  carried |= (pixelsAt(bitmap, template.farReach - 32, farY) << 1) << farBit;
  for (let x = 0; x < bitmap.width; x += 32) {
    const target = rowOf(bitmap, y) + (x >> 3);
    const count: u32 = min(32, bitmap.width - x);
    let near = pixelsAt(bitmap, x + template.nearReach, y - 1);
    let far = pixelsAt(bitmap, x + template.farReach, farY);
    let word: u32 = 0;
    for (let left = count; left > 0; left--) {
      const context = carried | ((near >> 31) << nearBit) | ((far >> 31) << farBit);
      let bit: u32 = 0;
      if (isPlain) {
        if (context - 1 >= allBlack - 1) {
          // One pixel of the stretch is left for the ordinary step, whose context is then still the same.
          const color = 0 - (context & 1);
          const stretch = min(clz((near ^ color) | (far ^ color)), left);
          const repeats = decodeRepeats(contexts + context, context & 1, stretch - 1);
          word = ((word ^ color) << repeats) ^ color;
          near <<= repeats;
          far <<= repeats;
          left -= repeats;
        }
        bit = decodeBit(contexts + context);
      } else {
        const column = x + i32(count - left);
        if (!skipped || !pixelAt(Bitmap.at(skipped), column, y)) {
          store<u32>(target, word << (32 - (count - left)));
          bit = decodeBit(contexts + withMovedPixels(context, bitmap, column, y));
        }
      }
      word = (word << 1) | bit;
      carried = ((context << 1) & kept) | bit;
      near <<= 1;
      far <<= 1;
    }
    store<u32>(target, word << (32 - count));
  }
}

function decodePlainRow(bitmap: Bitmap, y: i32, template: Template, contexts: usize): void {
  decodeRow(bitmap, y, template, contexts, true);
}

function decodeIrregularRow(bitmap: Bitmap, y: i32, template: Template, contexts: usize): void {
  decodeRow(bitmap, y, template, contexts, false);
}

/**
 * Fills a white bitmap from the arithmetic decoder (6.2.5.7). `moved` lists `movedCount` adaptive pixels; `skip` is a
 * bitmap of pixels that are not coded, or 0. If the data `isCutOff`, the rows after its end stay white.
 */
export function decodeGeneric(
  address: usize,
  templateNumber: i32,
  contexts: usize,
  moved: usize,
  movedCount: i32,
  predictsTypical: bool,
  skip: usize,
  isCutOff: bool,
): void {
  const bitmap = Bitmap.at(address);
  const template = changetype<Template>(TEMPLATES + templateNumber * offsetof<Template>());
  movedStart = moved;
  movedEnd = moved + movedCount * offsetof<MovedPixel>();
  skipped = skip;
  let isTypical: u32 = 0;
  for (let y = 0; y < bitmap.height && !(isCutOff && isExhausted()); y++) {
    if (predictsTypical) isTypical ^= decodeBit(contexts + template.typicalContext);
    if (isTypical) {
      if (y > 0) memory.copy(rowOf(bitmap, y), rowOf(bitmap, y - 1), bitmap.pitch * 4);
    } else if (movedCount === 0 && !skip) {
      decodePlainRow(bitmap, y, template, contexts);
    } else {
      decodeIrregularRow(bitmap, y, template, contexts);
    }
  }
}

const END_OF_BLOCK: u32 = 0x001001;

/** The scratch bytes that `decodeMmr` needs. */
export function mmrScratchSize(width: i32): i32 {
  return changeListsSize(width) + (width >> 3) + 40;
}

/** Fills a white bitmap from group 4 data that 8 zero bytes follow (6.2.6). Returns the bytes used; -1 for damage. */
export function decodeMmr(address: usize, data: usize, scratch: usize): i32 {
  const bitmap = Bitmap.at(address);
  const row = scratch + changeListsSize(bitmap.width);
  beginInput(data);
  beginRows(scratch, bitmap.width);
  for (let y = 0; y < bitmap.height && bitsAt(position) >> 8 !== END_OF_BLOCK; y++) {
    const isSound = readRow2D();
    nextRow();
    paintRow(row, bitmap.pitch * 4, 0);
    importRow(address, y, row);
    if (!isSound) return -1;
  }
  return (position + (bitsAt(position) >> 8 === END_OF_BLOCK ? 24 : 0) + 7) >> 3;
}
