import { Rect } from '@platen/raster';
import { addRect, innerRectOf, strokeFrame, turnedBox } from '../style';
import { parseDefaultAppearance } from '../text/default-appearance';
import { DEFAULT_SIZE, showLines, wrapText } from '../text/text-layout';
import { strokeWithEndings } from './line-endings';
import type { Sketch } from './sketch';

/** FreeText (ISO 32000 12.5.6.6). Viewers take /C as the background, and draw the border in the colour of /DA. */
export function drawFreeText(sketch: Sketch): void {
  const { annotation, form, font, border } = sketch;
  const { size: givenSize, color, strokeColor = color } = parseDefaultAppearance(annotation.string('DA')?.latin1);
  const callout = annotation.numbers('CL') ?? [];
  if (callout.length >= 4) {
    sketch.usePen(strokeColor);
    strokeWithEndings(sketch, callout);
  }
  const { box, matrix } = turnedBox(innerRectOf(annotation), annotation.number('Rotate') ?? 0);
  form.transform(matrix);
  if (sketch.color) addRect(form.fillColor(sketch.color), box).op('f');
  if (border.width > 0) strokeFrame(form, box, border, strokeColor);
  const size = givenSize || DEFAULT_SIZE;
  const inside = Rect.expand(box, -2 * border.width);
  const lines = wrapText(annotation.text('Contents') ?? '', font, Rect.width(inside) / size);
  addRect(form, box).clip();
  showLines(form, lines, inside, { font, size, color, quadding: annotation.number('Q') ?? 0 });
}
