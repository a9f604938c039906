import { attribute, checkValue, choice, type ObjectRecord, type ValuesOf } from '@platen/objects';
import type { Control } from '../control';

const SCALES = { 0: 'none', 1: 'to the width', 2: 'to the height', 3: 'to both' };

/** The control's properties that are plain values. They outlive the document, and are neither saved nor undone. */
export const VIEW_PROPERTIES = {
  autoRefresh: attribute('boolean', true, 'Whether a viewer shows each edit at once. If not, it waits for Refresh.'),
  fitToParent: attribute('boolean', false, 'Whether a viewer fills the element that holds it.'),
  gridView: choice(1, 'The guide lines that a viewer draws in tables and forms.', {
    0: 'none',
    1: 'both',
    2: 'vertical',
    3: 'horizontal',
  }),
  horzScrollBar: attribute('boolean', false, 'Whether a viewer always shows its horizontal scroll bar.'),
  vertScrollBar: attribute('boolean', false, 'Whether a viewer always shows its vertical scroll bar.'),
  minimumGap: attribute('integer', 30, 'The least room around a page in a viewer, in pixels.', { min: 0, max: 10000 }),
  reportView: choice(0, 'It is only stored.', { 0: 'page', 1: 'table' }),
  rulerBackColor: attribute('color', 0xf0f0f0, "The colour of a viewer's rulers."),
  rulerSize: attribute('integer', 24, "The thickness of a viewer's rulers, in pixels; 0 hides them.", {
    min: 0,
    max: 1000,
  }),
  scaleToWindow: choice(0, 'How a viewer fits the page to its window, in place of ZoomFactor.', SCALES),
  showMargins: attribute('boolean', false, "Whether a viewer marks the pages' margins."),
  statusBar: attribute('boolean', true, 'Whether a viewer shows its status bar.'),
  verticalNaviguationBar: attribute(
    'boolean',
    true,
    'Whether a viewer shows its navigation bar. The spelling is that of the COM interface.',
  ),
  wantTabs: attribute('boolean', false, 'Whether Tab moves between objects in a viewer, and not out of it.'),
  zoomFactor: attribute('integer', 140, "A viewer's zoom, in percent.", { min: 10, max: 1000 }),
  copies: attribute('integer', 1, 'How many collated copies are printed.', { min: 1, max: 9999 }),
  duplex: choice(0, 'Whether both sides of a sheet are printed.', {
    0: "the printer's default",
    1: 'none',
    2: 'vertical',
    3: 'horizontal',
  }),
  printToFileName: attribute('text', '', 'Unless it is empty, print jobs go to this file as PostScript.'),
  scaleToPrinter: choice(0, 'How pages are fitted to the paper.', SCALES),
  templateMode: attribute(
    'boolean',
    false,
    'While it is true, Open and every edit address the template: a document that lies beneath the main one.',
  ),
  templateVisible: attribute('boolean', true, 'Whether the template is drawn, and saved as part of the pages.'),
  templatePrint: attribute('boolean', true, 'Whether the template is printed.'),
  templateRepeat: attribute('boolean', false, "Whether the template's pages start again when it is the shorter."),
};

export type ViewValues = ValuesOf<typeof VIEW_PROPERTIES>;
export type ViewKey = keyof ViewValues;

const DEFAULTS = Object.fromEntries(
  Object.entries(VIEW_PROPERTIES).map(([key, row]) => [key, row.default]),
) as ViewValues;

/** All that the control knows of how it is shown. It works the same with no viewer attached. */
export class ViewState {
  /** Replaced, never changed. */
  values: Readonly<ViewValues> = DEFAULTS;
  /** The type of object that a viewer draws next; 0 while it selects. */
  tool = 0;
  /** What was last cut or copied. */
  clipboard: readonly ObjectRecord[] | undefined = undefined;

  constructor(private readonly control: Control) {}

  set(key: ViewKey, input: unknown): void {
    const { control } = this;
    const value = checkValue(key, VIEW_PROPERTIES[key], input);
    if (value === this.values[key]) return;
    this.values = { ...this.values, [key]: value };
    if (key === 'templateMode') control.selection.replace([]);
    if (key.startsWith('template')) control.linkTemplate();
    control.announce({ kind: key.startsWith('template') ? 'document' : 'view' });
  }
}
