// The state of a code-block, as bitboards.
//
// A stripe of four rows is cut into groups of eight columns. A group's 32 samples and the ring of samples round them
// are 10 columns of 6 rows, so one 64-bit *window* holds a flag for each, at bit 6 * column + row. Bit order is then
// scan order. A pass finds all the samples that it must code with a few shifts, walks them by counting trailing
// zeros, and reads each context out of a register: it neither visits nor tests the samples that it skips.
//
// A sample's *position* is the window bit of its upper left neighbour; its own bit is `CENTRE` higher. Stored
// windows include the columns to the left and right; the rows above and below are fetched on loading.

export const CENTRE: u64 = 7;
/** The position of the first sample of each column. */
export const COLUMN_TOPS: u64 = 0x041041041041;
const TOP_ROW: u64 = COLUMN_TOPS | (COLUMN_TOPS << 12);
const BOTTOM_ROW: u64 = TOP_ROW << 5;

// The fields of a group: two windows, three sets of positions, and the address of its first sample.
export const SIGNIFICANT = 0;
export const NEGATIVE = 8;
export const INSIDE = 16;
export const VISITED = 24;
export const REFINED = 32;
export const FIRST_SAMPLE = 40;
export const GROUP_SIZE = 48;

/** A block of 4 by 1,024 needs the most: 258 stripes of one group and one spacer. */
const GROUPS = memory.data((258 * 2 + 2) * GROUP_SIZE, 16);
/** Sign and magnitude, with one bit below the point. Rows are padded with four zeros. */
export const SAMPLES = memory.data(1024 * 8 * 4 + 16, 16);
const SAMPLE_OFFSETS = memory.data(48 * 2, 2);

export let firstGroup: usize = 0;
export let groupsEnd: usize = 0;
export let sampleStride: usize = 0;
let stripeSize: usize = 0;
let rowBelowMask: u64 = 0;

/** Clears the state for a new block. An empty stripe lies above and below it, and an empty group between stripes. */
export function layOutGroups(width: i32, height: i32, verticallyCausal: bool): void {
  stripeSize = (((width + 7) >> 3) + 1) * GROUP_SIZE;
  firstGroup = GROUPS + stripeSize;
  groupsEnd = firstGroup + ((height + 3) >> 2) * stripeSize;
  sampleStride = (width + 4) * 4;
  rowBelowMask = verticallyCausal ? 0 : BOTTOM_ROW;
  memory.fill(GROUPS, 0, groupsEnd + stripeSize - GROUPS);
  memory.fill(SAMPLES, 0, sampleStride * height);
  for (let position = 0; position < 48; position++) {
    store<u16>(SAMPLE_OFFSETS + position * 2, (position % 6) * sampleStride + (position / 6) * 4);
  }
  let group = firstGroup;
  for (let y = 0; y < height; y += 4) {
    const rows = COLUMN_TOPS * u64((1 << min(height - y, 4)) - 1);
    for (let x = 0; x < width; x += 8) {
      store<u64>(group, rows & ((u64(1) << u64(6 * min(width - x, 8))) - 1), INSIDE);
      store<usize>(group, SAMPLES + y * sampleStride + x * 4, FIRST_SAMPLE);
      group += GROUP_SIZE;
    }
    group += GROUP_SIZE;
  }
}

// @inline
export function sampleAddress(group: usize, position: u64): usize {
  return load<usize>(group, FIRST_SAMPLE) + load<u16>(usize(position) << 1, SAMPLE_OFFSETS);
}

/** The whole window of the field at address `field`. */
// @inline
export function loadWindow(field: usize): u64 {
  const above = (load<u64>(field - stripeSize) >> 4) & TOP_ROW;
  const below = (load<u64>(field + stripeSize) << 4) & rowBelowMask;
  return load<u64>(field) | above | below;
}

/** Stores a window, and shows its outer columns to the groups on either side. */
// @inline
export function storeWindow(field: usize, window: u64): void {
  const rows = window & (TOP_ROW * 0b011110);
  store<u64>(field, rows);
  store<u64>(field - GROUP_SIZE, load<u64>(field - GROUP_SIZE) | ((rows & 0xfc0) << 48));
  store<u64>(field + GROUP_SIZE, load<u64>(field + GROUP_SIZE) | ((rows >> 48) & 0x3f));
}

/** The positions of the samples that have a neighbour in `window`. */
// @inline
export function withNeighbour(window: u64): u64 {
  const aboveOrBelow = window | (window >> 2);
  const column = aboveOrBelow | (window >> 1);
  return column | (aboveOrBelow >> 6) | (column >> 12);
}
