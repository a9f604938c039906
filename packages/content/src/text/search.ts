import type { Rect } from '@platen/raster';
import { plainText } from './plain-text';
import { boxAround, type TextBlock, type TextCharacter, type TextLine, type TextWord } from './text-structure';

export interface SearchOptions {
  /** False unless given. */
  readonly matchCase?: boolean;
  readonly wholeWords?: boolean;
}

export interface TextMatch {
  /** As it stands on the page. */
  readonly text: string;
  /** One for each line that the match lies on. */
  readonly boxes: readonly Rect[];
}

/** Where one code unit of the searched text came from; undefined for a space. */
type Origin = { readonly line: TextLine; readonly character: TextCharacter } | undefined;

/** Decomposing lets a query match however its accents were typed. */
const comparable = (text: string) => text.normalize('NFKD');

/** Stands for a space that takes no room: the words around it look like one, and are found as one or as two. */
const UNSEEN_SPACE = '\v';
/** In ems. */
const NARROWEST_SEEN = 0.02;

function spaceBetween({ box, characters }: TextWord, next: TextWord | undefined): string {
  if (!next) return '\n';
  const gap = Math.max(next.box.x0 - box.x1, box.x0 - next.box.x1, next.box.y0 - box.y1, box.y0 - next.box.y1);
  return Math.abs(gap) < NARROWEST_SEEN * characters[0].size ? UNSEEN_SPACE : ' ';
}

function flatten(blocks: readonly TextBlock[]): { text: string; origins: Origin[] } {
  let text = '';
  const origins: Origin[] = [];
  for (const line of blocks.flatMap((block) => block.lines)) {
    for (const [index, word] of line.words.entries()) {
      for (const character of word.characters) {
        text += comparable(character.text);
        while (origins.length < text.length) origins.push({ line, character });
      }
      text += spaceBetween(word, line.words[index + 1]);
      origins.push(undefined);
    }
  }
  return { text, origins };
}

function patternFor(query: string, { matchCase, wholeWords }: SearchOptions): RegExp {
  const escaped = (character: string) => character.replace(/[$()*+./?[\\\]^{|}]/, '\\$&');
  // A word may be broken over two lines, with a hyphen or, in scripts without spaces, with nothing.
  const words = query
    .split(/\s+/)
    .map((word) => [...word].map(escaped).join('(?:\\v|-\\n|(?<=[-\\u2e80-\\u9fff])\\n)?'));
  const [before, after] = wholeWords ? ['(?<![\\p{L}\\p{N}\\p{M}])', '(?![\\p{L}\\p{N}])'] : ['', ''];
  return new RegExp(`${before}${words.join('\\s+')}(?!\\p{M})${after}`, matchCase ? 'gu' : 'giu');
}

/** A match as the characters that it covers. */
export interface CharacterMatch {
  readonly text: string;
  readonly lines: ReadonlyMap<TextLine, readonly TextCharacter[]>;
  /** What its first and its last character hold outside of it, as a ligature may. */
  readonly head: string;
  readonly tail: string;
  readonly startsWord: boolean;
  readonly endsWord: boolean;
}

/** Every place where `query` stands. Any white space in it matches any other, line ends too. */
export function findCharacters(blocks: readonly TextBlock[], query: string, options: SearchOptions): CharacterMatch[] {
  if (query.trim() === '') return [];
  const { text, origins } = flatten(blocks);
  return [...text.matchAll(patternFor(comparable(plainText(query.trim())), options))].map(({ 0: found, index }) => {
    const end = index + found.length;
    const lines = new Map<TextLine, TextCharacter[]>();
    for (const origin of origins.slice(index, end)) {
      if (origin) lines.set(origin.line, [...new Set(lines.get(origin.line)).add(origin.character)]);
    }
    const isOneCharacter = (a: number, b: number) => origins[a] && origins[a].character === origins[b]?.character;
    let [from, to] = [index, end];
    while (isOneCharacter(from - 1, index)) from--;
    while (isOneCharacter(to, end - 1)) to++;
    const [head, tail] = [text.slice(from, index).normalize('NFC'), text.slice(end, to).normalize('NFC')];
    return {
      text: found.normalize('NFC'),
      lines,
      head,
      tail,
      startsWord: !origins[index - 1],
      endsWord: !origins[end],
    };
  });
}

/** Like `findCharacters`, as boxes. */
export function searchBlocks(blocks: readonly TextBlock[], query: string, options: SearchOptions): TextMatch[] {
  return findCharacters(blocks, query, options).map(({ text, lines }) => ({
    text,
    boxes: [...lines.values()].map(boxAround),
  }));
}
