// Finding and replacing text, in design objects and in what other programs wrote.
import { type SearchOptions, storedAppearance } from '@platen/content';
import { ForeignAnnotation } from '../annotations/foreign/foreign-annotation';
import { fieldOf } from '../annotations/foreign/text-style';
import { parseFont } from '../attributes/font-spec';
import type { EditableDocument } from '../document/editable-document';
import { rewordChoices } from '../forms/foreign/filling';
import { DesignObject } from '../model/design-object';
import type { PageObject } from '../model/page-object';
import { TypeId } from '../model/type-id';
import { ModelError } from '../model-error';
import type { EditablePage } from '../pages/editable-page';
import { BOLD } from '../text/faces/font-chain';
import { familyKey } from '../text/faces/font-library';
import { replaceInAppearance } from './appearances';
import { ForeignObject } from './objects/foreign-object';
import { ForeignTable } from './objects/foreign-table';
import { ForeignText } from './objects/foreign-text';
import { ForeignContent } from './provider';
import { searchPage } from './text/page-search';
import { replaceOnPage } from './text/replace-on-page';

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

function patternOf(query: string, { matchCase, wholeWords }: SearchOptions): RegExp {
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
function textsIn(object: PageObject): PageObject[] {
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
function othersOn(page: EditablePage): PageObject[] {
  const providers = page.document.objects.providers.filter((provider) => !(provider instanceof ForeignContent));
  return [...page.ownObjects, ...providers.flatMap((provider) => provider.list(page))];
}

function otherTextsOn(page: EditablePage): PageObject[] {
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

/** Replaces `query` in one object's Text, and returns how often. A formula and a locked object stay as they are. */
export function replaceInObject(
  object: PageObject,
  query: string,
  replacement: string,
  options: SearchOptions = {},
): number {
  const text = String(object.get('text'));
  const isFormula = text.startsWith('=') && object.has('format') && !(object instanceof ForeignText);
  const parts = text.split(patternOf(query, options));
  if (parts.length === 1 || isFormula || object.isLocked) return 0;
  object.set('text', parts.join(replacement));
  return parts.length - 1;
}

/** Replaces `query` in the labels of a choice field or the caption of a button, and returns how often. */
function replaceInLabels(
  widget: ForeignAnnotation,
  query: string,
  replacement: string,
  options: SearchOptions,
): number {
  const pattern = patternOf(query, options);
  const reword = (label: string) => label.split(pattern).join(replacement);
  const countIn = (labels: Iterable<string>) => [...labels].flatMap((label) => label.match(pattern) ?? []).length;
  if (widget.has('caption')) {
    const caption = String(widget.get('caption'));
    if (reword(caption) !== caption) widget.set('caption', reword(caption));
    return countIn([caption]);
  }
  if (widget.typeId !== TypeId.Selection || widget.provider.widgetsOf(widget)[0] !== widget) return 0;
  const { options: choices, values } = fieldOf(widget);
  const typed = values.filter((text) => !choices.some(({ value, label }) => text === value || text === label));
  rewordChoices(widget, reword);
  return countIn([...choices.map(({ label }) => label), ...typed]);
}

/**
 * Replaces a text on every page, as one step, and returns how often. Case is ignored unless `matchCase` is set.
 * @example replaceText(document, '2025', '2026')
 * @throws ModelError `argument` if `query` is empty, or `denied`
 */
export function replaceText(
  document: EditableDocument,
  query: string,
  replacement: string,
  options: SearchOptions = {},
): number {
  if (query === '') throw new ModelError('argument', 'The text to find is empty');
  const provider = document.service(ForeignContent);
  return document.edit('modify', () => {
    let count = 0;
    for (const page of document.pages) {
      const content = provider.contentOf(page);
      if (content) count += replaceOnPage(content, query, replacement, options);
    }
    const annotations = document.pages.flatMap(othersOn).filter((object) => object instanceof ForeignAnnotation);
    const looks = new Map(annotations.map((annotation) => [annotation, storedAppearance(annotation.dict)]));
    // A field with widgets on several pages is changed once.
    const others = new Map(document.pages.flatMap(otherTextsOn).map((object) => [object, object.read('text')]));
    for (const [object, text] of others) {
      if (object.read('text') === text) count += replaceInObject(object, query, replacement, options);
    }
    for (const annotation of annotations) {
      if (!annotation.isLocked) count += replaceInLabels(annotation, query, replacement, options);
    }
    // An appearance that has been built again has the new text already.
    for (const [annotation, look] of looks) {
      if (storedAppearance(annotation.dict) === look)
        count += replaceInAppearance(annotation, query, replacement, options);
    }
    return count;
  });
}
