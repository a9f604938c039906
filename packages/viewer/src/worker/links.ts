// Link annotations and where they lead (ISO 32000-2, 12.3.2 and 12.5.6.5).
import {
  asArray,
  asBox,
  asDict,
  asName,
  asNumber,
  asString,
  type Dict,
  findInNameTree,
  type Page,
  type PdfDocument,
  type PdfValue,
  Ref,
} from '@platen/pdf-parser';
import { Matrix, Rect } from '@platen/raster';

/** A point of a displayed page. */
export interface Place {
  readonly pageIndex: number;
  readonly x: number;
  readonly y: number;
}

/** A link to a URI, or to a place in the document. */
export interface Link {
  readonly box: Rect;
  readonly uri?: string;
  readonly place?: Place;
}

/** For each kind of view, where its left and top edges stand in the destination's array. */
const EDGES = new Map([
  ['XYZ', [2, 3]],
  ['FitH', [-1, 2]],
  ['FitBH', [-1, 2]],
  ['FitV', [2, -1]],
  ['FitBV', [2, -1]],
  ['FitR', [2, 5]],
]);

function placeOf(document: PdfDocument, destination: PdfValue): Place | undefined {
  const { catalog, pages } = document;
  const name = asString(destination)?.latin1 ?? asName(destination);
  const found =
    name === undefined
      ? destination
      : (findInNameTree(catalog.dict('Names')?.dict('Dests'), name) ?? catalog.dict('Dests')?.raw(name) ?? null);
  const array = asArray(found) ?? asDict(found)?.array('D') ?? [];
  const pageIndex = array[0] instanceof Ref ? pages.indexOf(array[0]) : (asNumber(array[0]) ?? -1);
  if (!(Number.isInteger(pageIndex) && pageIndex >= 0 && pageIndex < pages.count)) return undefined;
  const display = Matrix.fromArray(pages.get(pageIndex).displayMatrix);
  const corner = display.invert()?.apply(0, 0) ?? { x: 0, y: 0 };
  const [left, top] = (EDGES.get(asName(array[1]) ?? '') ?? []).map((index) => asNumber(array[index]));
  return { pageIndex, ...display.apply(left ?? corner.x, top ?? corner.y) };
}

function namedPlace({ pages }: PdfDocument, page: Page, name: string | undefined): Place | undefined {
  const here = page.ref ? pages.indexOf(page.ref) : 0;
  const targets = new Map(
    Object.entries({ FirstPage: 0, PrevPage: here - 1, NextPage: here + 1, LastPage: pages.count - 1 }),
  );
  const pageIndex = targets.get(name ?? '') ?? -1;
  return pageIndex >= 0 && pageIndex < pages.count ? { pageIndex, x: 0, y: 0 } : undefined;
}

function targetOf(document: PdfDocument, page: Page, link: Dict): Omit<Link, 'box'> {
  const action = link.dict('A');
  const kind = action?.name('S');
  if (kind === 'URI') return { uri: action?.text('URI') };
  if (kind === 'Named') return { place: namedPlace(document, page, action?.name('N')) };
  return { place: placeOf(document, (kind === 'GoTo' ? action : undefined)?.raw('D') ?? link.raw('Dest')) };
}

export function linksOf(document: PdfDocument, page: Page): Link[] {
  const display = Matrix.fromArray(page.displayMatrix);
  return page.annotations().flatMap((annotation) => {
    const box = annotation.name('Subtype') === 'Link' ? asBox(annotation.raw('Rect')) : undefined;
    const target = box && targetOf(document, page, annotation);
    return box && (target?.uri || target?.place) ? [{ box: display.applyToRect(Rect.of(...box)), ...target }] : [];
  });
}
