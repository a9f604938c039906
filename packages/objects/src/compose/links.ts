// Links and the destinations that they lead to (ISO 32000-2, 12.3.2 and 12.5.6.5).

import { Dict, type DictChanges, type PdfArray, PdfString } from '@platen/pdf-parser';
import { type Point, Rect } from '@platen/raster';
import type { EditableDocument } from '../document/editable-document';
import { findReference } from '../document/references';
import type { ModelObject } from '../model/model-object';
import { PageObject } from '../model/page-object';
import { EditablePage } from '../pages/editable-page';
import { toPageOf } from '../pages/page-space';
import type { PageCanvas } from './page-canvas';

/** The place of a page or of an object on one: its top left corner, at the reader's own zoom. */
export function destinationFor(target: ModelObject | undefined): PdfArray | undefined {
  const page = target instanceof PageObject ? target.page : target;
  if (!(page instanceof EditablePage)) return undefined;
  const { x0, y0 } = target instanceof PageObject ? target.bounds : Rect.of(0, 0, 0, 0);
  return destinationAt(page, { x: x0, y: y0 });
}

/** A point of the displayed page, at the reader's own zoom. */
export function destinationAt({ ref, pdf }: EditablePage, point: Point): PdfArray | undefined {
  const { x, y } = toPageOf(pdf).apply(point.x, point.y);
  return ref && [ref, 'XYZ', x, y, null];
}

/** A URI is ASCII (12.6.4.8), so all else is escaped as UTF-8. */
function uriAction(uri: string): Dict {
  const escaped = Array.from(new TextEncoder().encode(uri), (byte) =>
    byte > 0x20 && byte < 0x7f ? String.fromCharCode(byte) : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`,
  );
  return Dict.of({ S: 'URI', URI: PdfString.fromLatin1(escaped.join('')) });
}

/** The entry that says where a hyperlink leads: /A or /Dest. */
export function targetEntries(document: EditableDocument, hyperlink: string): DictChanges | undefined {
  if (!hyperlink.startsWith('#')) return { A: uriAction(hyperlink) };
  const Dest = destinationFor(findReference(document, hyperlink.slice(1)));
  if (!Dest) document.warn('link-target', `The hyperlink "${hyperlink}" leads to no page or object, and is left out`);
  return Dest && { Dest };
}

/** Makes `box` a link, to a URL or to # and a reference. */
export function addLink(canvas: PageCanvas, box: Rect, hyperlink: string): void {
  const target = targetEntries(canvas.document, hyperlink);
  if (target) canvas.annotate({ Subtype: 'Link', Rect: canvas.pageBox(box), Border: [0, 0, 0], F: 4, ...target });
}
