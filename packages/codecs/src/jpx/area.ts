/** A rectangle of samples, without its right and bottom edges. */
export interface Area {
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
}

export const widthOf = (area: Area): number => Math.max(0, area.x1 - area.x0);
export const heightOf = (area: Area): number => Math.max(0, area.y1 - area.y0);
export const isEmpty = (area: Area): boolean => area.x1 <= area.x0 || area.y1 <= area.y0;

/** What two areas share, which may be empty. */
export function intersect(a: Area, b: Area): Area {
  return { x0: Math.max(a.x0, b.x0), y0: Math.max(a.y0, b.y0), x1: Math.min(a.x1, b.x1), y1: Math.min(a.y1, b.y1) };
}

/** The area with a margin on every side. */
export function widen({ x0, y0, x1, y1 }: Area, margin: number): Area {
  return { x0: x0 - margin, y0: y0 - margin, x1: x1 + margin, y1: y1 + margin };
}

/** The samples that remain when one in `dx` columns and one in `dy` rows are kept (B.2). */
export function subsample({ x0, y0, x1, y1 }: Area, dx: number, dy = dx): Area {
  return { x0: Math.ceil(x0 / dx), y0: Math.ceil(y0 / dy), x1: Math.ceil(x1 / dx), y1: Math.ceil(y1 / dy) };
}

/** The part of a resolution's area that falls to a band; orientations 0 to 3 are LL, HL, LH and HH (B.5). */
export function bandArea({ x0, y0, x1, y1 }: Area, orientation: number): Area {
  const [highX, highY] = [orientation & 1, orientation >> 1];
  return subsample({ x0: x0 - highX, y0: y0 - highY, x1: x1 - highX, y1: y1 - highY }, 2);
}

/** The columns and rows of the cells that an area touches, in a grid that starts at 0. */
export function cellsOver(area: Area, width: number, height: number): Area {
  if (isEmpty(area)) return { x0: 0, y0: 0, x1: 0, y1: 0 };
  const { x0, y0, x1, y1 } = area;
  return {
    x0: Math.floor(x0 / width),
    y0: Math.floor(y0 / height),
    x1: Math.ceil(x1 / width),
    y1: Math.ceil(y1 / height),
  };
}

/** One cell of such a grid. */
export function cell(column: number, row: number, width: number, height: number): Area {
  return { x0: column * width, y0: row * height, x1: (column + 1) * width, y1: (row + 1) * height };
}
