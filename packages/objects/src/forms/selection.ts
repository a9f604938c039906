import { FieldFlag } from '@platen/content';
import { PdfString } from '@platen/pdf-parser';
import { Rect } from '@platen/raster';
import { attribute, choice } from '../attributes/attribute';
import type { PageCanvas } from '../compose/page-canvas';
import { defineType, type ObjectOf } from '../model/object-type';
import { TypeId } from '../model/type-id';
import { drawText, layOutText } from '../text/object-text';
import { fillBox } from '../types/paint';
import { addTextWidget, asOneLine, drawFrame, fieldFlags, rightOverField, WIDGET } from './widget';

const COMBO = 1;
const CHOSEN_COLOR = 0xd9bf99;

export const SELECTION_ATTRIBUTES = {
  ...WIDGET,
  text: attribute('text', '', 'The value that is chosen.'),
  selectionType: choice(0, 'Whether it shows all its values, or only the chosen one.', { 0: 'list', 1: 'combo' }),
  values: attribute('lines', '', 'What can be chosen: one value on each line, or an array.'),
  editBox: attribute('boolean', false, 'Whether a person may also type a value of their own, in a combo box.'),
};

type Selection = ObjectOf<typeof SELECTION_ATTRIBUTES>;

/** The items of an attribute that has one on each line. */
export const linesOf = (text: string): string[] => text.split(/\r\n?|\n/).filter((line) => line !== '');

/** The rows of a list that fit its box, scrolled as little as shows the chosen one. */
function listOf(list: Selection, options: readonly string[], chosen: number) {
  const { borderWidth, textGap, vertAlign } = list.values;
  const room = Rect.expand(list.box, -borderWidth - textGap);
  const { height } = layOutText(list, list.box, { text: '' });
  const fitting = Math.max(1, Math.floor(Rect.height(room) / height));
  const first = Math.max(0, chosen + 1 - fitting);
  const labels = options.slice(first, first + fitting + 1);
  const top = room.y0 + (Math.max(0, Rect.height(room) - labels.length * height) * (vertAlign - 1)) / 2;
  const draw = (canvas: PageCanvas) =>
    labels.forEach((text, row) => {
      const box = { ...room, y0: top + row * height, y1: top + (row + 1) * height };
      if (first + row === chosen) fillBox(canvas, { ...box, x0: list.box.x0, x1: list.box.x1 }, CHOSEN_COLOR);
      drawText(list, canvas, box, { text, box, wrap: false });
    });
  return { first, draw };
}

/** A choice field (ISO 32000-2, 12.7.5.4). */
export const SELECTION = defineType({
  id: TypeId.Selection,
  name: 'Selection',
  description: "A list box or a combo box. The object's name is the field's full name.",
  attributes: SELECTION_ATTRIBUTES,
  isNative: true,
  rightToChange: rightOverField,

  draw(selection, canvas) {
    const { text, values, selectionType, editBox } = selection.values;
    const options = linesOf(values);
    const chosen = options.indexOf(text);
    const list = selectionType === COMBO ? undefined : listOf(selection, options, chosen);
    const entries = {
      FT: 'Ch',
      Ff: fieldFlags(selection, list ? 0 : FieldFlag.Combo | (editBox ? FieldFlag.Edit : 0)),
      Opt: options.map((option) => PdfString.fromText(option)),
      V: text ? PdfString.fromText(text) : null,
      I: list && chosen >= 0 ? [chosen] : null,
      TI: list?.first || null,
    };
    const drawCombo = (inner: PageCanvas) =>
      drawText(selection, inner, selection.box, { text: asOneLine(text), wrap: false });
    addTextWidget(selection, canvas, entries, list?.draw ?? drawCombo);
  },

  drawFlat: (selection, canvas) => drawText(selection, drawFrame(selection, canvas)),
});
