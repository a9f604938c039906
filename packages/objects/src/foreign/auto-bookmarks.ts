// Bookmarks from headings.
import type { TextCharacter, TextLine } from '@platen/content';
import { analyzePage, charactersOf, joinLines, type Paragraph } from '@platen/content/structure';
import type { Point } from '@platen/raster';
import { type FontSpec, parseFont } from '../attributes/font-spec';
import type { Bookmark } from '../bookmarks/bookmark';
import { Outline } from '../bookmarks/outline';
import { destinationAt } from '../compose/links';
import type { EditableDocument } from '../document/editable-document';
import { BOLD } from '../text/faces/font-chain';
import { familyKey } from '../text/faces/font-library';

/** Which headings become bookmarks. */
export interface HeadingOptions {
  readonly levels: number;
  /** A font string for each level. Without any, larger and bolder text ranks higher. */
  readonly fonts?: readonly string[];
  /** The index of the first page; 0 unless given. */
  readonly fromPage?: number;
}

/** Lines of one look that may be a heading. */
interface Candidate extends Point {
  readonly title: string;
  readonly pageIndex: number;
  readonly look: Look;
  /** Whether it is a whole paragraph, short enough to be a heading. */
  readonly standsAlone: boolean;
}

interface Look {
  readonly family: string;
  /** To half a point. */
  readonly size: number;
  readonly bold: boolean;
  readonly italic: boolean;
}

const ANY_FONT: FontSpec = { name: '', size: 0, weight: 0, italic: false, underline: false };
const LONGEST_TITLE = 200;
/** Text that is this much larger than the body is a heading. */
const LEAST_GROWTH = 1.14;
/** Text that stands on this many pages, and on a third of all, is a running head. */
const REPEATS = 4;

function lookOf(line: TextLine): Look {
  const characters = charactersOf(line);
  const { font, size, italic }: TextCharacter = characters[characters.length >> 1];
  const bold = characters.filter((character) => character.bold).length >= 0.9 * characters.length;
  return { family: familyKey(font), size: Math.round(size * 2) / 2, bold, italic };
}

function candidatesIn({ lines, text }: Paragraph, pageIndex: number): Candidate[] {
  const runs: { look: Look; lines: TextLine[] }[] = [];
  for (const line of lines) {
    const look = lookOf(line);
    const open = runs.at(-1);
    if (open && JSON.stringify(open.look) === JSON.stringify(look)) open.lines.push(line);
    else runs.push({ look, lines: [line] });
  }
  const standsAlone = runs.length === 1 && lines.length <= 3 && text.length <= LONGEST_TITLE && /\p{L}{2}/u.test(text);
  return runs.map(({ look, lines: own }) => {
    const { x0: x, y0: y } = own[0].box;
    return { title: joinLines(own), pageIndex, look, standsAlone, x, y };
  });
}

/** The level, from 0, at which a font string names a look; -1 if none does. What a string leaves out may be anything. */
function levelByFonts(fonts: readonly string[]): (candidate: Candidate) => number {
  const specs = fonts.map((font) => ({ ...parseFont(font, ANY_FONT), saysSlant: Boolean(font.split(',')[3]?.trim()) }));
  return ({ look }) =>
    specs.findIndex(
      ({ name, size, weight, italic, saysSlant }) =>
        (!name || familyKey(name) === look.family) &&
        (!size || Math.abs(size - look.size) <= 0.5) &&
        (!weight || weight >= BOLD === look.bold) &&
        (!saysSlant || italic === look.italic),
    );
}

function tally<Key>(
  candidates: readonly Candidate[],
  keyOf: (each: Candidate) => Key,
  weigh: (each: Candidate) => number,
): Map<Key, number> {
  const counts = new Map<Key, number>();
  for (const each of candidates) counts.set(keyOf(each), (counts.get(keyOf(each)) ?? 0) + weigh(each));
  return counts;
}

/** Ranks the looks that stand out from the one that most of the text has. */
function levelByRank(candidates: readonly Candidate[], pageCount: number): (candidate: Candidate) => number {
  // Boldness counts for less than the least difference in size.
  const rankOf = ({ look }: Candidate) => look.size + (look.bold ? 0.25 : 0);
  const amounts = tally(candidates, rankOf, ({ title }) => title.length);
  const [body = 0] = [...amounts].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0] ?? [];
  const repeats = tally(
    candidates,
    ({ title }) => title,
    () => 1,
  );
  const isHeading = (candidate: Candidate) => {
    const { standsAlone, look, title } = candidate;
    // A bold sentence starts a caption or a paragraph.
    const isBoldTitle = look.bold && rankOf(candidate) > body && !/[.-]$/.test(title);
    const standsOut = look.size >= LEAST_GROWTH * body || isBoldTitle;
    return standsAlone && standsOut && (repeats.get(title) ?? 0) < Math.max(REPEATS, pageCount / 3);
  };
  const ranks = [...new Set(candidates.filter(isHeading).map(rankOf))].sort((a, b) => b - a);
  return (candidate) => (isHeading(candidate) ? ranks.indexOf(rankOf(candidate)) : -1);
}

/**
 * Adds a bookmark for each heading, after those that there are, as one step. Returns how many.
 * @throws ModelError `argument` for a bad font string, or `denied`
 */
export function addHeadingBookmarks(
  document: EditableDocument,
  { levels, fonts = [], fromPage = 0 }: HeadingOptions,
): number {
  document.requireEdit('assemble');
  const pages = document.pages.slice(fromPage);
  const candidates = pages.flatMap(({ index }) => {
    const { elements } = document.withShownPage(index, 'save', (page) => analyzePage(document.context, page));
    return elements.flatMap((element) => (element.kind === 'paragraph' ? candidatesIn(element, index) : []));
  });
  const levelOf = fonts.length > 0 ? levelByFonts(fonts) : levelByRank(candidates, pages.length);
  const headings = candidates
    .map((each) => ({ ...each, level: levelOf(each) }))
    .filter(({ level }) => level >= 0 && level < levels);
  const outline = document.service(Outline);
  document.edit('assemble', () => {
    let open: { bookmark: Bookmark; level: number }[] = [];
    for (const heading of headings) {
      const { level, title, pageIndex } = heading;
      open = open.filter((above) => above.level < level);
      const parent = open.at(-1)?.bookmark ?? outline.root;
      const page = document.pageToEdit(pageIndex);
      const bookmark = parent.insertChild(parent.count, title.slice(0, LONGEST_TITLE), page.name);
      if (bookmark.ref) outline.update(bookmark.ref, { Dest: destinationAt(page, heading) });
      open.push({ bookmark, level });
    }
  });
  return headings.length;
}
