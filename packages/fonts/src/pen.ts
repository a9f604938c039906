import type { OutlineSink } from './outline-sink';

/** Six numbers, as in PostScript: x' = a x + c y + e, y' = b x + d y + f. */
export type FontMatrix = readonly number[];

/** The matrix of most PostScript fonts: 1000 units to the em. */
export const THOUSANDTHS: FontMatrix = [0.001, 0, 0, 0.001, 0, 0];

/** Whether `matrix` is six finite numbers that do not flatten a glyph. */
export function isUsableMatrix(matrix: FontMatrix | undefined): matrix is FontMatrix {
  return matrix?.length === 6 && matrix.every(Number.isFinite) && matrix[0] * matrix[3] !== matrix[1] * matrix[2];
}

/** `first`, then `second`. */
export function concatMatrices(first: FontMatrix, second: FontMatrix): FontMatrix {
  const [a, b, c, d, e, f] = first;
  const [g, h, i, j, k, l] = second;
  return [a * g + b * i, a * h + b * j, c * g + d * i, c * h + d * j, e * g + f * i + k, e * h + f * j + l];
}

const IGNORE = () => {};

/** For running a charstring only to learn its width. */
export const NO_SINK: OutlineSink = { moveTo: IGNORE, lineTo: IGNORE, quadTo: IGNORE, curveTo: IGNORE, close: IGNORE };

/**
 * Turns the relative moves of a charstring into a well-formed outline in ems. A contour opens at its first segment,
 * so stray moves leave nothing behind, and a segment with no move before it still draws.
 */
export class Pen {
  x = 0;
  y = 0;
  private isOpen = false;
  private readonly a: number;
  private readonly b: number;
  private readonly c: number;
  private readonly d: number;
  private readonly e: number;
  private readonly f: number;

  constructor(
    private readonly sink: OutlineSink,
    matrix: FontMatrix,
    scaleX: number,
  ) {
    this.a = matrix[0] * scaleX;
    this.b = matrix[1];
    this.c = matrix[2] * scaleX;
    this.d = matrix[3];
    this.e = matrix[4] * scaleX;
    this.f = matrix[5];
  }

  move(dx: number, dy: number): void {
    this.close();
    this.x += dx;
    this.y += dy;
  }

  /** Ends the contour, and goes to an absolute position. */
  jump(x: number, y: number): void {
    this.move(x - this.x, y - this.y);
  }

  line(dx: number, dy: number): void {
    if (!this.isOpen) this.open();
    this.x += dx;
    this.y += dy;
    this.sink.lineTo(this.mapX(this.x, this.y), this.mapY(this.x, this.y));
  }

  curve(dx1: number, dy1: number, dx2: number, dy2: number, dx3: number, dy3: number): void {
    if (!this.isOpen) this.open();
    const x1 = this.x + dx1;
    const y1 = this.y + dy1;
    const x2 = x1 + dx2;
    const y2 = y1 + dy2;
    const x = x2 + dx3;
    const y = y2 + dy3;
    this.x = x;
    this.y = y;
    this.sink.curveTo(
      this.mapX(x1, y1),
      this.mapY(x1, y1),
      this.mapX(x2, y2),
      this.mapY(x2, y2),
      this.mapX(x, y),
      this.mapY(x, y),
    );
  }

  close(): void {
    if (this.isOpen) this.sink.close();
    this.isOpen = false;
  }

  private open(): void {
    this.isOpen = true;
    this.sink.moveTo(this.mapX(this.x, this.y), this.mapY(this.x, this.y));
  }

  private mapX(x: number, y: number): number {
    return this.a * x + this.c * y + this.e;
  }

  private mapY(x: number, y: number): number {
    return this.b * x + this.d * y + this.f;
  }
}
