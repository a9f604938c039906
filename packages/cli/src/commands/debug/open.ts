import { type Page, PdfDocument, PdfFile } from '@platen/pdf-parser';
import type { CommonOptions } from '../../command';
import { demand, openAs, openDocument } from '../../input';

/** Opens a file without looking for its pages, so that one whose page tree is lost can still be looked into. */
export function openObjects(path: string, options: CommonOptions): PdfDocument {
  return openAs((source, openOptions) => new PdfDocument(new PdfFile(source, openOptions)), path, options);
}

/** Opens a file for a copy that is not encrypted, which must give no right that the password withholds. */
export function openForPlainCopy(path: string, options: CommonOptions): PdfDocument {
  const document = openObjects(path, options);
  for (const right of ['copy', 'modify', 'print', 'annotate'] as const) demand(document, right, path);
  return document;
}

export function openPage(path: string, options: CommonOptions & { readonly page: number }): [PdfDocument, Page] {
  const document = openDocument(path, options);
  return [document, document.pages.get(options.page - 1)];
}
