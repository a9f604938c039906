import { type Bookmark, EditablePage, editing, type ModelObject, nearestName, PageObject } from '@platen/objects';
import { Rect } from '@platen/raster';
import { numberArgument } from '../arguments';
import { toTwips } from '../attributes/values';
import type { Control } from '../control';
import { invalidArgument } from '../errors';
import type { Coordinates } from './render';

const inTwips = ({ x0, y0, x1, y1 }: Rect): Coordinates => ({
  left: toTwips(x0),
  top: toTwips(y0),
  right: toTwips(x1),
  bottom: toTwips(y1),
});

/** The page that an object is or is on, and its box there. The document counts as its current page. */
function placeOf(control: Control, object: ModelObject): { page: EditablePage; box: Rect } {
  control.requireOwn(object);
  if (object instanceof PageObject && object.page) return { page: object.page, box: object.bounds };
  if (!object.exists) throw invalidArgument(`${object.name} has been deleted`);
  const page = object instanceof EditablePage ? object : control.document.page(control.pageIndex);
  return { page, box: Rect.of(0, 0, page.pdf.width, page.pdf.height) };
}

/** An object's edges as they were set, which may be inside out. */
export function coordinatesOf(control: Control, object: ModelObject): Coordinates {
  if (!(object instanceof PageObject)) return inTwips(placeOf(control, object).box);
  const { left, top, right, bottom } = object.edges;
  return inTwips(Rect.of(left, top, right, bottom));
}

function reveal(control: Control, pageIndex: number, box: Rect): void {
  control.goToPage(pageIndex);
  control.announce({ kind: 'reveal', page: pageIndex + 1, area: inTwips(box) });
}

/** Makes an object's page current, and brings the object into sight. */
export function scrollIntoView(control: Control, object: ModelObject): void {
  const { page, box } = placeOf(control, object);
  reveal(control, page.index, box);
}

export function redrawObject(control: Control, object: ModelObject): void {
  const { page, box } = placeOf(control, object);
  control.announce({ kind: 'content', pages: [page.index + 1], area: inTwips(box) }, true);
}

export function redrawRect(control: Control, area: Coordinates): void {
  for (const [name, edge] of Object.entries(area)) numberArgument(name, edge);
  control.announce({ kind: 'content', pages: [control.pageIndex + 1], area }, true);
}

export function scrollWindow(control: Control, dx: number, dy: number): void {
  control.announce({ kind: 'scroll', dx: numberArgument('dx', dx), dy: numberArgument('dy', dy) });
}

/** Goes where a bookmark leads, and selects its object. One that holds another action leaves the view as it is. */
export function reachBookmark(control: Control, { place }: Bookmark): void {
  if (!place) return;
  if (place.object) control.selection.replace([place.object]);
  reveal(control, place.pageIndex, place.object?.bounds ?? Rect.of(place.x, place.y, place.x, place.y));
}

/** @throws PDFCreactiveXError `E_INVALIDARG`, naming the nearest title */
export function bookmarkTitled(control: Control, title: string): Bookmark {
  const outline = control.document.service(editing().Outline);
  const bookmark = outline.find(title);
  if (bookmark) return bookmark;
  const nearest = nearestName(
    title,
    outline.all().map(({ shownTitle }) => shownTitle),
  );
  throw invalidArgument(
    `There is no bookmark "${title}"; ${nearest === undefined ? 'the document has none' : `the nearest is "${nearest}"`}`,
  );
}
