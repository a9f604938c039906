// A page as a section of paragraphs, tables and pictures, which reflow when edited.
import type { Paragraph, Table, TableCell } from '@platen/content/structure';
import { Rect } from '@platen/raster';
import type { ExportedPage, Picture } from '../page/exported-page';
import { legible, mainCharacterOf, type Span, type SpanReader } from '../page/spans';
import { gridOf } from '../page/table-grid';
import { halfPoints, type StyleTables } from './style-tables';
import { bookmarkOf, escaped, linked, pictureOf, SPACER, sectionOf, twips } from './syntax';

const ALIGNMENTS = { left: '\\ql', center: '\\qc', right: '\\qr', justify: '\\qj' };
const BORDERS = [...'tlbr'].map((side) => `\\clbrdr${side}\\brdrs\\brdrw10`).join('');
/** In points. */
const WIDEST_MARGIN = 72;
const TALLEST_MARGIN = 36;
const EMPTY_CELL_SIZE = 6;
const WIDEST_GAP = 12;

/** The box inside the margins, which holds all of the content. */
function innerBoxOf(page: Rect, items: readonly { readonly box: Rect }[]): Rect {
  const across = Math.min(WIDEST_MARGIN, page.x1 / 8);
  const down = Math.min(TALLEST_MARGIN, page.y1 / 16);
  const least = Rect.of(across, down, page.x1 - across, page.y1 - down);
  return Rect.intersect(
    page,
    items.reduce((all, { box }) => Rect.union(all, box), least),
  );
}

class FlowWriter {
  constructor(
    private readonly spans: SpanReader,
    private readonly tables: StyleTables,
    private readonly inner: Rect,
  ) {}

  paragraph({ box, lines, align, indent, headingLevel }: Paragraph, gap: number): string {
    const spans = this.spans.ofLines(lines);
    const stops = spans
      .filter(({ before }) => before === '\t')
      .map(({ characters }) => twips(characters[0].box.x0 - box.x0))
      .sort((a, b) => a - b);
    const heading = headingLevel > 0 ? `\\s${headingLevel}\\outlinelevel${headingLevel - 1}\\keepn` : '';
    const indents = `\\fi${twips(indent)}\\li${twips(Math.max(0, -indent))}`;
    const tabs = [...new Set(stops)].map((stop) => `\\tx${stop}`).join('');
    return `\\pard\\plain${heading}${ALIGNMENTS[align]}${indents}\\sb${twips(gap)}${tabs} ${this.text(spans)}\\par\n`;
  }

  picture(picture: Picture, gap: number): string {
    const left = Math.max(0, picture.box.x0 - this.inner.x0);
    const scale = Math.min(1, (Rect.height(this.inner) - 2 * WIDEST_GAP) / Rect.height(picture.box));
    return `\\pard\\plain\\li${twips(left)}\\sb${twips(gap)} ${pictureOf(picture, Math.max(scale, 0.1))}\\par\n`;
  }

  table(table: Table): string {
    const edges = table.columnEdges.map((edge) => twips(edge - this.inner.x0));
    const rows = gridOf(table).map((slots, row) => {
      let definitions = '';
      let contents = '';
      slots.forEach((cell, column) => {
        if (cell && cell.column !== column) return;
        const merging = cell && cell.rowSpan > 1 ? (cell.row === row ? '\\clvmgf' : '\\clvmrg') : '';
        definitions += `${merging}${table.isRuled ? BORDERS : ''}\\cellx${edges[column + (cell?.columnSpan ?? 1)]}\n`;
        contents += this.cell(cell?.row === row ? cell : undefined);
      });
      return `\\trowd\\trgaph20\\trleft${edges[0]}\n${definitions}${contents}\\row\n`;
    });
    return `${rows.join('')}${SPACER}\\par\n`;
  }

  private cell(cell: TableCell | undefined): string {
    const spans = this.spans.ofLines(cell?.lines ?? []);
    // The mark that ends a cell has a size too, and would make its row taller than the text does.
    const size = halfPoints(spans.at(-1)?.style.size ?? EMPTY_CELL_SIZE);
    return `\\pard\\plain\\intbl${ALIGNMENTS[cell?.align ?? 'left']}\\fs${size} ${this.text(spans)}\\cell\n`;
  }

  private text(spans: readonly Span[]): string {
    if (spans.length === 0) return '';
    // A word processor makes a superscript smaller by itself.
    const { size: fullSize } = mainCharacterOf(spans.map(({ characters }) => characters[0]));
    const runs = spans.map(({ before, text, style }) => {
      const face = this.tables.controlsFor(style, style.family.name, legible(style.color));
      const size = style.script ? `\\fs${halfPoints(fullSize)}\\${style.script}` : `\\fs${halfPoints(style.size)}`;
      const run = (content: string) => (content ? `{${face}${size} ${escaped(content)}}` : '');
      return style.link === undefined ? run(before + text) : run(before) + linked(style.link, run(text));
    });
    return runs.join('');
  }
}

export function flowingPage(page: ExportedPage, tables: StyleTables, hasPictures: boolean): string {
  const { width, height } = page.pdf;
  const items = hasPictures ? page.flow() : page.elements;
  const inner = innerBoxOf(Rect.of(0, 0, width, height), items);
  const writer = new FlowWriter(page.spans, tables, inner);
  const parts = items.map((item, index) => {
    const gap = index === 0 ? 0 : Math.max(0, Math.min(item.box.y0 - items[index - 1].box.y1, WIDEST_GAP));
    if (item.kind === 'table') return writer.table(item);
    return item.kind === 'picture' ? writer.picture(item, gap) : writer.paragraph(item, gap);
  });
  return `${sectionOf(width, height, inner)}${SPACER} ${bookmarkOf(page.index)}\\par\n${parts.join('')}${SPACER}`;
}
