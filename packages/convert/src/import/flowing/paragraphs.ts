// Paragraphs as Text objects.
//
// A Text object has one style, and wraps by itself. So a paragraph in one style becomes one object for each page that it
// is on, and goes on in the object before it where that looks the same; it reflows when edited. Any other is laid out
// here, and becomes an object for each stretch of one style on each line.
import {
  type DesignObject,
  type EditableDocument,
  formatFont,
  type LayoutOptions,
  type TextLayout,
  type TextLine,
  TypeId,
  type Typesetter,
  typesetterOf,
} from '@platen/objects';
import { Rect } from '@platen/raster';
import { type FlowParagraph, type ParagraphFormat, type Run, type RunStyle, textOfParagraph } from '../flow';
import { type Cursor, fits } from './pager';

export const ALIGNMENTS = { left: 1, center: 2, right: 3, justify: 4 } as const;
const NARROWEST = 18;
const USUAL_TAB = 36;
/** In ems above the baseline. */
const STRIKE_HEIGHT = 0.28;

/** The Text object that the next paragraph may go on in. */
interface OpenText {
  readonly object: DesignObject;
  readonly key: string;
  readonly style: RunStyle;
  text: string;
  bottom: number;
}

const valuesOf = ({ font, color, background, link }: RunStyle) => ({
  textFont: formatFont(font),
  textColor: color,
  backColor: background,
  hyperlink: link,
});

function isSimple({ runs, format }: FlowParagraph): boolean {
  const [{ style, text }] = runs;
  const isPlain = style.background < 0 && style.rise === 0 && !style.isStruck && style.link === '';
  const hasUsualLines = format.lineHeight === 0 && format.lineSpacing === 1 && format.firstIndent >= 0;
  return runs.length === 1 && isPlain && hasUsualLines && !text.includes('\t');
}

export class ParagraphSetter {
  private readonly typesetter: Typesetter;
  private open: OpenText | undefined = undefined;

  constructor(private readonly document: EditableDocument) {
    this.typesetter = typesetterOf(document);
  }

  add(paragraph: FlowParagraph, cursor: Cursor): void {
    const { format, runs } = paragraph;
    const x0 = Math.max(0, Math.min(cursor.left + format.leftIndent, cursor.right - NARROWEST));
    const box = Rect.of(x0, 0, Math.max(cursor.right - format.rightIndent, x0 + NARROWEST), 0);
    const options: LayoutOptions = {
      font: runs[0].style.font,
      box,
      align: format.align,
      indent: Math.max(format.firstIndent, -x0),
      breakLongWords: true,
      tabStops: this.tabStopsOf(paragraph),
    };
    const layout = this.typesetter.layout(
      runs.map(({ text, style }) => ({ text, font: style.font })),
      options,
    );
    cursor.y += format.spaceBefore;
    if (isSimple(paragraph)) this.addWhole(runs[0], format, box, layout, cursor);
    else this.addInPieces(paragraph, layout, cursor);
    cursor.y += format.spaceAfter;
  }

  /** Ends the object that paragraphs were being added to. */
  close(): void {
    this.open?.object.setAll({ text: this.open.text.trimEnd(), bottom: this.open.bottom });
    this.open = undefined;
  }

  /** Layout knows only stops at which text starts, so those that centre or end the first line's text are moved left. */
  private tabStopsOf({ format, runs }: FlowParagraph): number[] {
    if (!runs.some(({ text }) => text.includes('\t'))) return [];
    const widths = [0];
    for (const { text, style } of runs) {
      text.split('\t', format.tabs.length + 3).forEach((part, index) => {
        if (index > 0) widths.push(0);
        widths[widths.length - 1] += this.typesetter.layout(part, { font: style.font }).advance;
      });
    }
    const hanging = format.firstIndent < 0 ? [{ position: format.leftIndent, align: 'left' } as const] : [];
    const stops = [...hanging, ...format.tabs].sort((a, b) => a.position - b.position);
    let pen = format.leftIndent + format.firstIndent + widths[0];
    let tab = 1;
    return stops.map(({ position, align }) => {
      if (position <= pen) return position - format.leftIndent;
      const width = widths[tab++] ?? USUAL_TAB;
      const start = Math.max(pen + 1, position - { left: 0, center: width / 2, right: width + 0.1 }[align]);
      pen = start + width;
      return start - format.leftIndent;
    });
  }

