import { Rect } from './rect';

/** A position in the plane. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** An immutable affine transformation that maps (x, y) to (a·x + c·y + e, b·x + d·y + f). */
export class Matrix {
  /** Leaves every point where it is. */
  static readonly IDENTITY = new Matrix(1, 0, 0, 1, 0, 0);

  constructor(
    readonly a: number,
    readonly b: number,
    readonly c: number,
    readonly d: number,
    readonly e: number,
    readonly f: number,
  ) {}

  /** From the six numbers `[a, b, c, d, e, f]`. */
  static fromArray(values: ArrayLike<number>): Matrix {
    return new Matrix(values[0], values[1], values[2], values[3], values[4], values[5]);
  }

  /** Moves by (x, y). */
  static translation(x: number, y: number): Matrix {
    return new Matrix(1, 0, 0, 1, x, y);
  }

  /** Scales about the origin. */
  static scaling(x: number, y = x): Matrix {
    return new Matrix(x, 0, 0, y, 0, 0);
  }

  /** Turns the x axis towards the y axis. Quarter turns are exact. */
  static rotation(degrees: number): Matrix {
    const radians = (degrees * Math.PI) / 180;
    const exact = (value: number) => (degrees % 90 === 0 ? Math.round(value) | 0 : value);
    const cos = exact(Math.cos(radians));
    return new Matrix(cos, exact(Math.sin(radians)), exact(-Math.sin(radians)), cos, 0, 0);
  }

  /** The transformation that applies this one first and `next` after it. */
  andThen(next: Matrix): Matrix {
    const { a, b, c, d, e, f } = this;
    return new Matrix(
      a * next.a + b * next.c,
      a * next.b + b * next.d,
      c * next.a + d * next.c,
      c * next.b + d * next.d,
      e * next.a + f * next.c + next.e,
      e * next.b + f * next.d + next.f,
    );
  }

  /** The transformation that undoes this one, or undefined if this one flattens the plane. */
  invert(): Matrix | undefined {
    const { a, b, c, d, e, f } = this;
    const scale = 1 / this.determinant;
    if (!Number.isFinite(scale) || scale === 0) return undefined;
    return new Matrix(d * scale, -b * scale, -c * scale, a * scale, (c * f - d * e) * scale, (b * e - a * f) * scale);
  }

  /** Where the point (x, y) goes. */
  apply(x: number, y: number): Point {
    return { x: this.a * x + this.c * y + this.e, y: this.b * x + this.d * y + this.f };
  }

  /** The smallest rectangle around where `rect` goes. */
  applyToRect(rect: Rect): Rect {
    const { x0, y0, x1, y1 } = rect;
    if (x0 > x1 || y0 > y1) return Rect.EMPTY;
    const { a, b, c, d, e, f } = this;
    return Rect.of(
      Math.min(a * x0, a * x1) + Math.min(c * y0, c * y1) + e,
      Math.min(b * x0, b * x1) + Math.min(d * y0, d * y1) + f,
      Math.max(a * x0, a * x1) + Math.max(c * y0, c * y1) + e,
      Math.max(b * x0, b * x1) + Math.max(d * y0, d * y1) + f,
    );
  }

  /** The factor by which areas grow; negative for a mirror image. */
  get determinant(): number {
    return this.a * this.d - this.b * this.c;
  }

  /** The mean factor by which lengths grow. */
  get expansion(): number {
    return Math.sqrt(Math.abs(this.determinant));
  }

  /** Whether axis-aligned rectangles stay axis-aligned. */
  get isRectilinear(): boolean {
    return (this.b === 0 && this.c === 0) || (this.a === 0 && this.d === 0);
  }

  /** The six numbers `[a, b, c, d, e, f]`. */
  toArray(): [number, number, number, number, number, number] {
    return [this.a, this.b, this.c, this.d, this.e, this.f];
  }
}
