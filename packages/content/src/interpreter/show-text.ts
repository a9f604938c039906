// Places the glyphs of a text-showing operator (ISO 32000-2, 9.4.3 and 9.4.4).
import { OperandKind } from '@platen/pdf-parser';
import { Matrix, Path } from '@platen/raster';
import { FontStore } from '../font/font-store';
import type { PdfFont } from '../font/pdf-font';
import { addOutlines } from './glyph-run';
import type { Interpreter } from './interpreter';
import { type3GlyphOf } from './type3';

const { Number: NUMBER, String: STRING } = OperandKind;
/** Far more than placing a glyph takes, since a device may keep each one and sort them all. */
const WORK_PER_TEXT_BYTE = 40;
const noType3Glyph = () => undefined;

/** Fills the run with the glyphs of the strings from `firstSlot` on, at their places in text space, and moves the pen. */
function layOut({ lexer, run, state }: Interpreter, font: PdfFont, firstSlot: number): void {
  const { kinds, numbers, ranges, text } = lexer;
  const { fontSize, charSpacing, wordSpacing, horizontalScale, rise } = state;
  const { vertical } = font;
  let { penX, penY } = state;
  run.reset(lexer.textLength);
  const { glyphs, x, y } = run;
  let count = 0;
  for (let slot = firstSlot; slot < lexer.count; slot++) {
    if (kinds[slot] === NUMBER) {
      const adjustment = (numbers[slot] / 1000) * fontSize;
      if (vertical) penY -= adjustment;
      else penX -= adjustment * horizontalScale;
    } else if (kinds[slot] === STRING) {
      for (let at = ranges[2 * slot], end = ranges[2 * slot + 1]; at < end; count++) {
        const glyph = font.glyphAt(text, at, end);
        const spacing = glyph.isWordSpace ? charSpacing + wordSpacing : charSpacing;
        at += glyph.byteLength;
        glyphs[count] = glyph;
        if (vertical) {
          x[count] = penX - glyph.originX * fontSize * horizontalScale;
          y[count] = penY - glyph.originY * fontSize + rise;
          penY += glyph.verticalAdvance * fontSize + spacing;
        } else {
          x[count] = penX;
          y[count] = penY + rise;
          penX += (glyph.width * fontSize + spacing) * horizontalScale;
        }
      }
    }
  }
  run.count = count;
  state.penX = penX;
  state.penY = penY;
}

function moveToDeviceSpace({ run, state }: Interpreter): void {
  const { a, b, c, d, e, f } = state.textMatrix.andThen(state.ctm);
  const { x, y, count } = run;
  for (let i = 0; i < count; i++) {
    const across = x[i];
    x[i] = a * across + c * y[i] + e;
    y[i] = b * across + d * y[i] + f;
  }
  const width = state.fontSize * state.horizontalScale;
  run.setMatrix(a * width, b * width, c * state.fontSize, d * state.fontSize);
}

/** Shows the strings among the operands from `firstSlot` on; numbers between them move the pen back. */
export function showText(interpreter: Interpreter, firstSlot: number): void {
  const { state, run } = interpreter;
  if (!state.font) {
    interpreter.warn('content-font', 'Text is shown before any font is selected');
    state.font = interpreter.context.service(FontStore).fallback();
  }
  const { font, renderMode } = state;
  interpreter.job.work.spend(interpreter.lexer.textLength * WORK_PER_TEXT_BYTE);
  layOut(interpreter, font, firstSlot);
  if (run.count === 0) return;
  moveToDeviceSpace(interpreter);
  run.font = font;
  run.fills = (renderMode & 1) === 0;
  run.strokes = (renderMode & 3) === 1 || (renderMode & 3) === 2;
  run.type3Glyph = font.type3 ? (glyph) => type3GlyphOf(interpreter, font, glyph) : noType3Glyph;
  if (interpreter.hidden === 0) interpreter.device.drawText?.(run, state, interpreter);
  if (renderMode >= 4 && !font.type3 && interpreter.wantsGraphics) {
    interpreter.textClip = addOutlines(interpreter.textClip ?? new Path(), run, Matrix.IDENTITY);
  }
}
