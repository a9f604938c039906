import type { SearchOptions, TextBlock, TextLine } from '@platen/content';
import { type CharacterMatch, findCharacters, searchableText } from '@platen/content/structure';
import type { LiftedPage } from '../lifted-page';
import { textOf } from './letter';
import { Reading } from './reading';

/** Where a text stands in a page's own content. */
export interface PageMatches {
  readonly lines: readonly TextLine[];
  readonly matches: readonly CharacterMatch[];
  readonly reading: Reading;
}

/** Codes may spell a shorter text by chance. */
const FEWEST_CODES = 4;

function searchBlocks(
  content: LiftedPage,
  blocks: readonly TextBlock[],
  query: string,
  options: SearchOptions,
): PageMatches | undefined {
  const [mustStart, mustEnd] = [/^\s/.test(query), /\s$/.test(query)];
  const matches = findCharacters(blocks, query, options).filter(
    ({ startsWord, endsWord }) => (startsWord || !mustStart) && (endsWord || !mustEnd),
  );
  if (matches.length === 0) return undefined;
  const lines = blocks.flatMap((block) => block.lines);
  return { lines, matches, reading: new Reading(content, lines, content.toDisplay) };
}

/** Looks for whole words that codes spell, where the glyphs are taken to mean something else. */
function searchCodes(content: LiftedPage, query: string): PageMatches | undefined {
  const { blocks } = searchableText(content.page.document.context, content.sheet, true);
  const found = searchBlocks(content, blocks, query, { matchCase: true, wholeWords: true });
  const matches = found?.matches.filter(({ lines }) => {
    const characters = [...lines.values()].flat();
    const letters = found.reading.clustersOf(characters).map((cluster) => cluster.letters[0]);
    return textOf(letters) !== characters.map(({ text }) => text).join('');
  });
  return found && matches?.length ? { ...found, matches } : undefined;
}

/**
 * The matches in a page's text and then, as it is by that time, in the codes of its unmapped fonts: a query may have
 * been copied from another viewer. A page with no match is not lifted. A space at an end asks for a word's end.
 */
export function* searchPage(content: LiftedPage, query: string, options: SearchOptions): Generator<PageMatches> {
  const { blocks, hasUnmappedFonts } = searchableText(content.page.document.context, content.sheet, false);
  const inText = searchBlocks(content, blocks, query, options);
  if (inText) yield inText;
  const inCodes = hasUnmappedFonts && query.trim().length >= FEWEST_CODES && searchCodes(content, query);
  if (inCodes) yield inCodes;
}
