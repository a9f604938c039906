import { asNumbers } from '@platen/pdf-parser';
import { Rect } from '@platen/raster';
import type { FormBuilder } from '../../builder/form-builder';
import { addRect } from '../style';
import type { AppearanceFont } from '../text/appearance-font';
import {
  DEFAULT_SIZE,
  LEADING,
  lineBox,
  showLine,
  showLines,
  sizeToFit,
  type TextStyle,
  wrapText,
} from '../text/text-layout';
import { type Field, FieldFlag } from './field';

/** Text that is sized to fit gets no smaller than this. */
const MIN_SIZE = 4;
const SELECTION_COLOR = [0.6, 0.75, 0.85];

/** Where a field's text goes. */
export interface TextArea {
  readonly form: FormBuilder;
  /** The whole widget. */
  readonly box: Rect;
  /** What its border leaves. */
  readonly inside: Rect;
  readonly font: AppearanceFont;
  /** The share of the spare height that goes above the text. */
  readonly drop: number | undefined;
}

/** Where lines start and end: as far again from the border as it is wide, and at least 2 from the edge. */
const paddedBox = ({ inside }: TextArea) => {
  const margin = Math.max(inside.x0, 2 - inside.x0);
  return Rect.of(inside.x0 + margin, inside.y0, inside.x1 - margin, inside.y1);
};

/** The part of `box` that text of that height takes, with a share of what is spare above it. */
function band(box: Rect, height: number, drop: number): Rect {
  const top = box.y1 - drop * (Rect.height(box) - height);
  return Rect.of(box.x0, top - height, box.x1, top);
}

function styleOf(field: Field, font: AppearanceFont, fittingSize: () => number): TextStyle {
  const { size, color } = field.defaultAppearance;
  return { font, color, size: size || Math.max(fittingSize(), MIN_SIZE), quadding: field.number('Q') };
}

/** One line of text, which is centred for the caption of a button. */
export function drawSingleLine(area: TextArea, field: Field, text: string, quadding = field.number('Q')): void {
  const line = text.replace(/\r\n?|\n/g, ' ');
  const box = paddedBox(area);
  const style = { ...styleOf(field, area.font, () => sizeToFit(line, area.font, box)), quadding };
  showLine(area.form, line, band(box, style.size * LEADING, area.drop ?? 0.5), style);
}

function drawMultiline(area: TextArea, field: Field, text: string): void {
  const padded = paddedBox(area);
  const box = { ...padded, y1: area.box.y1 - padded.x0 };
  const linesAt = (size: number) => wrapText(text, area.font, Rect.width(box) / size);
  const style = styleOf(field, area.font, () => {
    let size = DEFAULT_SIZE;
    while (size > MIN_SIZE && linesAt(size).length * size * LEADING > Rect.height(box)) size--;
    return size;
  });
  const lines = linesAt(style.size);
  const height = Math.min(lines.length * style.size * LEADING, Rect.height(box));
  showLines(area.form, lines, band(box, height, area.drop ?? 0), style);
}

/** The number of cells of a comb field, or 0 for any other. */
export function combCells(field: Field): number {
  const isComb = field.has(FieldFlag.Comb) && !field.has(FieldFlag.Multiline | FieldFlag.Password);
  return isComb ? Math.max(Math.floor(field.number('MaxLen')), 0) : 0;
}

function drawComb({ form, box, inside, font }: TextArea, field: Field, text: string, cells: number): void {
  const characters = (text.match(/\P{M}\p{M}*/gu) ?? []).slice(0, cells);
  const width = Rect.width(box) / cells;
  const cell = (i: number) => Rect.of(i * width, inside.y0, (i + 1) * width, inside.y1);
  const style = styleOf(field, font, () =>
    characters.reduce((size, character) => Math.min(size, sizeToFit(character, font, cell(0))), Infinity),
  );
  const spare = cells - characters.length;
  const first = style.quadding === 2 ? spare : style.quadding === 1 ? Math.floor(spare / 2) : 0;
  for (const [i, character] of characters.entries())
    showLine(form, character, cell(first + i), { ...style, quadding: 1 });
}

/** A text field (ISO 32000 12.7.5.3). */
export function drawTextField(area: TextArea, field: Field, value: string): void {
  const text = field.has(FieldFlag.Password) ? value.replace(/./gsu, '*') : value;
  const cells = combCells(field);
  if (cells > 0) drawComb(area, field, text, cells);
  else if (field.has(FieldFlag.Multiline)) drawMultiline(area, field, text);
  else drawSingleLine(area, field, text);
}

/** A list box or a combo box (12.7.5.4). */
export function drawChoiceField(area: TextArea, field: Field, values: readonly string[]): void {
  const { options } = field;
  if (field.has(FieldFlag.Combo)) {
    drawSingleLine(area, field, options.find(({ value }) => value === values[0])?.label ?? values[0] ?? '');
    return;
  }
  const style = styleOf(field, area.font, () => DEFAULT_SIZE);
  const top = Math.max(Math.floor(field.number('TI')), 0);
  const chosen = new Set(values);
  const indices = new Set(chosen.size === 0 ? asNumbers(field.get('I')) : []);
  const shown = options.slice(top);
  shown.forEach(({ value }, row) => {
    if (!chosen.has(value) && !indices.has(top + row)) return;
    addRect(area.form.fillColor(SELECTION_COLOR), lineBox(area.inside, row, style.size)).op('f');
  });
  showLines(
    area.form,
    shown.map(({ label }) => label),
    paddedBox(area),
    style,
  );
}
