import { Rect } from '@platen/raster';
import { attribute } from '../attributes/attribute';
import { ALIGN, BORDER, SPACING, TEXT } from '../attributes/groups';
import { defineType } from '../model/object-type';
import { TypeId } from '../model/type-id';
import { drawText, layOutText } from '../text/object-text';
import { fillBox, strokeBorder } from './paint';

/** Text in a box. */
export const TEXT_BOX = defineType({
  id: TypeId.Text,
  name: 'Text',
  description: 'Text that wraps in its box. What does not fit is still drawn, and a box with no width does not wrap.',
  attributes: {
    ...TEXT,
    ...ALIGN,
    ...SPACING,
    ...BORDER,
    indentation: attribute('length', 0, 'How far the first line of each paragraph is moved in.'),
    textAngle: attribute('angle', 0, 'How far the text is turned, anticlockwise. The box does not turn.'),
    allowWordBreaks: attribute('boolean', false, 'Whether lines also break after + - * ( ) and =.'),
    horizontalScale: attribute('number', 100, 'The width of the letters, in per cent.', { min: 1, max: 10000 }),
    singleline: attribute('boolean', false, 'Whether all of the text stays on one line.'),
  },

  draw(object, canvas) {
    const { box, values } = object;
    fillBox(canvas, box, values.backColor);
    strokeBorder(canvas, box, values);
    drawText(object, canvas, box);
  },

  inkBounds: (object) => (object.values.text ? Rect.union(object.box, layOutText(object).inkBounds) : object.box),
});
