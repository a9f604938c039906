// Attributes that several types of object share. A type spreads the groups that it has into its table.
import { attribute, choice } from './attribute';
import { TRANSPARENT } from './color';

/** What every object on a page has. */
export const COMMON = {
  name: attribute('text', '', 'The reference by which the object is found. No two objects share one.'),
  objectType: attribute('integer', 0, 'The id of its type.', { readOnly: true }),
  left: attribute('length', 0, 'The left edge, from the left of the displayed page.'),
  top: attribute('length', 0, 'The top edge, from the top of the displayed page.'),
  right: attribute('length', 0, 'The right edge, from the left of the displayed page.'),
  bottom: attribute('length', 0, 'The bottom edge, from the top of the displayed page.'),
  page: attribute('integer', 1, 'The number of its page. Setting it moves the object there.', { min: 1 }),
  locked: attribute('boolean', false, 'Whether changing and deleting it are refused.'),
  backColor: attribute('color', TRANSPARENT, 'The colour behind it.'),
  hyperlink: attribute('text', '', 'Where a click leads: a URL, or # and a reference such as #Pages[23].'),
  annotation: attribute('boolean', false, 'Whether it is saved as an annotation, not as page content.'),
};

export const TEXT = {
  text: attribute('text', '', 'The text.'),
  textColor: attribute('color', 0, 'The colour of the text.'),
  textFont: attribute('font', '', "The font of the text. Empty means the document's DefaultFont."),
};

export const ALIGN = {
  horzAlign: choice(1, 'How lines sit across the box.', { 1: 'left', 2: 'centre', 3: 'right', 4: 'justified' }),
  vertAlign: choice(1, 'How the text sits up and down the box.', { 1: 'top', 2: 'centre', 3: 'bottom' }),
  textGap: attribute('number', 0, 'The room between the box and the text, in points.', { min: 0, max: 3 }),
};

export const SPACING = {
  charSpacing: attribute('spacing', 0, 'Room added after each character.'),
  wordSpacing: attribute('spacing', 0, 'Room added after each space.'),
};

export const BORDER = {
  borderColor: attribute('color', 0, 'The colour of the border.'),
  borderWidth: attribute('number', 0, 'The width of the border, in points.', { min: 0, max: 4 }),
};

export const STROKE = {
  strokeColor: attribute('color', 0, 'The colour of the line.'),
  strokeWidth: attribute('number', 1, 'The width of the line, in points.', { min: 1, max: 4 }),
  strokeStyle: choice(0, 'The pattern of the line.', { 0: 'solid', 1: 'dashed', 2: 'dotted' }),
};

export const FILL = {
  fillStyle: choice(0, 'How the inside is painted.', { 0: 'none', 1: 'solid, in BackColor', 2: 'hatched' }),
  hatchStyle: choice(0, 'The lines of a hatched fill, which take StrokeColor.', {
    0: 'none',
    1: 'horizontal',
    2: 'vertical',
    3: 'left to right',
    4: 'right to left',
    5: 'squares',
    6: 'diagonal cross',
  }),
};

export const INPUT = {
  visible: attribute('boolean', true, 'Whether it is printed.'),
  editable: attribute('boolean', true, 'Whether a person can change it in Run mode.'),
};

export const DATA = {
  dataType: choice(0, 'What its value is read as.', { 0: 'unknown', 1: 'text', 2: 'number', 3: 'date' }),
  format: attribute('text', '', 'The mask that formats its value, as in a spreadsheet.'),
  value: attribute('text', '', 'Its Text, once compiled.'),
};
