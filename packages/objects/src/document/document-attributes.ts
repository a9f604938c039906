import { attribute, choice } from '../attributes/attribute';
import { TRANSPARENT } from '../attributes/color';
import { MODE_CHOICES } from './mode';

const READ_ONLY = { readOnly: true };

/** What changes how objects look. */
export const STYLE = {
  clipToBoundaries: attribute('boolean', true, 'Whether objects are clipped to the page.'),
  defaultFont: attribute('font', 'Times New Roman,12,400,0,0', 'The font of objects that name none.'),
  defaultTitleFont: attribute('font', 'Times New Roman,9,700,0,0', 'The font of titles that name none.'),
};

/** What changes how pages are shown and edited at a screen. */
const SCREEN = {
  activateObjects: attribute('boolean', true, 'Whether an object that a person has just drawn goes into editing.'),
  editBackColor: attribute('color', TRANSPARENT, 'The colour behind editable cells and fields in Run mode.'),
  hideAnnotations: attribute(
    'integer',
    0,
    'The modes that hide annotations, as a sum of 1 Run, 2 Design, 8 PrintPreview and 16 Annotate; 255 is always.',
    { min: 0, max: 255 },
  ),
  ignoreTransparencies: attribute('boolean', false, 'Whether everything is drawn opaque.', { transient: true }),
  lockLastSelectedTool: attribute('boolean', true, 'Whether a drawing tool stays armed until a right click.'),
  measurementUnit: choice(0, 'The unit of rulers and dialogs.', { 0: 'millimetre', 1: 'inch', 2: 'twip' }),
  showObjectsBorders: choice(0, 'Whose objects get a thin outline on the screen.', {
    0: 'none',
    1: "the template's",
    2: "the main document's",
    3: 'both',
  }),
};

/** The information dictionary, with which XMP is kept in step. */
export const METADATA = {
  author: attribute('text', '', 'Who wrote it.'),
  creator: attribute('text', '', 'The program that it was made in.'),
  keywords: attribute('text', '', 'Words to find it by.'),
  producer: attribute('text', '', 'The program that wrote the PDF.', READ_ONLY),
  subject: attribute('text', '', 'What it is about.'),
  title: attribute('text', '', 'Its title.'),
};

const STRUCTURE = {
  objectType: attribute('integer', 30, 'The id of its type.', READ_ONLY),
  fileSaveOption: choice(
    0,
    'What a save holds, unless it is told.',
    { 0: 'All', 1: 'View', 2: 'Design' },
    { transient: true },
  ),
  fonts: attribute('json', [], 'The names of the fonts that it uses, as a sorted array.', READ_ONLY),
  pageCount: attribute('integer', 1, 'The number of pages.', READ_ONLY),
  pages: attribute('objects', [], 'Its pages.', READ_ONLY),
  rotate: choice(
    0,
    'How far every page is turned clockwise as it is saved.',
    { 0: 'not at all', 90: 'a quarter' },
    { transient: true },
  ),
  pageNumbers: attribute('object', null, 'The numbers on its pages.', READ_ONLY),
  reportState: choice(1, 'The mode.', MODE_CHOICES, READ_ONLY),
};

const SECURITY = {
  ownerPassword: attribute('text', '', 'The owner password, as it was supplied. It is never saved.', {
    transient: true,
  }),
  userPassword: attribute('text', '', 'The user password, as it was supplied. It is never saved.', { transient: true }),
  permissions: attribute(
    'integer',
    -4,
    'What its user may do: -64 plus 4 print, 8 modify, 16 copy and 32 annotate.',
    READ_ONLY,
  ),
  security: attribute('integer', 0, 'The bits of its encryption key: 0, 40, 128 or 256.', READ_ONLY),
  signature: attribute('object', null, 'The signature that the next save adds.', READ_ONLY),
};

/** Where records come from. */
export const DATA_SOURCE = {
  dataSource: attribute(
    'text',
    '',
    'The path of an Access, SQLite, CSV or JSON file, or an ODBC name or connection string. It is saved without its password.',
  ),
  dataTableOrView: attribute('text', '', 'The table or view of the data source that records come from.'),
  dataDecimal: attribute('text', '', 'The decimal separator, point or comma, where data could be read both ways.'),
  dataDateOrder: attribute('text', '', 'The order in dates, DMY or MDY, where data could be read both ways.'),
  dataEncoding: attribute('text', '', 'The encoding of a text file that is not Unicode or Windows-1252.'),
};

const UNSAVED = { transient: true };

/** How it is printed. None of it is saved, so a file that is opened cannot choose a printer. */
const PRINTING = {
  duplexPrinting: choice(
    1,
    'Whether both sides of a sheet are printed.',
    { 1: 'none', 2: 'vertical', 3: 'horizontal' },
    UNSAVED,
  ),
  formToBinMap: attribute(
    'text',
    '',
    'The tray for each paper, by Windows codes: "(Printer) Size Tray Size Tray".',
    UNSAVED,
  ),
  printAsImage: attribute('boolean', false, 'Whether every page goes to the printer as an image.', UNSAVED),
  printerDevMode: attribute(
    'bytes',
    null,
    'A Windows DEVMODE, from which copies, duplex, paper and tray are read.',
    UNSAVED,
  ),
  printerName: attribute('text', '', 'The printer to use where a call names none.', UNSAVED),
  printSequence: attribute(
    'integers',
    [],
    'The numbers of the pages that Print prints, in order. Empty means all.',
    UNSAVED,
  ),
  traySelection: choice(
    0,
    'Who chooses the tray.',
    { 0: "each page's PaperBin", 1: 'the printer', 2: 'FormToBinMap' },
    UNSAVED,
  ),
};

export const DOCUMENT_ATTRIBUTES = {
  ...STRUCTURE,
  ...METADATA,
  ...STYLE,
  ...SCREEN,
  ...SECURITY,
  ...DATA_SOURCE,
  ...PRINTING,
};
