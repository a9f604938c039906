import { Matrix, Path } from '@platen/raster';
import type { GlyphRun, Type3Glyph } from '../device';
import type { PdfFont, PdfGlyph } from '../font/pdf-font';

/** The one run that a stream fills again for each text-showing operator. */
export class ReusableRun implements GlyphRun {
  /** Set before the run is first shown. */
  declare font: PdfFont;
  declare type3Glyph: (glyph: PdfGlyph) => Type3Glyph | undefined;
  matrix = Matrix.IDENTITY;
  count = 0;
  readonly glyphs: PdfGlyph[] = [];
  x = new Float64Array(128);
  y = new Float64Array(128);
  fills = true;
  strokes = false;

  /** Empties the run, with room for `capacity` glyphs. */
  reset(capacity: number): void {
    this.count = 0;
    if (capacity <= this.x.length) return;
    this.x = new Float64Array(capacity * 2);
    this.y = new Float64Array(capacity * 2);
  }

  /** Keeps the same matrix object if it has these values, so that devices can compare by identity. */
  setMatrix(a: number, b: number, c: number, d: number): void {
    const { matrix } = this;
    if (matrix.a !== a || matrix.b !== b || matrix.c !== c || matrix.d !== d)
      this.matrix = new Matrix(a, b, c, d, 0, 0);
  }
}

/** From glyph space to device space for one glyph of a run. */
export const placementOf = ({ matrix, x, y }: GlyphRun, i: number): Matrix =>
  new Matrix(matrix.a, matrix.b, matrix.c, matrix.d, x[i], y[i]);

/** Adds a run's outlines to `path`, taken from device space by `matrix`. */
export function addOutlines(path: Path, run: GlyphRun, matrix: Matrix): Path {
  const outline = new Path();
  for (let i = 0; i < run.count; i++) {
    run.font.outline(run.glyphs[i], outline.reset());
    path.append(outline, placementOf(run, i).andThen(matrix));
  }
  return path;
}
