// Sorting a document's objects into the parts of a linearized file (ISO 32000-2, F.3), by who uses each.
import type { Dict } from '@platen/pdf-parser';
import { refOf } from '../pages/tree-edits';
import type { ObjectGraph } from './object-graph';

/** Catalog entries that a viewer reads on opening the document (F.3.5). */
const OPENING_KEYS = ['ViewerPreferences', 'PageMode', 'Threads', 'OpenAction', 'AcroForm'];

const OUTLINES = 1;
const OPENING = 2;
const FIRST_PAGE = 4;
const ONE_PAGE = 8;
const SEVERAL_PAGES = 16;
/** Any other user: the catalog's and the trailer's remaining entries, and thumbnails. */
const OTHER = 32;

export interface PageObjects {
  readonly page: number;
  /** The objects that are stored with the page. */
  readonly own: readonly number[];
  /** All that it needs. */
  readonly used: readonly number[];
}

/** Object numbers, each in one place. */
export interface Parts {
  readonly catalog: number;
  readonly opening: readonly number[];
  readonly pages: readonly PageObjects[];
  /** Used by several pages, but not by the first. */
  readonly shared: readonly number[];
  /** With the outline dictionary first. */
  readonly outlines: readonly number[];
  /** Used by one page and by something else. Packed with others, they would make an object stream that pages share. */
  readonly borrowed: readonly number[];
  readonly rest: readonly number[];
}

function partFor(users: number): number {
  for (const user of [OUTLINES, OPENING, FIRST_PAGE, SEVERAL_PAGES]) if (users & user) return user;
  return users & ONE_PAGE ? users : OTHER;
}

export function sortIntoParts(graph: ObjectGraph, trailer: Dict): Parts {
  const { changes } = graph;
  const users = new Uint8Array(changes.size);
  const note = (numbers: readonly number[], user: number) => {
    for (const num of numbers) users[num] |= user & users[num] & ONE_PAGE ? SEVERAL_PAGES : user;
    return numbers;
  };
  const pages = Array.from(changes.pages, (page, index) => {
    const used = note(graph.usedBy(page.dict.with({ Parent: null, Thumb: null })), index ? ONE_PAGE : FIRST_PAGE);
    note(graph.alsoUsedBy(page.dict.raw('Thumb')), OTHER);
    return { page: refOf(page).num, used };
  });
  const outlines = note(graph.usedBy(changes.catalog.raw('Outlines')), OUTLINES);
  for (const [key, value] of changes.catalog.entries()) {
    if (key !== 'Outlines') note(graph.usedBy(value), OPENING_KEYS.includes(key) ? OPENING : OTHER);
  }
  note(graph.usedBy(trailer.with({ Root: null })), OTHER);

  const catalog = refOf(changes.catalog).num;
  const leaders = new Set([catalog, ...pages.map(({ page }) => page)]);
  const parts = users.map(partFor);
  const among = (numbers: readonly number[], part: number) =>
    numbers.filter((num) => parts[num] === part && !leaders.has(num));
  const all = [...graph.nodes.keys()];
  return {
    catalog,
    opening: among(all, OPENING),
    pages: pages.map((page, index) => ({ ...page, own: among(page.used, index ? ONE_PAGE : FIRST_PAGE) })),
    shared: among(all, SEVERAL_PAGES),
    outlines: among(outlines, OUTLINES),
    borrowed: among(all, ONE_PAGE | OTHER),
    rest: among(all, OTHER),
  };
}
