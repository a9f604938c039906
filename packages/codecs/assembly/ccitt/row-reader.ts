// Reads one coded row into the current list of changes. The input must be followed by 8 zero bytes: no code is all
// zeros, so reading stops there by itself.
import { addChange, closeList, colorAt, columns, current, reference } from './changes';
import { HORIZONTAL, lookUpMode, lookUpRun, PASS, VERTICAL_0 } from './codes';

let input: usize = 0;
/** In bits from the start of the input. */
export let position: u32 = 0;
/** Whether a row has had to be cut to the image's width. */
export let hasOverrun = false;

/** Starts on new input. */
export function beginInput(data: usize): void {
  input = data;
  position = 0;
  hasOverrun = false;
}

/** Moves to a bit of the input. */
// @inline
export function seek(bit: u32): void {
  position = bit;
}

/** The input from a bit on. The top 25 bits are valid, and any that are not are zero. */
// @inline
export function bitsAt(bit: u32): u32 {
  return bswap<u32>(load<u32>(input + (bit >> 3))) << (bit & 7);
}

// @inline
function withinRow(x: i32): i32 {
  if (x <= columns) return x;
  hasOverrun = true;
  return columns;
}

/** Reads make-up codes and a terminating code. Returns where a run from `x` ends, or -1 at a bad code. */
// @inline
function readRun(black: i32, x: i32): i32 {
  let entry: i32;
  do {
    entry = lookUpRun(black, bitsAt(position));
    position += entry & 15;
    x = withinRow(x + (entry >> 4));
  } while (entry >= 64 << 4);
  return entry ? x : -1;
}

/** Ends a row that broke off at `x`, leaving the rest white. */
function abandonRow(end: usize, x: i32): bool {
  closeList(colorAt(end) ? addChange(end, max(x, 0)) : end);
  return false;
}

/** Reads a one-dimensional row (T.4 4.1). False if it is damaged. */
export function readRow1D(): bool {
  let end = current;
  for (let x = 0; x < columns; ) {
    const next = readRun(colorAt(end), x);
    if (next < 0) return abandonRow(end, x);
    x = next;
    end = addChange(end, x);
  }
  closeList(end);
  return true;
}

/** Reads a two-dimensional row (T.4 4.2, T.6 2.2). False if it is damaged. `b1` points into the reference list. */
export function readRow2D(): bool {
  const width = columns;
  let end = current;
  let b1 = reference;
  let a0 = -1;
  while (a0 < width) {
    let bits = bitsAt(position);
    if (i32(bits) < 0) {
      // Most codes are a single 1, "right below": a string of them copies changes from the row above.
      const first = b1;
      do {
        a0 = load<i32>(b1);
        store<i32>(end, a0);
        end += 4;
        b1 += 4;
        bits <<= 1;
      } while (i32(bits) < 0 && a0 < width);
      position += u32(b1 - first) >> 2;
      continue;
    }
    const entry = lookUpMode(bits);
    if (entry === 0) return abandonRow(end, a0);
    position += entry & 15;
    const mode = entry >> 4;
    if (mode < PASS) {
      const a1 = load<i32>(b1) + mode - VERTICAL_0;
      if (a1 < max(a0, 0)) return abandonRow(end, a0);
      a0 = withinRow(a1);
      end = addChange(end, a0);
      b1 -= 4;
    } else if (mode === HORIZONTAL) {
      const black = colorAt(end);
      const a1 = readRun(black, max(a0, 0));
      const a2 = a1 < 0 ? -1 : readRun(black ^ 1, a1);
      if (a2 < 0) return abandonRow(end, a0);
      end = addChange(addChange(end, a1), a2);
      a0 = a2;
    } else {
      a0 = load<i32>(b1, 4);
    }
    if (a0 < width) while (load<i32>(b1) <= a0) b1 += 8;
  }
  closeList(end);
  return true;
}
