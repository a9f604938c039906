import type { Page } from '@platen/pdf-parser';
import { Rect } from '@platen/raster';
import type { ContentContext } from '../context';
import type { RunOptions } from '../interpreter/job';
import { readText } from '../text/page-text';
import { findAlignedTables } from './aligned-tables';
import { rowOf } from './lines';
import type { PageStructure } from './page-structure';
import { bodyStyleOf, findParagraphs } from './paragraphs';
import { findRuledTables } from './ruled-tables';
import { RuledTextDevice } from './rules';

/**
 * Reads a page as paragraphs, headings and tables, with its fields and annotations only if `annotations` is true. Each
 * word that `extractText` finds is in exactly one element.
 * @example analyzePage(context, page).elements.filter((element) => element.kind === 'table')
 */
export function analyzePage(context: ContentContext, page: Page, options: RunOptions = {}): PageStructure {
  const device = new RuledTextDevice(Rect.of(0, 0, page.width, page.height));
  const { blocks } = readText(context, page, device, options);
  const rows = blocks.flatMap(({ lines }) => lines).map(rowOf);
  const body = bodyStyleOf(rows);
  const ruled = findRuledTables(rows, device.ruling);
  const aligned = findAlignedTables(ruled.rest);
  const found = [...findParagraphs(aligned.rest, body), ...ruled.tables, ...aligned.tables];
  return { elements: found.sort((a, b) => a.order - b.order).map(({ element }) => element), bodySize: body.size };
}
