// A page as headings, paragraphs, tables and pictures, in reading order.
import type { TextLine } from '@platen/content';
import type { Paragraph, Table, TableCell } from '@platen/content/structure';
import { Rect } from '@platen/raster';
import type { ExportedPage } from '../page/exported-page';
import { legible, type Span, type SpanReader, type Style } from '../page/spans';
import { cssColor, cssFamily, escaped, hrefOf, imageOf, type PageAddress, pageId, points } from './markup';

export const FLOWING_CSS = `body{max-width:50em;margin:2em auto;padding:0 1em;line-height:1.35}
h1,h2,h3{font-weight:normal}
p{margin:.5em 0}
img{display:block;max-width:100%;margin:1em 0}
table{border-collapse:collapse;margin:1em 0}
td{padding:1pt 4pt;vertical-align:top}
.ruled td{border:1px solid #888}`;

const SCRIPT_TAGS = { super: 'sup', sub: 'sub' };

const within = (tag: string | false | undefined, html: string) => (tag ? `<${tag}>${html}</${tag}>` : html);

/** The declarations by which `style` differs from what it stands in. */
function declarationsOf(style: Style, outer?: Style): string[] {
  const color = legible(style.color);
  return [
    style.family.name === outer?.family.name ? '' : `font-family:${cssFamily(style.family)}`,
    style.size === outer?.size || (outer && style.script) ? '' : `font-size:${points(style.size)}`,
    color === legible(outer?.color ?? 0) ? '' : `color:${cssColor(color)}`,
  ].filter(Boolean);
}

const styleAttribute = (declarations: readonly string[]) =>
  declarations.length > 0 ? ` style="${declarations.join(';')}"` : '';

const commonestStyle = (spans: readonly Span[]): Style | undefined =>
  spans.length > 0 ? spans.reduce((a, b) => (b.text.length > a.text.length ? b : a)).style : undefined;

class FlowWriter {
  constructor(
    private readonly spans: SpanReader,
    private readonly addressOf: PageAddress,
  ) {}

  paragraph({ headingLevel, lines, align }: Paragraph): string {
    return `${this.block(headingLevel > 0 ? `h${headingLevel}` : 'p', '', lines, align)}\n`;
  }

  table({ cells, rowEdges, isRuled }: Table): string {
    const base = commonestStyle(this.spans.ofLines(cells.findLast((cell) => cell.text)?.lines ?? []));
    const rows = rowEdges.slice(1).map(() => '');
    for (const cell of cells) rows[cell.row] += this.cell(cell, base);
    const attributes = (isRuled ? ' class="ruled"' : '') + styleAttribute(base ? declarationsOf(base) : []);
    return `<table${attributes}>\n${rows.map((row) => `<tr>${row}</tr>\n`).join('')}</table>\n`;
  }

  private cell({ rowSpan, columnSpan, lines, align }: TableCell, outer: Style | undefined): string {
    const spanning = (rowSpan > 1 ? ` rowspan="${rowSpan}"` : '') + (columnSpan > 1 ? ` colspan="${columnSpan}"` : '');
    return `${this.block('td', spanning, lines, align, outer)} `;
  }

  private block(tag: string, attributes: string, lines: readonly TextLine[], align: string, outer?: Style): string {
    const spans = this.spans.ofLines(lines);
    const base = commonestStyle(spans);
    if (!base) return `<${tag}${attributes}></${tag}>`;
    const style = styleAttribute([
      ...declarationsOf(base, outer),
      ...(align === 'left' ? [] : [`text-align:${align}`]),
    ]);
    const direction = /[\u0590-\u08ff]/.test(lines[0].text) ? ' dir="auto"' : '';
    return `<${tag}${attributes}${direction}${style}>${spans.map((span) => this.span(span, base)).join('')}</${tag}>`;
  }

  private span({ before, text, style }: Span, outer: Style): string {
    const own = styleAttribute(declarationsOf(style, outer));
    let html = within(style.bold && 'b', within(style.italic && 'i', escaped(text)));
    html = within(style.script && SCRIPT_TAGS[style.script], own ? `<span${own}>${html}</span>` : html);
    if (style.link !== undefined) html = `<a ${hrefOf(style.link, this.addressOf)}>${html}</a>`;
    return (before === '\t' ? ' &emsp;' : before) + html;
  }
}

export function flowingPage(page: ExportedPage, addressOf: PageAddress): string {
  const writer = new FlowWriter(page.spans, addressOf);
  const parts = page.flow().map((item) => {
    if (item.kind === 'picture') return imageOf(item, `width:${points(Rect.width(item.box))}`);
    return item.kind === 'table' ? writer.table(item) : writer.paragraph(item);
  });
  return `<section id="${pageId(page.index)}">\n${parts.join('')}</section>\n`;
}
