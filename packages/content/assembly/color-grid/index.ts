// Converts pixels of two to four 8-bit components through a grid of colours.
//
// Each component's 256 values are cut into equal cells. A pixel's cell is split into simplices, one for each order of
// the fractions; walking from the cell's first corner along the axes, greatest fraction first, visits the five corners
// of the right one, and the differences between the fractions are their weights. Sorting the fractions, each packed
// with its axis's stride, takes five comparisons and no branch. A node is asked of the host when a pixel first needs
// it (an unfilled one is zero), so a picture pays only for the part of the space that it uses.

/** The opaque pixel for a node, given as its index in the grid. */
declare function colorOfNode(index: i32): u32;

const STRIDE_BITS = 20;
const STRIDE_MASK = (1 << STRIDE_BITS) - 1;

/** For each of four components, 256 pairs: the byte offset of the cell, and fraction << STRIDE_BITS | stride. */
const AXES = memory.data(4 * 256 * 8, 16);

/** The first byte that the host may use. */
export function heapStart(): usize {
  return (__heap_base + 15) & ~15;
}

/** Lays out a grid of `points` nodes on a side, the first component varying fastest. */
export function setShape(components: i32, points: i32): void {
  memory.fill(AXES, 0, 4 * 256 * 8);
  let stride = 4;
  for (let axis = 0; axis < components; axis++) {
    for (let value = 0; value < 256; value++) {
      const position = (value * (points - 1) * 256 + 127) / 255;
      const cell = min(position >> 8, points - 2);
      const entry = AXES + ((axis * 256 + value) << 3);
      store<i32>(entry, cell * stride);
      store<i32>(entry, ((position - (cell << 8)) << STRIDE_BITS) | stride, 4);
    }
    stride *= points;
  }
}

// @inline
function weighted(grid: usize, offset: i32, weight: i32): v128 {
  let color = load<u32>(grid + offset);
  if (color === 0) {
    color = colorOfNode(offset >> 2);
    store<u32>(grid + offset, color);
  }
  return i16x8.mul(i16x8.extend_low_i8x16_u(i32x4.splat(color)), i16x8.splat(weight as i16));
}

// @inline
function interpolate(grid: usize, sample: u32): u32 {
  const a = AXES + ((sample & 255) << 3);
  const b = AXES + 2048 + (((sample >> 8) & 255) << 3);
  const c = AXES + 4096 + (((sample >> 16) & 255) << 3);
  const d = AXES + 6144 + ((sample >> 24) << 3);
  const highAb = max(load<i32>(a, 4), load<i32>(b, 4));
  const lowAb = min(load<i32>(a, 4), load<i32>(b, 4));
  const highCd = max(load<i32>(c, 4), load<i32>(d, 4));
  const lowCd = min(load<i32>(c, 4), load<i32>(d, 4));
  const first = max(highAb, highCd);
  const second = max(min(highAb, highCd), max(lowAb, lowCd));
  const third = min(min(highAb, highCd), max(lowAb, lowCd));
  const fourth = min(lowAb, lowCd);

  let offset = load<i32>(a) + load<i32>(b) + load<i32>(c) + load<i32>(d);
  let sum = i16x8.add(i16x8.splat(128), weighted(grid, offset, 256 - (first >> STRIDE_BITS)));
  offset += first & STRIDE_MASK;
  sum = i16x8.add(sum, weighted(grid, offset, (first >> STRIDE_BITS) - (second >> STRIDE_BITS)));
  offset += second & STRIDE_MASK;
  sum = i16x8.add(sum, weighted(grid, offset, (second >> STRIDE_BITS) - (third >> STRIDE_BITS)));
  offset += third & STRIDE_MASK;
  sum = i16x8.add(sum, weighted(grid, offset, (third >> STRIDE_BITS) - (fourth >> STRIDE_BITS)));
  offset += fourth & STRIDE_MASK;
  sum = i16x8.shr_u(i16x8.add(sum, weighted(grid, offset, fourth >> STRIDE_BITS)), 8);
  return i32x4.extract_lane(i8x16.narrow_i16x8_u(sum, sum), 0);
}

/** Converts `count` pixels. It reads four bytes for each, whatever the number of components. */
export function convert(grid: usize, samples: usize, stride: i32, pixels: usize, count: i32): void {
  let previous = ~load<u32>(samples);
  let color: u32 = 0;
  for (let i = 0; i < count; i++) {
    const sample = load<u32>(samples + i * stride);
    if (sample !== previous) color = interpolate(grid, sample);
    previous = sample;
    store<u32>(pixels + (i << 2), color);
  }
}
