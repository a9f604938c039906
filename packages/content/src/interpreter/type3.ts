// Type 3 glyphs (ISO 32000-2, 9.6.4).
import { OPERATORS, type Stream } from '@platen/pdf-parser';
import { Matrix, Rect } from '@platen/raster';
import type { Type3Glyph } from '../device';
import type { PdfFont, PdfGlyph } from '../font/pdf-font';
import { GraphicsState } from './graphics-state';
import { Interpreter } from './interpreter';
import type { StreamCache } from './job';

/** The box that a procedure's opening `d1` declares, in its own space; undefined if it opens otherwise. */
function declaredBox(cache: StreamCache, procedure: Stream): Rect | undefined {
  const workspace = cache.borrow();
  const { lexer } = workspace;
  lexer.reset(cache.contentOf(procedure));
  const isStencil = OPERATORS[lexer.next()] === 'd1' && lexer.count >= 6;
  const [left, bottom, right, top] = lexer.numbers.subarray(Math.max(0, lexer.count - 4));
  cache.giveBack(workspace);
  return isStencil ? Rect.fromCorners(left, bottom, right, top) : undefined;
}

/** The drawing of a glyph that `parent` is showing. */
export function type3GlyphOf(parent: Interpreter, font: PdfFont, glyph: PdfGlyph): Type3Glyph | undefined {
  const procedure = font.type3?.procedure(glyph);
  if (!font.type3 || !procedure) return undefined;
  const { job } = parent;
  const fontMatrix = Matrix.fromArray(font.type3.matrix);
  const resources = procedure.dict.dict('Resources') ?? font.type3.resources ?? parent.resources;
  const box = declaredBox(job.cache, procedure);
  return {
    isStencil: box !== undefined,
    bbox: box && !Rect.isEmpty(box) ? fontMatrix.applyToRect(box) : undefined,
    paint(device, matrix, bounds, outer) {
      const state = new GraphicsState(fontMatrix.andThen(matrix), bounds);
      state.isColorFixed = box !== undefined;
      if (outer) {
        // A glyph is one shape in the text's fill colour, even where it is drawn with strokes.
        state.fill = outer.fill;
        state.stroke = state.isColorFixed ? outer.fill : outer.stroke;
        state.fillAlpha = outer.fillAlpha;
        state.strokeAlpha = outer.fillAlpha;
        state.blendMode = outer.blendMode;
        state.softMask = outer.softMask;
      }
      job.nest(procedure, () =>
        new Interpreter(job, { kind: 'glyph', device, state, resources, parent }).playStream(procedure),
      );
    },
  };
}
