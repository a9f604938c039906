// A cell's text and title: the room that they need, and where they stand.

import { Rect } from '@platen/raster';
import { type FontSpec, formatFont, parseFont } from '../attributes/font-spec';
import type { PageCanvas } from '../compose/page-canvas';
import type { EditableDocument } from '../document/editable-document';
import { shownText } from '../report/shown-text';
import { FontLibrary } from '../text/faces/font-library';
import { ALIGNMENTS } from '../text/layout/options';
import type { TextLayout } from '../text/layout/text-layout';
import { drawText, layOutText, type TextOverrides } from '../text/object-text';
import { Typesetter } from '../text/typesetter';
import type { Cell } from './attributes';

/** Keeps text off the grid, in points. TextGap adds to it. */
const PADDING = { across: 2, down: 1 };
const PRINTABLE_ASCII = /^[ -~]+$/;
/** In ems: what those characters average at most, in any text face. */
const WIDEST_CHARACTER = 1.1;

/** The height of a row that holds one line of `height`. */
export const paddedHeight = (height: number) => height + 2 * PADDING.down;

export const hasTitleOnTop = ({ values }: Cell) => values.titleText !== '' && values.titlePosition <= 3;

function padded({ x0, y0, x1, y1 }: Rect): Rect {
  const across = Math.min(PADDING.across, (x1 - x0) / 2);
  const down = Math.min(PADDING.down, (y1 - y0) / 2);
  return Rect.of(x0 + across, y0 + down, x1 - across, y1 - down);
}

/** The title in a cell's `box`; undefined if it has none. */
export function layOutTitle(cell: Cell, box: Rect): TextLayout | undefined {
  const { titleText, titleFont, titleColor, titlePosition, titleVertical } = cell.values;
  if (titleText === '') return undefined;
  const typesetter = cell.document.service(Typesetter);
  const font = parseFont(titleFont, typesetter.font(cell.document.properties.values.defaultTitleFont));
  return typesetter.layout(titleText, {
    font: typesetter.font(formatFont(font)),
    color: titleColor,
    box: padded(box),
    align: ALIGNMENTS[(titlePosition - 1) % 3],
    verticalAlign: hasTitleOnTop(cell) ? 'top' : 'bottom',
    angle: titleVertical ? 90 : 0,
    wrap: !titleVertical,
    breakLongWords: true,
  });
}

const extent = (layout: TextLayout, isVertical: boolean) => (isVertical ? layout.width : layout.height);

/** How much of the cell's height its title takes. */
export function titleHeight(cell: Cell, box: Rect): number {
  const title = layOutTitle(cell, box);
  return title ? extent(title, cell.values.titleVertical) : 0;
}

/** What the title leaves of a cell's `box`. */
function roomForText(cell: Cell, box: Rect): Rect {
  if (cell.values.titleText === '') return padded(box);
  const { x0, y0, x1, y1 } = padded(box);
  const taken = Math.min(titleHeight(cell, box), y1 - y0);
  return hasTitleOnTop(cell) ? Rect.of(x0, y0 + taken, x1, y1) : Rect.of(x0, y0, x1, y1 - taken);
}

function overridesOf(cell: Cell): TextOverrides {
  const font = cell.document.service(Typesetter).font(cell.values.font);
  return { text: shownText(cell), font, wrap: !cell.values.vertical, breakLongWords: true };
}

/** The text in a cell's `box`; undefined if it shows none. */
export function layOutCellText(cell: Cell, box: Rect): TextLayout | undefined {
  return shownText(cell) === '' ? undefined : layOutText(cell, roomForText(cell, box), overridesOf(cell));
}

/** Draws what `layOutCellText` gives. */
export function drawCellText(cell: Cell, canvas: PageCanvas, box: Rect): void {
  if (shownText(cell) !== '') drawText(cell, canvas, roomForText(cell, box), overridesOf(cell));
}

/** Measures cells. Most hold a word or a number that plainly fits on one line, and those are not laid out. */
export class CellMeter {
  private readonly typesetter: Typesetter;
  private readonly library: FontLibrary;
  private lineHeights = new WeakMap<FontSpec, number>();
  private measuredAt = 0;

  constructor(document: EditableDocument) {
    this.typesetter = document.service(Typesetter);
    this.library = document.environment.service(FontLibrary);
  }

  /** Changes when a font is registered, after which a name may mean another. */
  get revision(): number {
    return this.library.revision;
  }

  /** The height of a row that holds one line in the document's font. */
  get plainHeight(): number {
    return paddedHeight(this.lineHeight(this.typesetter.font()));
  }

  /** The height that a cell of that width needs, if it has no title and its text plainly fits on one line. */
  oneLineHeightOf(cell: Cell, width: number): number | undefined {
    const { vertical, textGap, borderWidth, titleText, charSpacing, wordSpacing } = cell.values;
    const margins = 2 * (textGap + borderWidth);
    const shown = shownText(cell);
    const font = this.typesetter.font(cell.values.font);
    const isShort = shown.length * font.size * WIDEST_CHARACTER <= width - margins - 2 * PADDING.across;
    if (isShort && !(vertical || titleText || charSpacing || wordSpacing) && PRINTABLE_ASCII.test(shown)) {
      return paddedHeight(this.lineHeight(font) + margins);
    }
    return undefined;
  }

  /** The height that a cell of that width needs; 0 if it is blank. */
  heightOf(cell: Cell, width: number): number {
    return this.oneLineHeightOf(cell, width) ?? this.laidOutHeightOf(cell, width);
  }

  private laidOutHeightOf(cell: Cell, width: number): number {
    const { vertical, textGap, borderWidth } = cell.values;
    const margins = 2 * (textGap + borderWidth);
    const box = Rect.of(0, 0, width, 0);
    const text = layOutCellText(cell, box);
    const height = titleHeight(cell, box) + (text ? extent(text, vertical) + margins : 0);
    return height > 0 ? paddedHeight(height) : 0;
  }

  private lineHeight(font: FontSpec): number {
    if (this.measuredAt !== this.revision) [this.lineHeights, this.measuredAt] = [new WeakMap(), this.revision];
    const known = this.lineHeights.get(font);
    if (known !== undefined) return known;
    const { height } = this.typesetter.layout('', { font });
    this.lineHeights.set(font, height);
    return height;
  }
}
