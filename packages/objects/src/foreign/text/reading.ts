// Joins what a reader sees with what the content holds.
//
// Text extraction knows words, lines and their order, but not operators; letters know their operators, but not their
// neighbours. Both know where each glyph stands, so that is what they are matched by.
import type { TextCharacter, TextLine } from '@platen/content';
import { charactersOf } from '@platen/content/structure';
import type { Matrix, Point } from '@platen/raster';
import type { TextItem } from '../items';
import type { LiftedPage } from '../lifted-page';
import { isPainted, isSpace, type Letter, positionOf } from './letter';

/** The letters that one character stands for. */
export interface Cluster {
  readonly character: TextCharacter;
  /** Its own first; then accents, and copies that are painted over it. */
  readonly letters: Letter[];
  /** The space glyphs that are painted just after it. */
  readonly spaces: Letter[];
}

/** The side of a square of the grid that things are looked up in, in points. */
const SQUARE = 8;
const FURTHEST = 4096;
/** Extraction keeps positions less exactly, and other fonts' widths are rounded. In points. */
const SAME_PLACE = 0.02;
/** How far an accent or a shadow lies from its letter at most, in ems. */
const OVERLAP = 0.6;

/** Things by where they are. */
class Grid<T> {
  private readonly squares = new Map<number, (readonly [Point, T])[]>();

  add(point: Point, thing: T): void {
    const key = keyOf(squareOf(point.x), squareOf(point.y));
    const square = this.squares.get(key) ?? [];
    this.squares.set(key, square);
    square.push([point, thing]);
  }

  /** The nearest that `suits`, no further than `reach` or a square away. */
  nearest({ x, y }: Point, reach: number, suits: (thing: T) => boolean): T | undefined {
    const step = Math.min(reach, SQUARE);
    let best: T | undefined;
    let least = reach;
    for (let column = squareOf(x - step); column <= squareOf(x + step); column++) {
      for (let row = squareOf(y - step); row <= squareOf(y + step); row++) {
        for (const [point, thing] of this.squares.get(keyOf(column, row)) ?? []) {
          const distance = Math.abs(point.x - x) + Math.abs(point.y - y);
          if (distance < least && suits(thing)) [best, least] = [thing, distance];
        }
      }
    }
    return best;
  }
}

/** What lies far off any page shares the outermost squares. */
const squareOf = (at: number) => Math.max(-FURTHEST, Math.min(Math.floor(at / SQUARE), FURTHEST));
const keyOf = (column: number, row: number) => column * 4 * FURTHEST + row;

function middleOf({ x, y, width, style }: Letter): Point {
  const half = style.axes.apply(width / 2, 0);
  return { x: x + half.x, y: y + half.y };
}

/** The letters of a page, as the characters of its extracted text. */
export class Reading {
  /** The id of the item that each letter belongs to. */
  readonly owners = new Map<Letter, number>();
  private readonly clusters = new Map<TextCharacter, Cluster>();

  /** `lines` are all that extraction finds on the page. Only the items that `takesPart` are read. */
  constructor(
    content: LiftedPage,
    lines: readonly TextLine[],
    toDisplay: Matrix,
    takesPart: (item: TextItem, id: number) => boolean = () => true,
  ) {
    for (const [id, item] of content.items()) {
      if (item.kind !== 'text' || !takesPart(item, id)) continue;
      for (const letter of item.placed) if (isPainted(letter)) this.owners.set(letter, id);
    }
    const places = new Grid<Letter>();
    for (const letter of this.owners.keys()) places.add(toDisplay.apply(letter.x, letter.y), letter);
    const claimed = new Map<Letter, Cluster>();
    for (const character of lines.flatMap(charactersOf)) {
      const find = (suits: (letter: Letter) => boolean) =>
        places.nearest(character, SAME_PLACE, (letter) => !claimed.has(letter) && suits(letter));
      const letter = find(({ text }) => text === character.text) ?? find(({ text }) => text !== ' ');
      if (!letter) continue;
      const cluster = { character, letters: [letter], spaces: [] };
      claimed.set(letter, cluster);
      this.clusters.set(character, cluster);
    }
    this.attachRest(claimed);
  }

  /** Those of the characters that have letters. */
  clustersOf(characters: readonly TextCharacter[]): Cluster[] {
    return characters.flatMap((character) => this.clusters.get(character) ?? []);
  }

  private attachRest(claimed: ReadonlyMap<Letter, Cluster>): void {
    const middles = new Grid<Cluster>();
    for (const [letter, cluster] of claimed) middles.add(middleOf(letter), cluster);
    let last: Cluster | undefined;
    for (const letter of this.owners.keys()) {
      if (claimed.has(letter)) last = claimed.get(letter);
      else if (!isSpace(letter)) {
        middles.nearest(middleOf(letter), OVERLAP * letter.style.size, () => true)?.letters.push(letter);
      } else if (last && isJustAfter(letter, last.spaces.at(-1) ?? last.letters[0])) last.spaces.push(letter);
    }
  }
}

function isJustAfter(space: Letter, letter: Letter): boolean {
  const [here, there] = [positionOf(space, letter.style), positionOf(letter)];
  const reach = letter.style.size / 2;
  return Math.abs(here.y - there.y) < reach && Math.abs(here.x - there.x - letter.width) < reach;
}
