import { type Block, NO_RUNNING_TEXT, type PageSetup, type RunningText, type Section } from '../flow';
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

/** The destinations that hold running text. Those for left-hand pages are not read. */
const RUNNING_PLACES = new Map<string, readonly ['running' | 'opening', keyof RunningText]>([
  ['header', ['running', 'header']],
  ['headerr', ['running', 'header']],
  ['headerf', ['opening', 'header']],
  ['footer', ['running', 'footer']],
  ['footerr', ['running', 'footer']],
  ['footerf', ['opening', 'footer']],
]);

export const isRunningText = (word: string): boolean => RUNNING_PLACES.has(word);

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
  private readonly texts = { running: NO_RUNNING_TEXT, opening: NO_RUNNING_TEXT };
  private hasTitlePage = false;
  private ofDocument = USUAL_PAGE;
  private ofSection: Partial<PageSetup> = {};
  private startsPage = true;

  define(word: string, value: number): void {
    if (word === 'sectd') this.ofSection = {};
    if (word === 'sectd' || word === 'titlepg') this.hasTitlePage = word === 'titlepg';
    if (word === 'sectd' || word.startsWith('sbk')) this.startsPage = word !== 'sbknone';
    for (const [measure, forDocument, forSection] of MEASURES) {
      if (word === forDocument) this.ofDocument = { ...this.ofDocument, [measure]: Math.abs(fromTwips(value)) };
      if (word === forSection) this.ofSection = { ...this.ofSection, [measure]: Math.abs(fromTwips(value)) };
    }
  }

  /** Takes the header or the footer that the destination `word` held. */
  setRunningText(word: string, blocks: readonly Block[]): void {
    const [pages, place] = RUNNING_PLACES.get(word) ?? [];
    if (pages && place) this.texts[pages] = { ...this.texts[pages], [place]: blocks };
  }

  /** Ends a section, which holds `blocks`. */
  add(blocks: Block[]): void {
    const last = this.all.at(-1);
    if (last && (!this.startsPage || blocks.length === 0)) {
      for (const block of blocks) last.blocks.push(block);
    } else {
      const page = usable({ ...this.ofDocument, ...this.ofSection });
      const { running, opening } = this.texts;
      this.all.push({ page, running, opening: this.hasTitlePage ? opening : undefined, blocks });
    }
  }
}
