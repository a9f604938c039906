import { FieldFlag } from '@platen/content';
import { PdfString } from '@platen/pdf-parser';
import { attribute } from '../attributes/attribute';
import { DATA } from '../attributes/groups';
import type { PageCanvas } from '../compose/page-canvas';
import { defineType, type ObjectOf } from '../model/object-type';
import { TypeId } from '../model/type-id';
import { evaluateText } from '../report/calculation';
import { DATA_ACCESSORS, isFormula, masked, shownText } from '../report/shown-text';
import { drawText } from '../text/object-text';
import { addBox } from '../types/paint';
import { addTextWidget, asOneLine, drawFrame, fieldFlags, rightOverField, WIDGET } from './widget';

export const FIELD_ATTRIBUTES = {
  ...WIDGET,
  ...DATA,
  password: attribute(
    'boolean',
    false,
    'Whether it shows an asterisk for each character. Its text is then never saved.',
  ),
  multiLine: attribute('boolean', false, 'Whether its text wraps, and may have several lines.'),
};

function drawValue(field: ObjectOf<typeof FIELD_ATTRIBUTES>, canvas: PageCanvas): void {
  const { password, multiLine } = field.values;
  const value = shownText(field);
  const text = password ? masked(value) : multiLine ? value : asOneLine(value);
  drawText(field, canvas, field.box, { text, wrap: multiLine, breakLongWords: true });
}

/** A text field (ISO 32000-2, 12.7.5.3). As that clause advises, no file holds the value of one for a password. */
export const FIELD = defineType({
  id: TypeId.Field,
  name: 'Field',
  description: "A form field for text. The object's name is the field's full name.",
  attributes: FIELD_ATTRIBUTES,
  isNative: true,
  rightToChange: rightOverField,
  evaluate: evaluateText,
  accessors: {
    ...DATA_ACCESSORS,
    // Setting Value fills the field, in whatever mode.
    value: {
      ...DATA_ACCESSORS.value,
      set: (field, value) => (isFormula(field) ? field.store('value', value) : DATA_ACCESSORS.text.set(field, value)),
    },
  },

  savedValues(values) {
    if (!values.password) return values;
    const { text = '', value: _, ...others } = values;
    return isFormula({ values: { text } }) ? { ...others, text } : others;
  },
  draw(field, canvas) {
    const { password, multiLine } = field.values;
    const value = shownText(field);
    const Ff = fieldFlags(field, (password ? FieldFlag.Password : 0) | (multiLine ? FieldFlag.Multiline : 0));
    addTextWidget(field, canvas, { FT: 'Tx', Ff, V: value && !password ? PdfString.fromText(value) : null }, (inner) =>
      drawValue(field, inner),
    );
  },

  drawFlat(field, canvas) {
    addBox(drawFrame(field, canvas), field.box).clip();
    drawValue(field, canvas);
  },
});
