// Reduces a picture to 256 colours.
//
// Pixels are gathered into the cells of a 64 x 64 x 64 grid, each known by its mean colour and its count. Starting from
// one group of all cells, the group with the greatest squared error is cut in two at its mean, across the channel in
// which it varies most, until there are 256. Rounds of k-means then move each cell to the colour nearest to it.

/** A picture of one byte to a pixel. */
export interface Indexed {
  /** Red, green and blue for each colour. */
  readonly palette: Uint8Array;
  readonly indices: Uint8Array;
}

const MAX_COLORS = 256;
const GRID_BITS = 6;
const REFINEMENTS = 2;

interface Cell {
  readonly color: number[];
  count: number;
  /** Its colour in the palette. */
  index: number;
}

interface Group {
  readonly cells: readonly Cell[];
  readonly mean: readonly number[];
  /** The squared error in each channel. */
  readonly errors: readonly number[];
  readonly error: number;
}

function cellKey(rgb: Uint8Array, at: number): number {
  const drop = 8 - GRID_BITS;
  return ((rgb[at] >> drop) << (2 * GRID_BITS)) | ((rgb[at + 1] >> drop) << GRID_BITS) | (rgb[at + 2] >> drop);
}

/** The picture with its own colours, if it has no more than 256. */
export function exactColors(rgb: Uint8Array): Indexed | undefined {
  const known = new Map<number, number>();
  const indices = new Uint8Array(rgb.length / 3);
  let previous = -1;
  let index = 0;
  for (let pixel = 0, at = 0; at < rgb.length; pixel++, at += 3) {
    const color = (rgb[at] << 16) | (rgb[at + 1] << 8) | rgb[at + 2];
    if (color !== previous) {
      index = known.get(color) ?? known.size;
      if (index === MAX_COLORS) return undefined;
      known.set(color, index);
      previous = color;
    }
    indices[pixel] = index;
  }
  const palette = Uint8Array.from([...known.keys()].flatMap((color) => [color >> 16, (color >> 8) & 255, color & 255]));
  return { palette, indices };
}

function gatherCells(rgb: Uint8Array): Map<number, Cell> {
  const sums = new Float64Array(4 << (3 * GRID_BITS));
  for (let at = 0; at < rgb.length; at += 3) {
    const slot = 4 * cellKey(rgb, at);
    for (let channel = 0; channel < 3; channel++) sums[slot + channel] += rgb[at + channel];
    sums[slot + 3]++;
  }
  const cells = new Map<number, Cell>();
  for (let slot = 0; slot < sums.length; slot += 4) {
    const count = sums[slot + 3];
    if (count > 0)
      cells.set(slot / 4, { color: [0, 1, 2].map((channel) => sums[slot + channel] / count), count, index: 0 });
  }
  return cells;
}

function groupOf(cells: readonly Cell[]): Group {
  const total = cells.reduce((sum, { count }) => sum + count, 0);
  const mean = [0, 1, 2].map((c) => cells.reduce((sum, { color, count }) => sum + color[c] * count, 0) / total);
  const errors = mean.map((middle, c) =>
    cells.reduce((sum, { color, count }) => sum + (color[c] - middle) ** 2 * count, 0),
  );
  return { cells, mean, errors, error: cells.length > 1 ? errors[0] + errors[1] + errors[2] : 0 };
}

function split(cells: readonly Cell[]): Group[] {
  const groups = [groupOf(cells)];
  while (groups.length < MAX_COLORS) {
    const worst = groups.reduce((a, b) => (b.error > a.error ? b : a));
    if (worst.error === 0) break;
    const channel = worst.errors.indexOf(Math.max(...worst.errors));
    const side = (isLow: boolean) => worst.cells.filter(({ color }) => color[channel] < worst.mean[channel] === isLow);
    groups.splice(groups.indexOf(worst), 1, groupOf(side(true)), groupOf(side(false)));
  }
  return groups;
}

/** One round of k-means. A colour that no cell is nearest to is dropped. */
function regroup(groups: readonly Group[], cells: readonly Cell[]): Group[] {
  const means = Float64Array.from(groups.flatMap(({ mean }) => mean));
  const members: Cell[][] = groups.map(() => []);
  for (const cell of cells) {
    const [red, green, blue] = cell.color;
    let nearest = 0;
    for (let at = 0, least = Number.POSITIVE_INFINITY; at < means.length; at += 3) {
      const distance = (means[at] - red) ** 2 + (means[at + 1] - green) ** 2 + (means[at + 2] - blue) ** 2;
      if (distance >= least) continue;
      least = distance;
      nearest = at;
    }
    members[nearest / 3].push(cell);
  }
  return members.filter(({ length }) => length > 0).map(groupOf);
}

/** The picture in the 256 colours that come nearest to it. It is not dithered, which would undo the compression. */
export function quantize(rgb: Uint8Array): Indexed {
  const exact = exactColors(rgb);
  if (exact) return exact;
  const grid = gatherCells(rgb);
  const cells = [...grid.values()];
  let groups = split(cells);
  for (let round = 0; round < REFINEMENTS; round++) groups = regroup(groups, cells);
  for (const [index, group] of groups.entries()) for (const cell of group.cells) cell.index = index;
  const indexOfKey = new Uint8Array(1 << (3 * GRID_BITS));
  for (const [key, { index }] of grid) indexOfKey[key] = index;
  const indices = new Uint8Array(rgb.length / 3);
  for (let pixel = 0; pixel < indices.length; pixel++) indices[pixel] = indexOfKey[cellKey(rgb, 3 * pixel)];
  return { palette: Uint8Array.from(groups.flatMap(({ mean }) => mean.map(Math.round))), indices };
}
