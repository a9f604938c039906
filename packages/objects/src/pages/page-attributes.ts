import { attribute, choice } from '../attributes/attribute';
import { CUSTOM_PAPER, LETTER, PAPERS } from './paper';

const SIDE = { min: 1, max: 14400 };
const margin = (side: string) =>
  attribute('length', 17, `The ${side} margin. Page numbers and tables that continue keep inside it.`, {
    min: 0,
    max: SIDE.max,
  });
const paperNames = Object.fromEntries(Array.from(PAPERS, ([code, { name }]) => [code, name]));

export const PAGE_ATTRIBUTES = {
  objectType: attribute('integer', 31, 'The id of its type.', { readOnly: true }),
  width: attribute('length', LETTER.width, 'The width as displayed. The top left corner stays where it is.', SIDE),
  length: attribute('length', LETTER.height, 'The height as displayed.', SIDE),
  topMargin: margin('top'),
  bottomMargin: margin('bottom'),
  leftMargin: margin('left'),
  rightMargin: margin('right'),
  landscape: attribute('boolean', false, 'Whether it is wider than long. Changing it swaps the sides.'),
  paperSize: choice(1, 'The paper, by its Windows code.', { ...paperNames, [CUSTOM_PAPER]: 'custom' }),
  paperBin: attribute('integer', 15, 'The tray that it is printed from: 15 the default, 1 upper, 4 manual.', {
    min: 1,
    max: 65535,
  }),
  objects: attribute('objects', [], 'Its objects, in paint order.', { readOnly: true }),
};
