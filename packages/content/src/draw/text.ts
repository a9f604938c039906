import { type Canvas, type Matrix, Path, Rect } from '@platen/raster';
import type { Device, GlyphRun, PaintState } from '../device';
import type { PdfGlyph } from '../font/pdf-font';
import { addOutlines, placementOf } from '../interpreter/glyph-run';
import type { Drawing } from './drawing';

/** In ems from its origin, a box that holds any glyph of a reasonable font. */
const GLYPH_REACH = Rect.of(-2, -3, 4, 3);

/** In device space, a box around all of a run. */
export function boundsOfRun({ matrix, count, x, y }: GlyphRun): Rect {
  const reach = matrix.applyToRect(GLYPH_REACH);
  let bounds = Rect.EMPTY;
  for (let i = 0; i < count; i++) {
    bounds = Rect.union(bounds, Rect.of(x[i] + reach.x0, y[i] + reach.y0, x[i] + reach.x1, y[i] + reach.y1));
  }
  return bounds;
}

/** The outlines of a run in user space, where its stroke is measured. */
export function outlineOfRun(run: GlyphRun, ctm: Matrix): Path {
  const toUser = ctm.invert();
  return toUser ? addOutlines(new Path(), run, toUser) : new Path();
}

/** Remembers which of a document's Type 3 glyphs are only a shape, since finding out means reading the procedure. */
class StencilGlyphs {
  private readonly known = new WeakMap<PdfGlyph, boolean>();

  has(run: GlyphRun, glyph: PdfGlyph): boolean {
    let answer = this.known.get(glyph);
    if (answer === undefined) {
      answer = run.type3Glyph(glyph)?.isStencil === true;
      this.known.set(glyph, answer);
    }
    return answer;
  }
}

/** Draws a run of Type 3 glyphs (ISO 32000-2, 9.6.4): those that are only a shape through the cache of masks. */
export function drawType3(drawing: Drawing, canvas: Canvas, device: Device, run: GlyphRun, state: PaintState): void {
  const { fill, fillAlpha: alpha, blendMode } = state;
  const paint = fill.kind === 'color' && !state.softMask ? { color: fill.rgb, alpha, blendMode } : undefined;
  const stencils = drawing.context.service(StencilGlyphs);
  for (let i = 0; i < run.count; i++) {
    const glyph = run.glyphs[i];
    const placement = placementOf(run, i);
    if (paint && stencils.has(run, glyph)) {
      const draw = (mask: Canvas, matrix: Matrix) =>
        run.type3Glyph(glyph)?.paint(drawing.deviceFor(mask), matrix, mask.clipBounds);
      if (canvas.fillDrawnGlyph({ font: run.font, index: glyph.index, draw }, placement, paint)) continue;
    }
    run.type3Glyph(glyph)?.paint(device, placement, canvas.clipBounds, state);
  }
}
