// A page as it looks: its graphics as one picture behind the text, and a positioned frame for each paragraph or table.
//
// In a frame each baseline is a paragraph of exact height, with a tab stop for each column. Text is set in the stand-in
// for its font and stretched to the width that it has on the page, so that it fits whatever fonts the reader has.
import type { TextLine } from '@platen/content';
import type { Typesetter } from '@platen/objects';
import { Rect } from '@platen/raster';
import { type ExportedPage, linesOf, type Picture } from '../page/exported-page';
import { mainCharacterOf, type Span } from '../page/spans';
import { halfPoints, type StyleTables } from './style-tables';
import { bookmarkOf, escaped, linked, pictureOf, SPACER, sectionOf, twips } from './syntax';

/** Word processors put the baseline this far down a line of exact height. */
const BASELINE_SHARE = 0.8;
const LINE_HEIGHT_IN_EMS = 1.15;
/** Room past the text, so that a line never wraps: a share of the width, and some points more. */
const SLACK_SHARE = 0.08;
const SLACK = 12;
/** What the stand-ins are sure to have. */
const MEASURABLE = /^[ -~\xa0-\u017f‐-”•…€]+$/;

/** Spans on one baseline. */
interface Row {
  readonly baseline: number;
  readonly size: number;
  readonly spans: Span[];
}

const boxOf = (spans: readonly Span[]) =>
  spans.flatMap((span) => span.characters).reduce((all, { box }) => Rect.union(all, box), Rect.EMPTY);

const isUpright = ({ characters: [{ angle }] }: Span) => angle < 1 || angle > 359;

function rowsOf(page: ExportedPage, lines: readonly TextLine[]): Row[] {
  const { spans: reader } = page;
  const pieces = lines.flatMap((line): Row[] => {
    const spans = reader.ofLine(line);
    if (spans.length === 0) return [];
    const { y, size } = mainCharacterOf(spans.map(({ characters }) => characters[0]));
    return [{ baseline: y, size, spans }];
  });
  const rows: Row[] = [];
  for (const piece of pieces.sort((a, b) => a.baseline - b.baseline)) {
    const last = rows.at(-1);
    piece.spans[0].before = '\t';
    if (!last || piece.baseline - last.baseline > 0.5 * last.size) {
      rows.push(piece);
      continue;
    }
    const left = boxOf(piece.spans).x0;
    const next = last.spans.findIndex((span) => span.before === '\t' && boxOf([span]).x0 > left);
    last.spans.splice(next < 0 ? last.spans.length : next, 0, ...piece.spans);
  }
  return rows;
}

function backgroundOf(picture: Picture): string {
  const { x0, y0, x1, y1 } = picture.box;
  const place = `\\shpleft${twips(x0)}\\shptop${twips(y0)}\\shpright${twips(x1)}\\shpbottom${twips(y1)}`;
  const properties = { shapeType: 75, fLine: 0, fBehindDocument: 1, posrelh: 1, posrelv: 1, pib: pictureOf(picture) };
  const list = Object.entries(properties).map(([name, value]) => `{\\sp{\\sn ${name}}{\\sv ${value}}}`);
  return `{\\shp{\\*\\shpinst${place}\\shpbxpage\\shpbypage\\shpwr3\\shpfblwtxt1\\shpz0${list.join('')}}}`;
}

class FrameWriter {
  constructor(
    private readonly tables: StyleTables,
    private readonly typesetter: Typesetter,
    private readonly pageWidth: number,
  ) {}

  frame(rows: readonly Row[]): string {
    if (rows.length === 0) return '';
    const box = boxOf(rows.flatMap((row) => row.spans));
    const left = Math.max(box.x0, 0.05);
    const heights = rows.map(({ baseline, size }, index) =>
      Math.min(
        size * LINE_HEIGHT_IN_EMS,
        (rows[index + 1]?.baseline ?? Infinity) - baseline,
        baseline - (rows[index - 1]?.baseline ?? -Infinity),
      ),
    );
    let bottom = Math.max(rows[0].baseline - BASELINE_SHARE * heights[0], 0.05);
    const width = Math.min(Rect.width(box) * (1 + SLACK_SHARE) + SLACK, Math.max(this.pageWidth - left, SLACK));
    const frame = `\\phpg\\pvpg\\posx${twips(left)}\\posy${twips(bottom)}\\absw${twips(width)}\\dxfrtext0\\wrapthrough`;
    const paragraphs = rows.map((row, index) => {
      const gap = Math.max(0, row.baseline - BASELINE_SHARE * heights[index] - bottom);
      bottom += gap + heights[index];
      const starts = row.spans.filter(({ before }) => before === '\t').map((span) => twips(boxOf([span]).x0 - left));
      const stops = starts.map((start, column) => `\\${column === 0 ? 'li' : 'tx'}${Math.max(0, start)}`).join('');
      const text = row.spans.map((span, at) => this.run(span, at === 0 ? '' : span.before, row)).join('');
      return `\\pard\\plain${frame}\\sb${twips(gap)}\\sl-${twips(heights[index])}\\slmult0${stops} ${text}\\par\n`;
    });
    return paragraphs.join('');
  }

  private run(span: Span, before: string, row: Row): string {
    const { style, text } = span;
    const rise = style.script ? Math.round(2 * (row.baseline - span.characters[0].y)) : 0;
    const controls = [
      this.tables.controlsFor(style, style.family.standIn, style.color),
      `\\fs${halfPoints(style.size)}\\charscalex${this.stretchOf(span)}`,
      rise === 0 ? '' : `\\${rise > 0 ? 'up' : 'dn'}${Math.abs(rise)}`,
      style.isPictured || !isUpright(span) ? '\\v' : '',
    ].join('');
    const gap = before ? `{\\fs${halfPoints(style.size)} ${escaped(before)}}` : '';
    return gap + linked(style.link, `{${controls} ${escaped(text)}}`);
  }

  /** In per cent. */
  private stretchOf(span: Span): number {
    const { family, size, bold, italic } = span.style;
    if (!MEASURABLE.test(span.text)) return 100;
    const font = this.typesetter.font(
      `${family.standIn},${halfPoints(size) / 2},${bold ? 700 : 400},${Number(italic)},0`,
    );
    const natural = this.typesetter.measure(span.text, font);
    return natural > 0
      ? Math.max(33, Math.min(Math.floor((100 * Rect.width(boxOf([span]))) / natural + 0.2), 200))
      : 100;
  }
}

export function framedPage(page: ExportedPage, tables: StyleTables, typesetter: Typesetter): string {
  const { width, height } = page.pdf;
  const writer = new FrameWriter(tables, typesetter, width);
  const background = page.background({ withTurnedText: true });
  const frames = page.elements.map((element) => writer.frame(rowsOf(page, linesOf(element))));
  // Frames belong to the paragraph after them, which must therefore be on the same page.
  const anchor = `${SPACER} ${bookmarkOf(page.index)}${background ? backgroundOf(background) : ''}\\par\n`;
  return `${sectionOf(width, height, Rect.of(0, 0, width, height))}${anchor}${frames.join('')}${SPACER}\\par\n`;
}
