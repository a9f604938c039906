import type { Block, PageSetup, Section } from '../flow';
import { fromTwips } from './formatting';

/** What RTF assumes: Letter, with margins of an inch and a quarter at the sides. */
const USUAL_PAGE: PageSetup = { width: 612, height: 792, left: 90, top: 72, right: 90, bottom: 72 };
const SMALLEST_SIDE = 72;

/** Each measure with its control word for the document, and for a section. */
const MEASURES: readonly (readonly [keyof PageSetup, string, string])[] = [
  ['width', 'paperw', 'pgwsxn'],
  ['height', 'paperh', 'pghsxn'],
  ['left', 'margl', 'marglsxn'],
  ['top', 'margt', 'margtsxn'],
  ['right', 'margr', 'margrsxn'],
  ['bottom', 'margb', 'margbsxn'],
];

/** A page that has room inside its margins, whatever the file says. */
function usable(page: PageSetup): PageSetup {
  const [width, height] = [page.width, page.height].map((side) => Math.max(side, SMALLEST_SIDE));
  const [left, right] = [page.left, page.right].map((margin) => Math.min(margin, width * 0.4));
  const [top, bottom] = [page.top, page.bottom].map((margin) => Math.min(margin, height * 0.4));
  return { width, height, left, top, right, bottom };
}

/** Follows the control words that set up pages. */
export class Sections {
  readonly all: Section[] = [];
  /** They hold from section to section until they are replaced. */
  header: readonly Block[] = [];
  footer: readonly Block[] = [];
  private ofDocument = USUAL_PAGE;
  private ofSection: Partial<PageSetup> = {};
  private startsPage = true;

  define(word: string, value: number): void {
    if (word === 'sectd') this.ofSection = {};
    if (word === 'sectd' || word.startsWith('sbk')) this.startsPage = word !== 'sbknone';
    for (const [measure, forDocument, forSection] of MEASURES) {
      if (word === forDocument) this.ofDocument = { ...this.ofDocument, [measure]: Math.abs(fromTwips(value)) };
      if (word === forSection) this.ofSection = { ...this.ofSection, [measure]: Math.abs(fromTwips(value)) };
    }
  }

  /** Ends a section, which holds `blocks`. */
  add(blocks: Block[]): void {
    const last = this.all.at(-1);
    if (last && (!this.startsPage || blocks.length === 0)) {
      for (const block of blocks) last.blocks.push(block);
    } else {
      const page = usable({ ...this.ofDocument, ...this.ofSection });
      this.all.push({ page, header: this.header, footer: this.footer, blocks });
    }
  }
}
