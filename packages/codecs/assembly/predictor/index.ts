// Undoes PNG's row filters (ISO 15948, clause 9) for pixels of up to 8 bytes.
//
// Up handles 16 bytes at a time. The others depend on the pixel to the left, so they handle a whole pixel at a time,
// each byte in a 16-bit lane, and write 8 bytes of which the next pixel overwrites the surplus. The caller leaves 16
// spare bytes after the last row.

const SUB = 1;
const UP = 2;
const AVERAGE = 3;
const PAETH = 4;

export function heapBase(): usize {
  return __heap_base;
}

function undoSub(from: usize, out: usize, length: usize, step: usize): void {
  let left = i8x16.splat(0);
  for (let x: usize = 0; x < length; x += step) {
    left = i8x16.add(left, v128.load64_zero(from + x));
    v128.store64_lane(out + x, left, 0);
  }
}

function undoUp(from: usize, above: usize, out: usize, length: usize): void {
  for (let x: usize = 0; x < length; x += 16) v128.store(out + x, i8x16.add(v128.load(from + x), v128.load(above + x)));
}

function undoAverage(from: usize, above: usize, out: usize, length: usize, step: usize): void {
  let left = i8x16.splat(0);
  for (let x: usize = 0; x < length; x += step) {
    left = i8x16.add(i16x8.shr_u(i16x8.add(left, v128.load8x8_u(above + x)), 1), v128.load8x8_u(from + x));
    v128.store64_lane(out + x, i8x16.narrow_i16x8_u(left, left), 0);
  }
}

/** The nearest neighbour is the higher, the corner or the lower one, as `threshold` is below, between or above them. */
function undoPaeth(from: usize, above: usize, out: usize, length: usize, step: usize): void {
  let left = i8x16.splat(0);
  let corner = left;
  for (let x: usize = 0; x < length; x += step) {
    const up = v128.load8x8_u(above + x);
    const threshold = i16x8.sub(i16x8.add(i16x8.add(corner, corner), i16x8.sub(corner, up)), left);
    const low = i16x8.min_s(left, up);
    const high = i16x8.max_s(left, up);
    const lowOrCorner = v128.bitselect(corner, low, i16x8.gt_s(high, threshold));
    left = i8x16.add(v128.bitselect(lowOrCorner, high, i16x8.gt_s(threshold, low)), v128.load8x8_u(from + x));
    v128.store64_lane(out + x, i8x16.narrow_i16x8_u(left, left), 0);
    corner = up;
  }
}

/** Decodes `rows` rows, each led by its filter type, to `output`, which the previous decoded row must precede. */
export function undoRows(input: usize, output: usize, rows: i32, length: usize, step: usize): void {
  let from = input + 1;
  let out = output;
  for (let row = 0; row < rows; row++, from += length + 1, out += length) {
    const filter = i32(load<u8>(from - 1));
    if (filter === SUB) undoSub(from, out, length, step);
    else if (filter === UP) undoUp(from, out - length, out, length);
    else if (filter === AVERAGE) undoAverage(from, out - length, out, length, step);
    else if (filter === PAETH) undoPaeth(from, out - length, out, length, step);
    else memory.copy(out, from, length);
  }
}
