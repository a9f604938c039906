// Puts new text in the place of old in one line, moving as little else as can be.
//
// The rest of a changed word closes up or gives way. Other words stay where they are: new text takes the free room
// before the next one, and is condensed if that is not enough. Only where that would make it hard to read does it keep
// its width and push the following words, each no further than needed.
import type { TextCharacter, TextLine } from '@platen/content';
import { type Letter, movedBy, positionOf, type Style, stretching, transformed } from './letter';
import type { Cluster, Reading } from './reading';
import type { Speller } from './speller';

/** New text for some characters of a line. */
export interface Replacement {
  readonly characters: readonly TextCharacter[];
  readonly text: string;
}

/** For each letter that changes, those that take its place. */
export type Substitutions = Map<Letter, readonly Letter[]>;

/** A cluster, or all those of one replacement, as a stretch of the line. */
interface Stretch {
  readonly clusters: Cluster[];
  readonly start: number;
  end: number;
  /** Of the line's words, the first and the last that it lies in. */
  readonly word: number;
  lastWord: number;
  readonly replacement: Replacement | undefined;
}

/** The least room between two words, in ems. */
const NARROWEST_SPACE = 0.2;
/** How far new text is condensed to spare its neighbours, and to stay on the page. */
const NARROWEST_TO_FIT = 0.6;
const NARROWEST_AT_ALL = 0.2;

function stretchesOf(line: TextLine, replacements: readonly Replacement[], reading: Reading, style: Style): Stretch[] {
  const replacing = new Map(
    replacements.flatMap((each) => each.characters.map((character) => [character, each] as const)),
  );
  let previous: Replacement | undefined;
  const singles = line.words.flatMap(({ characters }, word) =>
    reading.clustersOf(characters).map((cluster): Stretch => {
      const [letter] = cluster.letters;
      const start = positionOf(letter, style).x;
      // A glyph with no text of its own is a part of the one before it.
      previous = cluster.character.text === '' ? previous : replacing.get(cluster.character);
      return { clusters: [cluster], start, end: start + letter.width, word, lastWord: word, replacement: previous };
    }),
  );
  const stretches: Stretch[] = [];
  for (const single of singles.sort((a, b) => a.start - b.start)) {
    const open = single.replacement && stretches.findLast(({ replacement }) => replacement === single.replacement);
    if (!open) stretches.push(single);
    else {
      open.clusters.push(...single.clusters);
      open.end = Math.max(open.end, single.end);
      open.lastWord = single.word;
    }
  }
  return stretches;
}

/** Where a line may end, along its own axes: before other text or its clip, and at the most at the page's edge. */
export interface LineLimits {
  readonly free: number;
  readonly page: number;
}

export class LineReplacer {
  private readonly stretches: Stretch[];
  private readonly space: number;

  /** `style` gives the line's axes. */
  constructor(
    line: TextLine,
    replacements: readonly Replacement[],
    reading: Reading,
    private readonly style: Style,
    private readonly limits: LineLimits,
  ) {
    this.stretches = stretchesOf(line, replacements, reading, style);
    this.space = NARROWEST_SPACE * style.size;
  }

  /** Adds the line's changes to `substitutions`. */
  run(speller: Speller, substitutions: Substitutions): void {
    const { stretches, style } = this;
    let shift = 0;
    stretches.forEach((stretch, index) => {
      const { clusters, start, end, replacement } = stretch;
      const before = stretches[index - 1];
      if (before && before.lastWord !== stretch.word) shift = Math.max(0, shift - this.slackBefore(index));
      const move = (letters: readonly Letter[]) => {
        const { x, y } = style.axes.apply(shift, 0);
        if (shift !== 0) for (const letter of letters) substitutions.set(letter, movedBy([letter], x, y));
      };
      if (replacement) {
        const [model] = clusters[0].letters;
        const letters = this.fitted(speller.spell(replacement.text, { ...model, rise: 0 }), index, shift);
        for (const letter of clusters.flatMap((cluster) => [...cluster.letters, ...cluster.spaces]))
          substitutions.set(letter, []);
        substitutions.set(model, placedFrom(letters, start + shift, positionOf(model, style).y, style));
        shift += widthOf(letters) - (end - start);
      } else move(clusters[0].letters);
      for (const space of clusters[clusters.length - 1].spaces) substitutions.delete(space);
      move(clusters[clusters.length - 1].spaces);
    });
  }

  /** How much of the gap before a stretch can be given up. */
  private slackBefore(index: number): number {
    const { stretches } = this;
    return Math.max(0, stretches[index].start - stretches[index - 1].end - this.space);
  }

  /** `letters`, condensed as far as the stretch at `index` calls for. */
  private fitted(letters: Letter[], index: number, shift: number): Letter[] {
    const { stretches, limits } = this;
    const { start, end } = stretches[index];
    const next = stretches.findIndex(({ word }, at) => at > index && word !== stretches[at - 1].lastWord);
    const lineEnd = stretches[stretches.length - 1].end;
    const own = end - start - shift;
    const width = widthOf(letters);
    const toFit = (own + (next < 0 ? Math.max(0, limits.free - lineEnd) : this.slackBefore(next))) / width;
    const toStay = (own + Math.max(0, limits.page - lineEnd)) / width;
    const factor = toFit >= NARROWEST_TO_FIT ? toFit : Math.max(toStay, NARROWEST_AT_ALL);
    return width > 0 && factor < 1 ? transformed(letters, stretching(this.style, factor)) : letters;
  }
}

function widthOf(letters: readonly Letter[]): number {
  const last = letters.at(-1);
  return letters.reduce((sum, { advance }) => sum + advance, last ? Math.min(0, last.width - last.advance) : 0);
}

function placedFrom(letters: readonly Letter[], start: number, baseline: number, { axes }: Style): Letter[] {
  let pen = start;
  return letters.map((letter) => {
    pen += letter.advance;
    return { ...letter, ...axes.apply(pen - letter.advance, baseline + letter.rise) };
  });
}