  private addWhole(
    { text, style }: Run,
    format: ParagraphFormat,
    box: Rect,
    { lines }: TextLayout,
    cursor: Cursor,
  ): void {
    // A Text object would let a word that is too long run out of its box.
    const hasCutWord = lines.some(
      ({ end }) => end < text.length && /^[!-~]{2}$/.test(text.slice(end - 1, end + 1)) && text[end - 1] !== '-',
    );
    for (let first = 0, end = 0; first < lines.length; first = end) {
      if (!fits(cursor, lines[first].height)) cursor.turnPage();
      const top = cursor.y;
      do cursor.y += lines[end++].height;
      while (end < lines.length && fits(cursor, lines[end].height));
      const part = hasCutWord
        ? lines
            .slice(first, end)
            .map((line) => text.slice(line.start, line.end).trimEnd())
            .join('\n')
        : text.slice(lines[first].start, lines[end - 1].end);
      const place = {
        left: box.x0,
        right: box.x1,
        horzAlign: ALIGNMENTS[format.align],
        indentation: first > 0 ? 0 : format.firstIndent,
      };
      const key = JSON.stringify([cursor.pageIndex, place]);
      const { open } = this;
      if (open?.key === key && open.style === style && open.bottom === top) {
        open.text += `\n${part}`;
        open.bottom = cursor.y;
      } else if (part.trim()) {
        this.close();
        const object = this.document.objects.create(TypeId.Text, cursor.pageIndex);
        object.setAll({ ...place, top, ...valuesOf(style) });
        this.open = { object, key, style, text: part, bottom: cursor.y };
      }
    }
  }

  private addInPieces(paragraph: FlowParagraph, layout: TextLayout, cursor: Cursor): void {
    const { format, runs } = paragraph;
    const text = textOfParagraph(paragraph);
    let [run, runStart] = [0, 0];
    for (const line of layout.lines) {
      const height = format.lineHeight || line.height * format.lineSpacing;
      if (!fits(cursor, height)) cursor.turnPage();
      const baseline = cursor.y + (line.baseline - line.top) + Math.min(0, height - line.height);
      for (; run < runs.length && runStart < line.end; run++) {
        const runEnd = runStart + runs[run].text.length;
        const from = Math.max(runStart, line.start);
        for (const { 0: piece, index } of text.slice(from, Math.min(runEnd, line.end)).matchAll(/\S(?:[^\t\n]*\S)?/g)) {
          const box = this.extentOf(layout, line, from + index, from + index + piece.length);
          this.addPiece({ text: piece, style: runs[run].style }, box, baseline, cursor.pageIndex);
        }
        if (runEnd > line.end) break;
        runStart = runEnd;
      }
      cursor.y += height;
    }
  }

  private extentOf(layout: TextLayout, line: TextLine, start: number, end: number): Rect {
    const [first = Rect.of(line.x, 0, line.x, 0), ...rest] = layout.boxesOf(start, end);
    return rest.reduce(Rect.union, first);
  }

  private addPiece({ text, style }: Run, { x0: left, x1: right }: Rect, baseline: number, pageIndex: number): void {
    const { objects } = this.document;
    const [own] = this.typesetter.layout(text, { font: style.font }).lines;
    const top = baseline - style.rise - (own.baseline - own.top);
    const spaces = text.split(' ').length - 1;
    const wordSpacing = spaces > 0 ? Math.round(((right - left - own.width) / spaces) * 100) / 100 : 0;
    objects
      .create(TypeId.Text, pageIndex)
      .setAll({ left, top, right, bottom: top + own.height, text, singleline: true, wordSpacing, ...valuesOf(style) });
    if (!style.isStruck) return;
    const y = baseline - style.rise - STRIKE_HEIGHT * style.font.size;
    objects.create(TypeId.Line, pageIndex).setAll({ left, top: y, right, bottom: y, strokeColor: style.color });
  }
}
