import { extractText, type SearchOptions, type TextLine } from '@platen/content';
import { type CharacterMatch, findCharacters } from '@platen/content/structure';
import type { LiftedPage } from '../lifted-page';
import { Reading } from './reading';

/** Where a text stands in a page's own content. */
export interface PageMatches {
  readonly lines: readonly TextLine[];
  readonly matches: readonly CharacterMatch[];
  readonly reading: Reading;
}

/** Undefined where there is no match, and then the page has not been lifted. A space at an end asks for a word's end. */
export function searchPage(content: LiftedPage, query: string, options: SearchOptions): PageMatches | undefined {
  const { blocks } = extractText(content.page.document.context, content.page.base);
  const [mustStart, mustEnd] = [/^\s/.test(query), /\s$/.test(query)];
  const matches = findCharacters(blocks, query, options).filter(
    ({ startsWord, endsWord }) => (startsWord || !mustStart) && (endsWord || !mustEnd),
  );
  if (matches.length === 0) return undefined;
  const lines = blocks.flatMap((block) => block.lines);
  return { lines, matches, reading: new Reading(content, lines) };
}
