import { collectPng } from '@platen/codecs/png';
import type { Page } from '@platen/pdf-parser';
import type { ContentContext } from '../context';
import { renderPage } from '../draw/render-page';
import { extractText } from '../text/page-text';
import { writePagePng } from './page-png';
import type { PageOptions, Product, Products } from './protocol';

const MAKERS: { [Name in Product]: (context: ContentContext, page: Page, options: PageOptions) => Products[Name] } = {
  pixels: renderPage,
  png: (context, page, options) => collectPng((emit) => writePagePng(context, page, emit, options)),
  text: (context, page, options) => extractText(context, page, options).text,
  layout: (context, page, options) => extractText(context, page, options).layout(),
  structure(context, page, options) {
    const { text, blocks } = extractText(context, page, options);
    return { width: page.width, height: page.height, text, blocks };
  },
};

/** Does on this thread what a worker does for one page. */
export function makeProduct<Name extends Product>(
  context: ContentContext,
  index: number,
  product: Name,
  options: PageOptions = {},
): Products[Name] {
  return MAKERS[product](context, context.document.pages.get(index), options);
}
