import type { SearchOptions, TextCharacter, TextLine } from '@platen/content';
import type { CharacterMatch } from '@platen/content/structure';
import { Rect } from '@platen/raster';
import { inverseOf } from '../geometry';
import { GONE, type Item, type TextItem } from '../items';
import type { LiftedPage } from '../lifted-page';
import { isPainted, isSpace, type Letter, measured, positionOf } from './letter';
import { type PageMatches, searchPage } from './page-search';
import { type LineLimits, LineReplacer, type Replacement, type Substitutions } from './replace-in-line';
import { rewritten } from './text-attributes';
import { type Cut, settled, withLetters } from './text-item';

/** Room that new text leaves before the next column, in ems. */
const GUTTER = 0.5;

function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  lists.set(key, [...(lists.get(key) ?? []), value]);
}

/** Collects the replacements on one page, and makes them all at once. */
class PageReplacer {
  /** In texts that flow, by the item's id. */
  private readonly cuts = new Map<number, Cut[]>();
  private readonly inLines = new Map<TextLine, Replacement[]>();
  private readonly taken = new Set<TextCharacter>();

  constructor(
    private readonly content: LiftedPage,
    private readonly found: PageMatches,
  ) {}

  /** False for a match in a locked object, or in a ligature that another match has used. */
  add(match: CharacterMatch, replacement: string): boolean {
    const { content, taken } = this;
    const { reading } = this.found;
    const characters = [...match.lines.values()].flat();
    const letters = reading.clustersOf(characters).map((cluster) => cluster.letters[0]);
    const ids = [...new Set(letters.map((letter) => reading.owners.get(letter) ?? -1))];
    const items = ids.map((id) => content.item(id) as TextItem);
    const isBarred = letters.length < characters.length || items.some((item) => this.isLocked(item));
    if (isBarred || characters.some((character) => taken.has(character))) return false;
    for (const character of characters) taken.add(character);
    const text = match.head + replacement + match.tail;
    if (items.length === 1 && items[0].flow.wraps) append(this.cuts, ids[0], { ...rangeOf(items[0], letters), text });
    else this.addToLines(match, text);
    return true;
  }

  /** The items that change. */
  updates(): Map<number, Item> {
    const { content } = this;
    const { reading } = this.found;
    const substitutions: Substitutions = new Map();
    for (const [line, replacements] of this.inLines) {
      const [model] = reading.clustersOf(replacements[0].characters)[0].letters;
      new LineReplacer(line, replacements, reading, model.style, this.limitsOf(line, model)).run(
        content.tools.speller,
        substitutions,
      );
    }
    const updates = new Map<number, Item>();
    for (const id of new Set([
      ...Array.from(substitutions.keys(), (letter) => reading.owners.get(letter) ?? -1),
      ...this.cuts.keys(),
    ])) {
      const item = settled(content.item(id) as TextItem);
      const cuts = this.cuts.get(id)?.sort((a, b) => a.from - b.from);
      updates.set(id, cuts ? this.withCuts(item, cuts, substitutions) : substituted(item, substitutions));
    }
    return updates;
  }

  /** A match that reaches from a paragraph into another text is made there too, and the paragraph then flows. */
  private withCuts(item: TextItem, cuts: readonly Cut[], substitutions: Substitutions): TextItem {
    const others = item.letters.flatMap((letter, from): Cut[] => {
      const letters = substitutions.get(letter);
      const isReplaced = letters?.every(({ isFresh, glyph }) => isFresh || glyph !== letter.glyph);
      const isFree = isReplaced && !cuts.some((cut) => cut.from <= from && from < cut.to);
      return letters && isFree ? [{ from, to: from + 1, text: letters.map(({ text }) => text).join('') }] : [];
    });
    return rewritten(
      item,
      [...cuts, ...others].sort((a, b) => a.from - b.from),
      this.content.tools,
    );
  }

  private isLocked({ values, table }: TextItem): boolean {
    const parent = table === undefined ? GONE : this.content.item(table);
    return values.locked === true || (parent.kind === 'table' && parent.values.locked === true);
  }

  /** Of a match that is broken over lines, the longest part takes the new text. A line has no room for line ends. */
  private addToLines({ lines }: CharacterMatch, text: string): void {
    const longest = [...lines.values()].reduce((best, part) => (part.length > best.length ? part : best));
    for (const [line, characters] of lines) {
      append(this.inLines, line, { characters, text: characters === longest ? text.replace(/\r\n?|\n/g, ' ') : '' });
    }
  }

  private limitsOf(line: TextLine, model: Letter): LineLimits {
    const { toAxes, size } = model.style;
    const { width, height } = this.content.sheet;
    const along = inverseOf(this.content.toDisplay).andThen(toAxes);
    const page = along.applyToRect(Rect.of(0, 0, width, height)).x1;
    const end = along.applyToRect(line.box).x1;
    const middle = positionOf(model).y - size / 3;
    const starts = this.found.lines
      .map(({ box }) => along.applyToRect(box))
      .filter(({ x0, y0, y1 }) => x0 >= end && y0 < middle && middle < y1)
      .map(({ x0 }) => x0 - GUTTER * size);
    const clip = model.show.clip ? toAxes.applyToRect(model.show.clip.bounds).x1 : page;
    return { free: Math.min(page, clip, ...starts), page };
  }
}

/** Where `letters` stand among an item's, with those after them that have no text of their own. */
function rangeOf({ placed }: TextItem, letters: readonly Letter[]): { from: number; to: number } {
  const indices = letters.map((letter) => placed.indexOf(letter));
  let to = Math.max(...indices) + 1;
  while (placed[to]?.text === '' && !isSpace(placed[to])) to++;
  return { from: Math.min(...indices), to };
}

/** A settled item with its letters exchanged. A gap goes with the letters on both sides of it. */
function substituted(item: TextItem, substitutions: Substitutions): Item {
  const isRemoved = (letter: Letter | undefined) => letter !== undefined && substitutions.get(letter)?.length === 0;
  const letters = item.letters.flatMap((letter, index, all) => {
    if (isPainted(letter)) return substitutions.get(letter) ?? letter;
    return isRemoved(all[index + 1]) && substitutions.has(all[index - 1]) ? [] : letter;
  });
  if (letters.length === 0 && item.table === undefined) return GONE;
  const isOneLine = letters.length > 0 && !letters.some(({ startsLine }, index) => startsLine && index > 0);
  return withLetters(item, isOneLine ? measured(letters) : letters);
}

/** Picks the one match to replace, if any. */
export type Chooser = (matches: readonly CharacterMatch[]) => CharacterMatch | undefined;

/** Replaces a text in one page's own content, and returns how often. An edit must be running. */
export function replaceOnPage(
  content: LiftedPage,
  query: string,
  replacement: string,
  options: SearchOptions,
  choose?: Chooser,
): number {
  // The spaces around the query are not matched, so they stay, and the replacement need not bring them.
  const start = /^\s/.test(query) ? replacement.trimStart() : replacement;
  const text = /\s$/.test(query) ? start.trimEnd() : start;
  let total = 0;
  for (const found of searchPage(content, query, options)) {
    const replacer = new PageReplacer(content, found);
    const matches = choose ? [choose(found.matches) ?? []].flat() : found.matches;
    const count = matches.filter((match) => replacer.add(match, text)).length;
    if (count > 0) content.change(replacer.updates());
    total += count;
    if (choose && total > 0) break;
  }
  return total;
}
