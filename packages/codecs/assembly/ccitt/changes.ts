// A row is held as its changing elements (T.4 4.2.1.3.1): the rising positions at which the colour flips, starting
// from white. Even entries begin black runs. The entry before the first is -1, and the row's width follows the last
// three times, so that searches need no bounds checks. Two lists take turns as the current row and the one above it.

export let columns: i32 = 0;
export let current: usize = 0;
export let reference: usize = 0;

/** The bytes that the two lists need. */
export function changeListsSize(width: i32): i32 {
  return (width + 8) * 8;
}

/** Starts an image, under an imaginary white row. */
export function beginRows(lists: usize, width: i32): void {
  columns = width;
  current = lists + 4;
  reference = current + (changeListsSize(width) >> 1);
  store<i32>(current - 4, -1);
  store<i32>(reference - 4, -1);
  closeList(reference);
}

/** Adds a change at `end` and returns the new end. Two changes at one place cancel, which bounds a list's length. */
// @inline
export function addChange(end: usize, x: i32): usize {
  if (load<i32>(end - 4) === x) return end - 4;
  store<i32>(end, x);
  return end + 4;
}

/** Ends a list. */
// @inline
export function closeList(end: usize): void {
  v128.store(end, i32x4.splat(columns));
}

/** 1 if the pixels after the current list's entries up to `end` are black. */
// @inline
export function colorAt(end: usize): i32 {
  return i32((end - current) >> 2) & 1;
}

/** Makes the current row the reference row. */
export function nextRow(): void {
  const finished = current;
  current = reference;
  reference = finished;
}

/**
 * Paints the reference row as `size` bytes of packed pixels; `white` is a byte of white ones. A change flips the tail
 * of its byte and floods the bytes after it, 16 at a time, at least as far as the next change, which paints over
 * any excess. So up to 32 bytes after the row are overwritten too.
 */
export function paintRow(row: usize, size: i32, white: i32): void {
  let color = i8x16.splat(i8(white));
  let from = row;
  for (let change = reference; ; change += 4) {
    const x = load<i32>(change);
    const isLast = x >= columns && ((change - reference) & 4) === 0;
    const to = row + (isLast ? size : x >> 3);
    do {
      v128.store(from, color);
      from += 16;
    } while (from <= to);
    if (isLast) return;
    store<u8>(to, i32(load<u8>(to)) ^ (0xff >> (x & 7)));
    from = to + 1;
    color = v128.not(color);
  }
}

/** Fills the current list from packed pixels. Reads up to 8 bytes after the row. */
export function scanRow(row: usize, white: i32): void {
  let end = current;
  let previous: u64 = u64(white & 1) << 63;
  for (let x = 0; x < columns; x += 64) {
    const pixels = bswap<u64>(load<u64>(row + (x >> 3)));
    let flips = pixels ^ ((pixels >> 1) | previous);
    previous = pixels << 63;
    while (flips) {
      const offset = clz(flips);
      if (x + i32(offset) >= columns) break;
      end = addChange(end, x + i32(offset));
      flips ^= u64(1) << (63 - offset);
    }
  }
  closeList(end);
}
