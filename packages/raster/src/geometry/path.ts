import type { Matrix } from './matrix';
import { Rect } from './rect';

/** The kinds of segment in {@link Path.verbs}. They take 1, 1, 2, 3 and 0 points. */
export const Verb = { Move: 0, Line: 1, Quad: 2, Curve: 3, Close: 4 } as const;

const { Move, Line, Quad, Curve, Close } = Verb;

/** Lines and Bézier curves in growable typed arrays. Reset and refill one path rather than making many. */
export class Path {
  /** One {@link Verb} for each segment; the first `verbCount` are in use. A path always starts with a move. */
  verbs: Uint8Array;
  /** The segments' points as x, y pairs; the first `coordCount` numbers are in use. */
  coords: Float64Array;
  verbCount = 0;
  coordCount = 0;
  /** Where in `coords` the current subpath starts. */
  private start = 0;

  /** `capacity` is the number of points that fit before the arrays first grow. */
  constructor(capacity = 32) {
    this.verbs = new Uint8Array(capacity);
    this.coords = new Float64Array(capacity * 2);
  }

  /** Whether it has no segments at all. */
  get isEmpty(): boolean {
    return this.verbCount === 0;
  }

  /** The x of the current point; 0 for an empty path. */
  get currentX(): number {
    return this.isEmpty ? 0 : this.coords[this.currentIndex];
  }

  /** The y of the current point; 0 for an empty path. */
  get currentY(): number {
    return this.isEmpty ? 0 : this.coords[this.currentIndex + 1];
  }

  /** Starts a subpath. */
  moveTo(x: number, y: number): this {
    if (this.verbCount > 0 && this.verbs[this.verbCount - 1] === Move) {
      this.verbCount--;
      this.coordCount -= 2;
    }
    this.start = this.coordCount;
    this.addVerb(Move);
    return this.addPoint(x, y);
  }

  /** Adds a line; on an empty path, starts a subpath there instead. */
  lineTo(x: number, y: number): this {
    this.addVerb(this.verbCount === 0 ? Move : Line);
    return this.addPoint(x, y);
  }

  /** Adds a quadratic curve. */
  quadTo(x1: number, y1: number, x: number, y: number): this {
    if (this.verbCount === 0) this.moveTo(x1, y1);
    this.addVerb(Quad);
    return this.addPoint(x1, y1).addPoint(x, y);
  }

  /** Adds a cubic curve. */
  curveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    if (this.verbCount === 0) this.moveTo(x1, y1);
    this.addVerb(Curve);
    return this.addPoint(x1, y1).addPoint(x2, y2).addPoint(x, y);
  }

  /** Joins the subpath to its start, which becomes the current point. */
  close(): this {
    if (this.verbCount > 0 && this.verbs[this.verbCount - 1] !== Close) this.addVerb(Close);
    return this;
  }

  /** Adds a rectangle as a closed subpath. */
  rect(x: number, y: number, width: number, height: number): this {
    const right = x + width;
    const top = y + height;
    return this.moveTo(x, y).lineTo(right, y).lineTo(right, top).lineTo(x, top).close();
  }

  /** Adds all of `other`, moved by `matrix`. */
  append(other: Path, matrix: Matrix): this {
    const { a, b, c, d, e, f } = matrix;
    const { verbs, verbCount, coords } = other;
    for (let i = 0, at = 0; i < verbCount; i++) {
      const verb = verbs[i];
      if (verb === Move) this.start = this.coordCount;
      this.addVerb(verb);
      for (const end = at + (verb === Close ? 0 : 2 * (verb || 1)); at < end; at += 2) {
        this.addPoint(a * coords[at] + c * coords[at + 1] + e, b * coords[at] + d * coords[at + 1] + f);
      }
    }
    return this;
  }

  /** Empties the path and keeps its storage. */
  reset(): this {
    this.verbCount = 0;
    this.coordCount = 0;
    this.start = 0;
    return this;
  }

  /** An independent copy with no spare room. */
  clone(): Path {
    const copy = new Path(0);
    copy.verbs = this.verbs.slice(0, this.verbCount);
    copy.coords = this.coords.slice(0, this.coordCount);
    copy.verbCount = this.verbCount;
    copy.coordCount = this.coordCount;
    copy.start = this.start;
    return copy;
  }

  /** The smallest rectangle around all points, control points included, after `matrix` if one is given. */
  bounds(matrix?: Matrix): Rect {
    const { coords, coordCount } = this;
    let x0 = Infinity;
    let y0 = Infinity;
    let x1 = -Infinity;
    let y1 = -Infinity;
    for (let i = 0; i < coordCount; i += 2) {
      const x = matrix ? matrix.a * coords[i] + matrix.c * coords[i + 1] + matrix.e : coords[i];
      const y = matrix ? matrix.b * coords[i] + matrix.d * coords[i + 1] + matrix.f : coords[i + 1];
      if (x < x0) x0 = x;
      if (x > x1) x1 = x;
      if (y < y0) y0 = y;
      if (y > y1) y1 = y;
    }
    return Rect.of(x0, y0, x1, y1);
  }

  /** The rectangle that the path fills, if it is a single axis-aligned one. */
  asRect(): Rect | undefined {
    const { verbs, coords: p } = this;
    const points = this.verbCount - (verbs[this.verbCount - 1] === Close ? 1 : 0);
    if (points < 4 || points > 5) return undefined;
    for (let i = 1; i < points; i++) if (verbs[i] !== Line) return undefined;
    if (points === 5 && (p[8] !== p[0] || p[9] !== p[1])) return undefined;
    const startsAcross = p[1] === p[3] && p[2] === p[4] && p[5] === p[7] && p[6] === p[0];
    const startsUpright = p[0] === p[2] && p[3] === p[5] && p[4] === p[6] && p[7] === p[1];
    return startsAcross || startsUpright ? Rect.fromCorners(p[0], p[1], p[4], p[5]) : undefined;
  }

  private get currentIndex(): number {
    return this.verbs[this.verbCount - 1] === Close ? this.start : this.coordCount - 2;
  }

  /** Adds a verb, and makes room for its points. */
  private addVerb(verb: number): void {
    if (this.verbCount === this.verbs.length || this.coordCount + 6 > this.coords.length) this.grow();
    this.verbs[this.verbCount++] = verb;
  }

  private addPoint(x: number, y: number): this {
    this.coords[this.coordCount] = x;
    this.coords[this.coordCount + 1] = y;
    this.coordCount += 2;
    return this;
  }

  private grow(): void {
    const { verbs, coords } = this;
    this.verbs = new Uint8Array(Math.max(verbs.length, this.verbCount * 2 + 8));
    this.coords = new Float64Array(Math.max(coords.length, this.coordCount * 2 + 16));
    this.verbs.set(verbs);
    this.coords.set(coords);
  }
}
