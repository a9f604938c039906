// The catalog and the pages (ISO 32000-2, 7.7).
import {
  asArray,
  asBox,
  asDict,
  asList,
  asStream,
  firstUseOfLists,
  type Page,
  type PdfDocument,
  Ref,
} from '@platen/pdf-parser';
import type { ContentContext } from '../../context';
import { runPage } from '../../interpreter/run-page';
import type { ProbingDevice } from './probing-device';

export function checkCatalog({ catalog, diagnostics }: PdfDocument): void {
  if (catalog.name('Type') !== 'Catalog')
    diagnostics.warn('catalog-type', 'The catalog has the wrong /Type', catalog.ref?.num);
  const nodes = new Set([catalog.dict('Pages')]);
  const firstUse = firstUseOfLists();
  for (const node of nodes) {
    for (const kid of firstUse(node?.array('Kids'))) {
      const dict = asDict(kid);
      if (dict?.has('Kids')) nodes.add(dict);
      if (dict || !(kid instanceof Ref)) continue;
      diagnostics.warn('page-lost', `The page tree lists object ${kid.num}, which is no page`, node?.ref?.num);
    }
  }
}

/** Whether the page has contents, and none of them is there or gives a byte. */
function hasLostContents({ diagnostics }: ContentContext, { dict }: Page): boolean {
  const written = dict.raw('Contents');
  const items = asArray(written) ?? (written instanceof Ref ? [written] : asList(written));
  const isDamaged = (num?: number) =>
    diagnostics.warnings.some((one) => one.object === num && one.code === 'stream-damaged');
  const isLost = (stream: ReturnType<typeof asStream>) =>
    !stream || (isDamaged(stream.ref?.num) && stream.decode().length === 0);
  const streams = items.map(asStream);
  if (streams.length > 0 && streams.every(isLost)) return true;
  if (streams.includes(undefined))
    diagnostics.warn('page-contents', "A part of the page's contents is missing", dict.ref?.num);
  return false;
}

export function checkPage(context: ContentContext, page: Page, device: ProbingDevice): void {
  const box = asBox(page.inherited('MediaBox'));
  if (!box || box[0] === box[2] || box[1] === box[3])
    context.warn('page-box', 'The page has no /MediaBox with an area', page);
  try {
    if (hasLostContents(context, page)) context.warn('page-unreadable', "The page's contents cannot be read", page);
    runPage(context, page, device);
  } catch (error) {
    context.diagnostics.recover(error, 'page-unreadable', page.ref?.num);
  }
}
