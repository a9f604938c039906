/** An axis-aligned rectangle. It is empty unless `x0 < x1` and `y0 < y1`. */
export interface Rect {
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
}

/** Coordinates this close to a whole number count as that number when rounding to pixels. */
const ROUNDING_NOISE = 0.001;

const of = (x0: number, y0: number, x1: number, y1: number): Rect => ({ x0, y0, x1, y1 });

/** Constructors and operations for {@link Rect}. */
export const Rect = {
  /** Contains nothing, and leaves any rectangle unchanged in a union. */
  EMPTY: of(Infinity, Infinity, -Infinity, -Infinity),
  /** The rectangle with these edges, as given. */
  of,
  /** The rectangle between two opposite corners, given in any order. */
  fromCorners: (xa: number, ya: number, xb: number, yb: number): Rect =>
    of(Math.min(xa, xb), Math.min(ya, yb), Math.max(xa, xb), Math.max(ya, yb)),
  /** Whether it has no area. A rectangle with a NaN edge has none. */
  isEmpty: (r: Rect): boolean => !(r.x0 < r.x1 && r.y0 < r.y1),
  /** Its width, never negative. */
  width: (r: Rect): number => Math.max(0, r.x1 - r.x0),
  /** Its height, never negative. */
  height: (r: Rect): number => Math.max(0, r.y1 - r.y0),
  /** Its width times its height. */
  area: (r: Rect): number => Math.max(0, r.x1 - r.x0) * Math.max(0, r.y1 - r.y0),
  /** What both cover; it may be empty. */
  intersect: (a: Rect, b: Rect): Rect =>
    of(Math.max(a.x0, b.x0), Math.max(a.y0, b.y0), Math.min(a.x1, b.x1), Math.min(a.y1, b.y1)),
  /** The smallest rectangle around both. */
  union: (a: Rect, b: Rect): Rect =>
    of(Math.min(a.x0, b.x0), Math.min(a.y0, b.y0), Math.max(a.x1, b.x1), Math.max(a.y1, b.y1)),
  /** Whether `inner` lies wholly within `outer`. */
  contains: (outer: Rect, inner: Rect): boolean =>
    outer.x0 <= inner.x0 && outer.y0 <= inner.y0 && outer.x1 >= inner.x1 && outer.y1 >= inner.y1,
  /** Moves every edge outwards by `margin`. */
  expand: (r: Rect, margin: number): Rect => of(r.x0 - margin, r.y0 - margin, r.x1 + margin, r.y1 + margin),
  /** The whole pixels that it touches, ignoring floating-point noise. */
  roundOut: (r: Rect): Rect =>
    of(
      Math.floor(r.x0 + ROUNDING_NOISE),
      Math.floor(r.y0 + ROUNDING_NOISE),
      Math.ceil(r.x1 - ROUNDING_NOISE),
      Math.ceil(r.y1 - ROUNDING_NOISE),
    ),
} as const;
