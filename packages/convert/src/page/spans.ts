// Lines as stretches of text in one style.
import type { TextCharacter, TextLine } from '@platen/content';
import { lineBreakBetween } from '@platen/content/structure';
import { Rect } from '@platen/raster';
import type { FontFamily } from './font-family';
import type { Link, LinkTarget } from './links';
import type { Survey } from './survey';

export interface Style {
  readonly family: FontFamily;
  readonly size: number;
  readonly bold: boolean;
  readonly italic: boolean;
  /** 0xRRGGBB. */
  readonly color: number;
  readonly script: 'super' | 'sub' | undefined;
  readonly link: LinkTarget | undefined;
  /** Whether the page's graphics stand for it, as for lettering and for the hidden text of a scan. */
  readonly isPictured: boolean;
}

export interface Span {
  /** What parts it from the span before. A tab stands for the gap between columns. */
  before: '' | ' ' | '\t';
  text: string;
  readonly style: Style;
  readonly characters: TextCharacter[];
}

/** In ems. */
const NARROWEST_COLUMN_GAP = 1.2;
const SMALLEST_SCRIPT_SHIFT = 0.12;

const gapBetween = (a: Rect, b: Rect) => Math.max(a.x0 - b.x1, b.x0 - a.x1, a.y0 - b.y1, b.y0 - a.y1);

function isSame(a: Style, b: Style): boolean {
  const isSameFace = a.family.name === b.family.name && a.size === b.size && a.bold === b.bold && a.italic === b.italic;
  return (
    isSameFace && a.color === b.color && a.script === b.script && a.link === b.link && a.isPictured === b.isPictured
  );
}

function separatorBefore({ words }: TextLine, index: number): Span['before'] {
  if (index === 0) return '';
  const { box, characters } = words[index];
  return gapBetween(words[index - 1].box, box) > NARROWEST_COLUMN_GAP * (characters[0]?.size ?? 0) ? '\t' : ' ';
}

/** A line's text, cut at the gaps between columns. */
export function columnsOf(line: TextLine): string[] {
  return line.words
    .map((word, index) => separatorBefore(line, index) + word.text)
    .join('')
    .split('\t');
}

/** The character whose baseline is the line's: the first of the largest. */
export function mainCharacterOf(characters: readonly TextCharacter[]): TextCharacter {
  return characters.reduce((main, character) => (character.size > main.size * 1.05 ? character : main));
}

/** A colour for text that has lost what was behind it: one too pale for white paper becomes black. */
export function legible(color: number): number {
  return 0.3 * (color >> 16) + 0.59 * ((color >> 8) & 255) + 0.11 * (color & 255) > 215 ? 0 : color;
}

/** Styles the text of one page. */
export class SpanReader {
  constructor(
    private readonly survey: Survey,
    private readonly links: readonly Link[],
  ) {}

  ofLine(line: TextLine): Span[] {
    const all = line.words.flatMap((word) => word.characters);
    if (all.length === 0) return [];
    const main = mainCharacterOf(all);
    const spans: Span[] = [];
    line.words.forEach((word, index) => {
      let before = separatorBefore(line, index);
      for (const character of word.characters) {
        const style = this.styleOf(character, main);
        const last = spans.at(-1);
        if (last && before !== '\t' && isSame(last.style, style) && last.characters[0].angle === character.angle) {
          last.text += before + character.text;
          last.characters.push(character);
        } else {
          spans.push({ before, text: character.text, style, characters: [character] });
        }
        before = '';
      }
    });
    return spans;
  }

  /** Lines run together as a paragraph, with the words that were broken at their ends mended. */
  ofLines(lines: readonly TextLine[]): Span[] {
    const spans: Span[] = [];
    lines.forEach((line, index) => {
      const [first, ...rest] = this.ofLine(line);
      if (!first) return;
      const last = spans.at(-1);
      const joint = last ? lineBreakBetween(lines[index - 1], line) : 'none';
      if (last && joint === 'hyphen') last.text = last.text.slice(0, -1);
      first.before = joint === 'space' ? ' ' : '';
      if (last && isSame(last.style, first.style)) last.text += first.before + first.text;
      else spans.push(first);
      for (const span of rest) spans.push(span);
    });
    return spans;
  }

  private styleOf(character: TextCharacter, main: TextCharacter): Style {
    const { box, bold, italic, color, size } = character;
    const [x, y] = [(box.x0 + box.x1) / 2, (box.y0 + box.y1) / 2];
    const hasScriptSize = size < main.size * 0.9 && size > main.size * 0.45;
    const rise = main.angle === 0 && hasScriptSize ? (main.y - character.y) / main.size : 0;
    return {
      family: this.survey.familyOf(character),
      size: Math.round(size * 10) / 10,
      bold,
      italic,
      color,
      script: Math.abs(rise) < SMALLEST_SCRIPT_SHIFT ? undefined : rise > 0 ? 'super' : 'sub',
      link: this.links.find((link) => Rect.contains(link.box, Rect.of(x, y, x, y)))?.target,
      isPictured: !character.visible || this.survey.isLettering(character),
    };
  }
}
