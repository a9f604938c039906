import type { EditableDocument } from '@platen/objects';
import { chosen } from '../choices';
import { Export, type ExportOptions } from '../export';
import { baseName, fileOfPage } from '../file-names';
import { readPages } from '../page/exported-page';
import { FLOWING_CSS, flowingPage } from './flowing';
import { CLOSING, hrefOf, opening, pageId } from './markup';
import { POSITIONED_CSS, positionedPage } from './positioned';

export interface HtmlOptions extends ExportOptions {
  /**
   * - `positioned`, the default: one file that looks like the pages
   * - `flowing`: one file of headings, paragraphs, tables and pictures
   * - `pages`: a positioned file for each page, named `name1.html`, `name2.html`…, with links to its neighbours
   */
  readonly layout?: 'positioned' | 'flowing' | 'pages';
}

function openingOf({ properties, changes }: EditableDocument, name: string, css: string): string {
  return opening((properties.get('title') as string) || baseName(name), changes.catalog.text('Lang'), css);
}

function writeEachPage(job: Export, name: string): void {
  const head = openingOf(job.document, name, POSITIONED_CSS);
  const addressOf = (index: number) => baseName(fileOfPage(name, index)).replace(/[%#?:\s]/g, encodeURIComponent);
  const link = (index: number | undefined, relation: string) =>
    index === undefined
      ? ''
      : `<a rel="${relation}" ${hrefOf(index, addressOf)}>${relation === 'prev' ? '←' : '→'}</a> `;
  readPages(job, (page, position) => {
    const neighbours = link(job.pages[position - 1], 'prev') + link(job.pages[position + 1], 'next');
    const html = `${head}${positionedPage(page, addressOf)}<nav>${neighbours}</nav>\n${CLOSING}`;
    job.writeText(fileOfPage(name, page.index), (write) => write(html));
  });
}

/**
 * Writes the pages as HTML, with their pictures inside it. Returns the names of the files.
 * @example exportHtml(document, 'report.html', { layout: 'flowing' })
 */
export function exportHtml(document: EditableDocument, name: string, options: HtmlOptions = {}): string[] {
  const layout = chosen('layout', options.layout, ['positioned', 'flowing', 'pages']);
  const job = new Export(document, options);
  if (layout === 'pages') {
    writeEachPage(job, name);
    return job.files;
  }
  const [css, htmlOf] = layout === 'flowing' ? [FLOWING_CSS, flowingPage] : [POSITIONED_CSS, positionedPage];
  job.writeText(name, (write) => {
    write(openingOf(document, name, css));
    readPages(job, (page) => write(htmlOf(page, (index) => `#${pageId(index)}`)));
    write(CLOSING);
  });
  return job.files;
}
