import { type EditableDocument, editing } from '@platen/objects';
import { limitError } from '@platen/pdf-parser';
import type { PageSetup } from '../flow';

/** Where the next block goes. */
export interface Cursor {
  readonly pageIndex: number;
  readonly left: number;
  readonly right: number;
  /** The top and the bottom of the room on the page. */
  readonly top: number;
  readonly bottom: number;
  y: number;
  /** Goes to the top of a new page. */
  turnPage(): void;
  /** Goes to the end of an object that continues over so many more pages. */
  follow(end: { readonly pages: number; readonly y: number }): void;
}

/** Rounding must not push a line that just fits to the next page. */
const TOLERANCE = 0.01;
/** A header pushes the text down as far as this share of the page. */
const DEEPEST_HEADER = 0.45;

/** Whether something that high may go at the cursor. At the top of a page, anything may. */
export const fits = ({ y, top, bottom }: Cursor, height: number): boolean =>
  y <= top || y + height <= bottom + TOLERANCE;

/** A cursor that stays on its page, for a header or a footer. */
export function fixedCursor(pageIndex: number, { left, right, width }: PageSetup, y: number): Cursor {
  return { pageIndex, left, right: width - right, top: y, bottom: Infinity, y, turnPage() {}, follow() {} };
}

/** A cursor that appends pages of one kind to a document, starting with a new one. */
export class Pager implements Cursor {
  pageIndex = -1;
  y = 0;
  readonly left: number;
  readonly right: number;
  top = 0;
  readonly bottom: number;

  constructor(
    private readonly document: EditableDocument,
    private readonly setup: PageSetup,
    /** How many pages the document had before the import. */
    private readonly earlierPages: number,
    /** Draws the header and the footer of a new page, and returns where the header ends. */
    private readonly furnish: (pageIndex: number) => number,
  ) {
    this.left = setup.left;
    this.right = setup.width - setup.right;
    this.bottom = setup.height - setup.bottom;
    this.turnPage();
  }

  turnPage(): void {
    const { document, setup } = this;
    const { limits } = document.environment;
    this.pageIndex = document.pageCount;
    if (this.pageIndex - this.earlierPages >= limits.importPages) {
      throw limitError(limits, 'importPages', 'The number of pages to import');
    }
    const { width, height: length, left: leftMargin, top: topMargin, right: rightMargin, bottom: bottomMargin } = setup;
    editing()
      .addPage(document, this.pageIndex, document.page(this.pageIndex - 1))
      .setAll({ width, length, leftMargin, topMargin, rightMargin, bottomMargin });
    this.top = Math.max(topMargin, Math.min(this.furnish(this.pageIndex), length * DEEPEST_HEADER));
    this.y = this.top;
  }

  follow({ pages, y }: { readonly pages: number; readonly y: number }): void {
    for (let page = 0; page < pages; page++) this.turnPage();
    this.y = y;
  }
}
