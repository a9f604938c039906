import { STROKE } from '../attributes/groups';
import { defineType } from '../model/object-type';
import { TypeId } from '../model/type-id';
import { fillBox, setPen } from './paint';

/** A straight line. */
export const LINE = defineType({
  id: TypeId.Line,
  name: 'Line',
  description: 'A straight line from (Left, Top) to (Right, Bottom).',
  attributes: STROKE,

  draw({ values, box }, canvas) {
    fillBox(canvas, box, values.backColor);
    if (setPen(canvas, values)) canvas.moveTo(values.left, values.top).lineTo(values.right, values.bottom).op('S');
  },

  // Its edges are its two ends, so they are moved themselves: a turned frame would show it along the other diagonal.
  transform(line, matrix) {
    const start = matrix.apply(line.values.left, line.values.top);
    const end = matrix.apply(line.values.right, line.values.bottom);
    line.store('left', start.x);
    line.store('top', start.y);
    line.store('right', end.x);
    line.store('bottom', end.y);
  },
});
