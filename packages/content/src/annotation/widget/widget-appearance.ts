import type { Dict, Stream } from '@platen/pdf-parser';
import { Rect } from '@platen/raster';
import { FormBuilder } from '../../builder/form-builder';
import { addRect, rectOf, turnedBox } from '../style';
import type { AppearanceFont } from '../text/appearance-font';
import { Field, FieldFlag } from './field';
import { combCells, drawChoiceField, drawSingleLine, drawTextField, type TextArea } from './field-text';
import { drawFrame } from './frame';
import { drawMark } from './marks';

/** What a widget's appearance is built from, beside its own dictionary. */
export interface WidgetOptions {
  readonly font: AppearanceFont;
  /** The document's /AcroForm, which supplies a default /DA and /Q. */
  readonly acroForm?: Dict;
  /** The text or the choices to show, in place of the field's /V. */
  readonly values?: readonly string[];
  /** Whether a check box or a radio button is on, in place of what its /AS or /V says. */
  readonly checked?: boolean;
  /** The share of the spare height that goes above the text: unless given, half for one line and none for several. */
  readonly drop?: number;
  /** More room between the border and the text. */
  readonly gap?: number;
}

function isChecked(field: Field): boolean {
  // The value of a group of radio buttons does not say which of them it means.
  const state = field.widget.name('AS') ?? (field.has(FieldFlag.Radio) ? undefined : field.values[0]);
  return !!state && state !== 'Off';
}

/** Text is marked as variable, so that another program knows what to replace (ISO 32000 12.7.4.3). */
function drawVariableText(area: TextArea, field: Field, values: readonly string[]): void {
  const isChoice = field.get('FT') === 'Ch';
  area.form.name('Tx').op('BMC').save();
  addRect(area.form, area.inside).clip();
  if (isChoice) drawChoiceField(area, field, values);
  else if (values[0]) drawTextField(area, field, values[0]);
  area.form.restore().op('EMC');
}

/**
 * Builds the appearance of a form field's widget. It is a form to be stored as, or under, /AP /N.
 * @example buildWidgetAppearance(widget, { font, acroForm, values: ['Prague'] })
 */
export function buildWidgetAppearance(widget: Dict, options: WidgetOptions): Stream {
  const field = new Field(widget, options.acroForm);
  const type = field.get('FT');
  const rect = rectOf(widget);
  const turn = widget.dict('MK')?.number('R') ?? 0;
  const { box, matrix } = turnedBox(Rect.of(0, 0, Rect.width(rect), Rect.height(rect)), turn);
  const isRadio = type === 'Btn' && field.has(FieldFlag.Radio);
  const caption = widget.dict('MK')?.text('CA') || (isRadio ? 'l' : '');
  const form = new FormBuilder();
  const inside = drawFrame(form, widget, box, {
    round: isRadio && caption === 'l',
    cells: type === 'Tx' ? combCells(field) : 0,
  });
  const area = { form, box, inside: Rect.expand(inside, -(options.gap ?? 0)), font: options.font, drop: options.drop };
  if (type === 'Tx' || type === 'Ch') drawVariableText(area, field, options.values ?? field.values);
  else if (type === 'Btn' && field.has(FieldFlag.Pushbutton)) drawSingleLine(area, field, caption, 1);
  else if (type === 'Btn' && (options.checked ?? isChecked(field))) {
    const { size, color } = field.defaultAppearance;
    drawMark(form, caption, inside, size, color);
  }
  return form.toForm(box, turn === 0 ? undefined : matrix);
}
