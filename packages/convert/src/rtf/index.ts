import { type EditableDocument, typesetterOf } from '@platen/objects';
import { chosen } from '../choices';
import { Export, type ExportOptions } from '../export';
import { readPages } from '../page/exported-page';
import { flowingPage } from './flowing';
import { framedPage } from './frames';
import { plainPage } from './plain-text';
import { StyleTables } from './style-tables';
import { escaped, twips } from './syntax';

export interface RtfOptions extends ExportOptions {
  /**
   * - `flowing`, the default: paragraphs, tables and pictures
   * - `text`: the same without pictures
   * - `frames`: positioned like the pages
   */
  readonly layout?: 'flowing' | 'text' | 'frames';
}

export interface TextOptions extends ExportOptions {
  /** Parts columns by tabs, not by spaces. */
  readonly useTabs?: boolean;
}

const STYLES = '{\\stylesheet{\\s0 Normal;}{\\s1 heading 1;}{\\s2 heading 2;}{\\s3 heading 3;}}\n';

function openingOf({ document, pages }: Export, tables: StyleTables): string {
  const { width, height } = document.page(pages[0]).pdf;
  const info = ['title', 'author', 'subject'].map(
    (key) => `{\\${key} ${escaped(document.properties.get(key) as string)}}`,
  );
  const paper = `\\paperw${twips(width)}\\paperh${twips(height)}${width > height ? '\\landscape' : ''}`;
  return `{\\rtf1\\ansi\\ansicpg1252\\deff0\\uc1\n${tables}${STYLES}{\\info${info.join('')}}\n${paper}\\viewkind1\n`;
}

/**
 * Writes the pages as RTF, each as a section. Returns the file's name in a list.
 * @example exportRtf(document, 'report.rtf', { layout: 'frames' })
 */
export function exportRtf(document: EditableDocument, name: string, options: RtfOptions = {}): string[] {
  const layout = chosen('layout', options.layout, ['flowing', 'frames', 'text']);
  const job = new Export(document, options);
  job.writeText(name, (write) => {
    const tables = new StyleTables(job);
    write(openingOf(job, tables));
    readPages(job, (page, position) => {
      if (position > 0) write('\\sect\n');
      if (layout === 'frames') write(framedPage(page, tables, typesetterOf(document)));
      else write(flowingPage(page, tables, layout === 'flowing'));
    });
    write('\\par}\n');
  });
  return job.files;
}

/**
 * Writes the pages as plain UTF-8, with a form feed between them. Returns the file's name in a list.
 * @example exportText(document, 'report.txt', { useTabs: true })
 */
export function exportText(document: EditableDocument, name: string, options: TextOptions = {}): string[] {
  const job = new Export(document, options);
  job.writeText(name, (write) =>
    readPages(job, (page, position) => write((position > 0 ? '\f' : '') + plainPage(page, options.useTabs === true))),
  );
  return job.files;
}
