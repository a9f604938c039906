import { UNITS } from '../faces/face';
import { Character, isLineEnd, type ShapedText } from '../shaping/shaped-text';
import type { LayoutOptions } from './options';

const TAB_WIDTH = 36;
/** Keeps a text that was measured from being wrapped in a box of that width by a rounding error. */
const SLACK = 1e-6;
const OPERATORS = '+-*()=';
const HYPHEN = 0x2d;
/** From here on are the scripts that do not part their words by spaces. */
const FIRST_UNSPACED = 0xe00;

/** The items of one line. */
export interface LineItems {
  readonly first: number;
  /** Where what is drawn ends: before trailing spaces and a line end. */
  readonly last: number;
  /** Where the next line starts. */
  readonly next: number;
  /** Of what is drawn. */
  readonly width: number;
  readonly indent: number;
  readonly endsParagraph: boolean;
}

/** Fills lines one after another, each with as many words as fit. It also gives tabs their widths. */
class LineBreaker {
  /** `opportunities` are those of UAX #14, for text in which spaces do not tell. */
  constructor(
    private readonly shaped: ShapedText,
    private readonly options: LayoutOptions,
    private readonly width: number,
    private readonly opportunities: ReadonlySet<number> | undefined,
  ) {}

  lineFrom(first: number, indent: number): LineItems {
    const { shaped, width } = this;
    const { advances, starts, length, text } = shaped;
    const room = width - indent + shaped.roomAfter(0) + SLACK;
    let used = 0;
    let hasInk = false;
    // The line cannot break before this item, or any earlier one.
    let searched = first;
    for (let item = first; item < length; item++) {
      const code = text.charCodeAt(starts[item]);
      if (isLineEnd(code)) {
        const isPair = code === Character.CarriageReturn && shaped.codeAt(item + 1) === Character.LineFeed;
        return this.line(first, item, item + (isPair ? 2 : 1), indent, true);
      }
      if (code === Character.Tab) advances[item] = this.tabStopAfter(indent + used) - indent - used;
      used += advances[item];
      if (code === Character.Space || code === Character.Tab) continue;
      if (used > room && hasInk && starts[item] !== starts[item - 1]) {
        const end = this.lastBreak(searched, item, indent + used) ?? (this.options.breakLongWords ? item : undefined);
        if (end !== undefined) return this.line(first, end, end, indent, false);
        searched = item;
      }
      if (!hasInk) searched = item;
      hasInk = true;
    }
    return this.line(first, length, length, indent, true);
  }

  /** The last item past `after`, and up to `last`, that can start a line. `penAfter` is where `last` ends. */
  private lastBreak(after: number, last: number, penAfter: number): number | undefined {
    const { shaped } = this;
    const { advances, starts } = shaped;
    let pen = penAfter;
    for (let item = last; item > after; item--) {
      const code = shaped.codeAt(item);
      pen -= advances[item];
      if (code === Character.Space || code === Character.Tab || starts[item] === starts[item - 1]) continue;
      if (this.canBreakBefore(item, pen)) return item;
    }
    return undefined;
  }

  private canBreakBefore(item: number, pen: number): boolean {
    const { shaped, opportunities } = this;
    const before = shaped.text.charCodeAt(shaped.starts[item] - 1);
    if (before === Character.Space || before === Character.Tab || before === Character.ZeroWidthSpace) return true;
    if (before === Character.SoftHyphen) return pen + this.hyphenAt(item - 1).advance <= this.width + SLACK;
    if (this.options.breakAtOperators && OPERATORS.includes(String.fromCharCode(before))) return true;
    if (opportunities === undefined) return false;
    return Math.max(before, shaped.codeAt(item)) >= FIRST_UNSPACED && opportunities.has(shaped.starts[item]);
  }

  private hyphenAt(item: number) {
    const { shaped } = this;
    const { chain, size } = shaped.styles[item];
    const glyph = chain.glyphFor(HYPHEN);
    return { glyph, advance: (glyph.width * size * shaped.spacing.scale) / UNITS + shaped.roomAfter(HYPHEN) };
  }

  private tabStopAfter(pen: number): number {
    const stop = this.options.tabStops?.find((position) => position > pen + SLACK);
    return stop ?? (Math.floor((pen + SLACK) / TAB_WIDTH) + 1) * TAB_WIDTH;
  }

  private line(first: number, end: number, next: number, indent: number, endsParagraph: boolean): LineItems {
    const { shaped } = this;
    const { advances, glyphs } = shaped;
    if (!endsParagraph && shaped.codeAt(end - 1) === Character.SoftHyphen) {
      ({ glyph: glyphs[end - 1], advance: advances[end - 1] } = this.hyphenAt(end - 1));
    }
    let last = end;
    while (last > first && (!glyphs[last - 1] || shaped.codeAt(last - 1) === Character.Space)) last--;
    let width = last > first ? -shaped.roomAfter(0) : 0;
    for (let item = first; item < last; item++) width += advances[item];
    return { first, last, next, width, indent, endsParagraph };
  }
}

/** Breaks a text into lines of at most `width`, which may be infinite. There is always at least one. */
export function breakLines(
  shaped: ShapedText,
  options: LayoutOptions,
  width: number,
  opportunities?: ReadonlySet<number>,
): LineItems[] {
  const breaker = new LineBreaker(shaped, options, width, opportunities);
  const indent = options.indent ?? 0;
  let line = breaker.lineFrom(0, indent);
  const lines = [line];
  while (line.next < shaped.length || (line.next > line.first && isLineEnd(shaped.codeAt(line.next - 1)))) {
    line = breaker.lineFrom(line.next, line.endsParagraph ? indent : 0);
    lines.push(line);
  }
  return lines;
}
