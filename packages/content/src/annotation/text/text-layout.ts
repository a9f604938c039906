import { Rect } from '@platen/raster';
import type { FormBuilder } from '../../builder/form-builder';
import type { DeviceColor } from '../style';
import type { AppearanceFont } from './appearance-font';

/** From one baseline to the next, in font sizes. */
export const LEADING = 1.15;
/** The size of text that has none given and need not shrink. */
export const DEFAULT_SIZE = 12;
/** How far the middle of a line lies above its baseline, in font sizes. */
const MIDDLE = 0.33;

export interface TextStyle {
  readonly font: AppearanceFont;
  readonly size: number;
  readonly color: DeviceColor;
  /** The /Q entry: 0 for left, 1 for centred and 2 for right. */
  readonly quadding: number;
}

/** Breaks text into lines no wider than `width`, in font sizes: at line ends, at spaces, and inside overlong words. */
export function wrapText(text: string, font: AppearanceFont, width: number): string[] {
  const lines: string[] = [];
  for (const paragraph of text.split(/\r\n|[\r\n\u2028\u2029]/)) {
    let line = '';
    let used = 0;
    const append = (piece: string, inkWidth: number) => {
      if (line !== '' && inkWidth > 0 && used + inkWidth > width) {
        lines.push(line.trimEnd());
        [line, used] = ['', 0];
      }
      line += piece;
      used += piece.endsWith(' ') ? font.measure(piece) : inkWidth;
    };
    for (const word of paragraph.match(/[^ ]+ *| +/g) ?? []) {
      const inkWidth = font.measure(word.trimEnd());
      if (inkWidth <= width) append(word, inkWidth);
      else for (const character of word) append(character, font.measure(character.trimEnd()));
    }
    lines.push(line.trimEnd());
  }
  return lines;
}

/** Shows one line, midway between the top and the bottom of `box`, and aligned between its sides. */
export function showLine(form: FormBuilder, text: string, box: Rect, { font, size, color, quadding }: TextStyle): void {
  if (text === '') return;
  const share = quadding === 1 ? 0.5 : quadding === 2 ? 1 : 0;
  const x = box.x0 + (share && share * (Rect.width(box) - font.measure(text) * size));
  const y = (box.y0 + box.y1) / 2 - MIDDLE * size;
  if ('show' in font) {
    font.show(form, text, { x, y, size, color });
    return;
  }
  form.op('BT').fillColor(color).number(x).number(y).op('Td');
  for (const { resource, codes } of font.encode(text)) form.font(form.resource('Font', resource), size).showText(codes);
  form.op('ET');
}

/** The box of a line, counted from 0 at the top of `box`. */
export function lineBox(box: Rect, line: number, size: number): Rect {
  const top = box.y1 - line * size * LEADING;
  return Rect.of(box.x0, top - size * LEADING, box.x1, top);
}

/** Shows lines from the top of `box`, for as long as they begin inside it. */
export function showLines(form: FormBuilder, lines: readonly string[], box: Rect, style: TextStyle): void {
  const count = Math.min(lines.length, Math.max(Math.ceil(Rect.height(box) / (style.size * LEADING)), 1));
  for (let i = 0; i < count; i++) showLine(form, lines[i], lineBox(box, i, style.size), style);
}

/** The largest size at which one line fits `box`. */
export function sizeToFit(text: string, font: AppearanceFont, box: Rect): number {
  return Math.min(Rect.height(box) / LEADING, Rect.width(box) / (font.measure(text) || Number.EPSILON));
}
