// Links from the addresses in a page's text.

import { extractText, type TextWord } from '@platen/content';
import type { Page } from '@platen/pdf-parser';
import { Rect } from '@platen/raster';
import type { EditableDocument } from '../document/editable-document';
import { toDisplayOf } from '../pages/page-space';
import { type Link, putLinks } from './objects/draw-for-good';

const USUAL_PREFIXES = ['http://', 'https://', 'www.', 'mailto:'];
const TRAILING_MARK = /[.,;:!?'"”’»>\]]$/;

/** `text` without the punctuation of the sentence around it. A bracket stays if the address opened it. */
function withoutTrailingMarks(text: string): string {
  let address = text;
  const hasStrayBracket = () => address.endsWith(')') && address.split(')').length > address.split('(').length;
  while (TRAILING_MARK.test(address) || hasStrayBracket()) address = address.slice(0, -1);
  return address;
}

function linkIn({ text, characters }: TextWord, prefixes: readonly string[]): Link | undefined {
  const lower = text.toLowerCase();
  const found = prefixes
    .map((prefix) => ({ prefix, start: lower.indexOf(prefix.toLowerCase()) }))
    .filter(({ start }) => start >= 0 && !/[\p{L}\p{N}]$/u.test(text.slice(0, start)))
    .sort((a, b) => a.start - b.start)[0];
  if (!found) return undefined;
  const { prefix, start } = found;
  const address = withoutTrailingMarks(text.slice(start));
  if (address.length <= prefix.length) return undefined;
  let box = Rect.EMPTY;
  let at = 0;
  for (const character of characters) {
    if (at >= start && at < start + address.length) box = Rect.union(box, character.box);
    at += character.text.length;
  }
  return { box, hyperlink: /^[a-z][a-z\d+-]*:/i.test(address) ? address : `http://${address}` };
}

function linksFor(document: EditableDocument, page: Page, prefixes: readonly string[]): Link[] {
  const toDisplay = toDisplayOf(page);
  const linked = page.annotations().flatMap((annotation) => {
    const box = annotation.name('Subtype') === 'Link' ? annotation.box('Rect') : undefined;
    return box ? toDisplay.applyToRect(Rect.of(...box)) : [];
  });
  const isFree = ({ box: { x0, y0, x1, y1 } }: Link) => {
    const [x, y] = [(x0 + x1) / 2, (y0 + y1) / 2];
    return !linked.some((box) => Rect.contains(box, Rect.of(x, y, x, y)));
  };
  const words = extractText(document.context, page).blocks.flatMap(({ lines }) => lines.flatMap((line) => line.words));
  return words.flatMap((word) => linkIn(word, prefixes) ?? []).filter(isFree);
}

/**
 * Makes a link of each word that starts with one of `prefixes` and is not linked yet, as one step. Returns how many.
 * @throws ModelError `denied`
 */
export function addAddressLinks(document: EditableDocument, prefixes: readonly string[] = USUAL_PREFIXES): number {
  return document.edit('modify', () => {
    let count = 0;
    for (const { index } of document.pages) {
      const links = document.withShownPage(index, 'save', (page) => linksFor(document, page, prefixes));
      if (links.length > 0) count += putLinks(document.pageToEdit(index), links).length;
    }
    return count;
  });
}
