import { attribute, choice } from '../attributes/attribute';
import { ALIGN, BORDER, DATA, INPUT, SPACING, TEXT } from '../attributes/groups';
import type { ObjectOf } from '../model/object-type';

export const MOST_ROWS = 1_000_000;
export const MOST_COLUMNS = 1024;

const HIDDEN = { hidden: true, min: 0 };

export const TABLE_ATTRIBUTES = {
  ...BORDER,
  borderWidth: { ...BORDER.borderWidth, description: 'The width of its outline and of its grid, in points.' },
  rows: attribute('integer', 4, 'The number of rows. They share the box, and grow with their text.', {
    min: 1,
    max: MOST_ROWS,
  }),
  columns: attribute('integer', 3, 'The number of columns.', { min: 1, max: MOST_COLUMNS }),
  titleRows: attribute('integer', 0, 'How many of the first rows are repeated on each page that it continues on.', {
    min: 0,
    max: 100,
  }),
  rowIds: attribute('integers', [0, 4], 'The ids of its rows, in runs.', HIDDEN),
  columnIds: attribute('integers', [0, 3], 'The ids of its columns, in runs.', HIDDEN),
  columnShares: attribute('json', null, "The columns' widths in proportion to one another; null if equal.", HIDDEN),
};

export const ROW_ATTRIBUTES = {
  height: attribute('length', 0, 'The height of the row. Setting it gives the least; 0 leaves it to the table.', {
    min: 0,
  }),
};

const TITLE = {
  titleText: attribute('text', '', 'A label inside the cell, above or below its text.'),
  titleFont: attribute('font', '', "The font of the title. Empty means the document's DefaultTitleFont."),
  titleColor: attribute('color', 0, 'The colour of the title.'),
  titleVertical: attribute('boolean', false, 'Whether the title runs upward.'),
  titlePosition: choice(1, 'Where the title stands.', {
    1: 'top left',
    2: 'top centre',
    3: 'top right',
    4: 'bottom left',
    5: 'bottom centre',
    6: 'bottom right',
  }),
};

export const CELL_ATTRIBUTES = {
  text: TEXT.text,
  textColor: TEXT.textColor,
  font: TEXT.textFont,
  ...ALIGN,
  ...SPACING,
  ...BORDER,
  borderWidth: { ...BORDER.borderWidth, description: "The width of the border, in points. 0 means the table's." },
  ...DATA,
  ...TITLE,
  ...ROW_ATTRIBUTES,
  editable: INPUT.editable,
  vertical: attribute('boolean', false, 'Whether the text runs upward.'),
  xPos: attribute('length', 0, 'The left edge of its column, from the left of the table.', { readOnly: true }),
  width: attribute('length', 0, "The width of its column. Setting it moves the table's right edge.", { min: 0 }),
  horzBorders: choice(3, 'Which level sides have a border.', { 0: 'none', 1: 'top', 2: 'bottom', 3: 'both' }),
  vertBorders: choice(3, 'Which upright sides have a border.', { 0: 'none', 1: 'left', 2: 'right', 3: 'both' }),
  rowSpan: attribute('integer', 1, 'How many rows it is merged over.', { min: 1, max: 1000 }),
  columnSpan: attribute('integer', 1, 'How many columns it is merged over.', { min: 1, max: MOST_COLUMNS }),
  isLiteral: attribute('boolean', false, 'Whether its text came from another document, and is no formula.', HIDDEN),
};

export type Table = ObjectOf<typeof TABLE_ATTRIBUTES>;
export type Row = ObjectOf<typeof ROW_ATTRIBUTES>;
export type Cell = ObjectOf<typeof CELL_ATTRIBUTES>;
