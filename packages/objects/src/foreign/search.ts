// Finding text, in design objects and in what other programs wrote.
import type { SearchOptions } from '@platen/content';
import { parseFont } from '../attributes/font-spec';
import type { EditableDocument } from '../document/editable-document';
import { DesignObject } from '../model/design-object';
import type { PageObject } from '../model/page-object';
import { TypeId } from '../model/type-id';
import type { EditablePage } from '../pages/editable-page';
import { BOLD } from '../text/faces/font-chain';
import { familyKey } from '../text/faces/font-library';
import { ForeignObject } from './objects/foreign-object';
import { ForeignTable } from './objects/foreign-table';
import { ForeignContent } from './provider';
import { searchPage } from './text/page-search';

/** What a text's font must be like. What is left out may be anything. */
export interface FontFilter {
  readonly name?: string;
  readonly size?: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
}

/** What is looked for, and from where. */
export interface FindOptions extends SearchOptions {
  readonly font?: FontFilter;
  /** The index of the first page that is searched; 0 unless given. */
  readonly fromPage?: number;
  /** On that page, only the objects after this one count. */
  readonly after?: PageObject;
}

/** Sizes that differ by less than this, in points, are the same. */
const SAME_SIZE = 0.51;
/** Their Text chooses a value, and is not what they show. */
const CHOOSERS: readonly number[] = [TypeId.CheckBox, TypeId.Selection];

/** What matches `query` in an attribute. */
export function patternOf(query: string, { matchCase, wholeWords }: SearchOptions): RegExp {
  const escaped = query.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');
  return new RegExp(wholeWords ? `(?<![\\p{L}\\p{N}])${escaped}(?![\\p{L}\\p{N}])` : escaped, matchCase ? 'gu' : 'giu');
}

function hasFont(object: PageObject, { name, size, bold, italic }: FontFilter): boolean {
  const own = object.get(object.has('font') ? 'font' : 'textFont');
  const font = parseFont(String(own), parseFont(object.document.properties.values.defaultFont));
  return (
    (!name || familyKey(name) === familyKey(font.name)) &&
    (!size || Math.abs(size - font.size) < SAME_SIZE) &&
    (!bold || font.weight >= BOLD) &&
    (!italic || font.italic)
  );
}

/** An object, or for a table its cells in the order of reading. */
export function textsIn(object: PageObject): PageObject[] {
  if (object instanceof ForeignTable) return object.cells;
  if (object.has('text')) return [object];
  if (!(object instanceof DesignObject) || object.typeId !== TypeId.Table) return [];
  const cells = Array.from(object.parts, ([, part]) => part).filter((part) => part.has('text') && part.page);
  const places = new Map(cells.map((cell) => [cell, /\[(\d+),(\d+)\]$/.exec(cell.name)?.map(Number) ?? []]));
  const compare = (a: DesignObject, b: DesignObject, part: number) =>
    (places.get(a)?.[part] ?? 0) - (places.get(b)?.[part] ?? 0);
  return cells.sort((a, b) => compare(a, b, 1) || compare(a, b, 2));
}

/** The objects on a page that are not its own content: design objects, fields and annotations. */
export function othersOn(page: EditablePage): PageObject[] {
  return [...new Set([...page.ownObjects, ...page.annotations])];
}

/** Those of `othersOn` that show their Text, with the cells of tables. */
export function otherTextsOn(page: EditablePage): PageObject[] {
  return othersOn(page)
    .flatMap(textsIn)
    .filter(({ typeId }) => !CHOOSERS.includes(typeId));
}

/** The objects on a page that hold a text, or in which it starts. */
function holdersOn(page: EditablePage, query: string, options: SearchOptions): Set<PageObject> {
  const provider = page.document.service(ForeignContent);
  const pattern = patternOf(query, options);
  const holders = new Set(otherTextsOn(page).filter((object) => String(object.read('text')).search(pattern) >= 0));
  const content = provider.contentOf(page);
  if (!content) return holders;
  for (const { matches, reading } of searchPage(content, query, options)) {
    for (const { lines } of matches) {
      const [first] = reading.clustersOf([...lines.values()][0]);
      const id = first && reading.owners.get(first.letters[0]);
      if (id !== undefined) holders.add(provider.objectAt({ content, id }));
    }
  }
  return holders;
}

/**
 * The next object that holds `query`, by page and then in paint order. Where other programs have split the text over
 * several objects, it is the one in which it starts.
 * @example findText(document, 'Total', { font: { bold: true } })?.bounds
 */
export function findText(document: EditableDocument, query: string, options: FindOptions = {}): PageObject | undefined {
  const { fromPage = 0, after, font } = options;
  for (let index = fromPage; query !== '' && index < document.pageCount; index++) {
    const page = document.page(index);
    const holders = holdersOn(page, query, options);
    if (holders.size === 0) continue;
    const all = page.objects.flatMap((object) => (object.has('text') ? object : [object, ...textsIn(object)]));
    const start =
      after && index === fromPage
        ? all.indexOf(after instanceof ForeignObject ? (after.successor ?? after) : after) + 1
        : 0;
    const found = all.slice(start).find((object) => holders.has(object) && (!font || hasFont(object, font)));
    if (found) return found;
  }
  return undefined;
}
