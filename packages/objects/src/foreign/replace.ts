// Replacing text, in design objects and in what other programs wrote.

import { extractText, type PageText, type SearchOptions, storedAppearance } from '@platen/content';
import type { CharacterMatch } from '@platen/content/structure';
import { Rect } from '@platen/raster';
import { ForeignAnnotation } from '../annotations/foreign/foreign-annotation';
import { fieldOf } from '../annotations/foreign/text-style';
import { readPageText } from '../document/drawing';
import type { EditableDocument } from '../document/editable-document';
import { rewordChoices } from '../forms/foreign/filling';
import { DesignObject } from '../model/design-object';
import type { PageObject } from '../model/page-object';
import { TypeId } from '../model/type-id';
import { ModelError } from '../model-error';
import type { EditablePage } from '../pages/editable-page';
import { isDataObject, isFormula } from '../report/shown-text';
import { replaceInAppearance } from './appearances';
import { ForeignContent } from './provider';
import { othersOn, otherTextsOn, patternOf, textsIn } from './search';
import { type Chooser, replaceOnPage } from './text/replace-on-page';

/** A box on a displayed page. */
export interface TextPlace {
  readonly pageIndex: number;
  readonly box: Rect;
}

/** What is replaced. */
export interface ReplaceOptions extends SearchOptions {
  /** Only the match that overlaps this most, such as one of the boxes that searching the page's text gives. */
  readonly at?: TextPlace;
}

/** Replaces `query` in an object's Text, and returns how often. With `ordinal`, from 0, only that match. */
function replaceInObject(
  object: PageObject,
  query: string,
  replacement: string,
  options: SearchOptions,
  ordinal?: number,
): number {
  if (object.isLocked || (object instanceof DesignObject && isDataObject(object) && isFormula(object))) return 0;
  let [seen, count] = [0, 0];
  const text = String(object.get('text')).replace(patternOf(query, options), (match) => {
    if (ordinal !== undefined && seen++ !== ordinal) return match;
    count++;
    return replacement;
  });
  if (count > 0) object.set('text', text);
  return count;
}

/** Replaces `query` in the labels of a choice field or the caption of a button, and returns how often. */
function replaceInLabels(
  widget: ForeignAnnotation,
  query: string,
  replacement: string,
  options: SearchOptions,
): number {
  if (widget.isLocked) return 0;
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

function replaceAll(document: EditableDocument, query: string, replacement: string, options: SearchOptions): number {
  let count = 0;
  for (const page of document.pages) {
    const content = document.service(ForeignContent).contentOf(page);
    if (content) count += replaceOnPage(content, query, replacement, options);
  }
  const annotations = document.pages.flatMap(othersOn).filter((object) => object instanceof ForeignAnnotation);
  const looks = new Map(annotations.map((annotation) => [annotation, storedAppearance(annotation.dict)]));
  // A field with widgets on several pages is changed once.
  const others = new Map(document.pages.flatMap(otherTextsOn).map((object) => [object, object.read('text')]));
  for (const [object, text] of others) {
    if (object.read('text') === text) count += replaceInObject(object, query, replacement, options);
  }
  for (const annotation of annotations) count += replaceInLabels(annotation, query, replacement, options);
  // An appearance that has been built again has the new text already.
  for (const [annotation, look] of looks) {
    if (storedAppearance(annotation.dict) === look)
      count += replaceInAppearance(annotation, query, replacement, options);
  }
  return count;
}

function overlapOf(a: Rect, b: Rect): number {
  const common = Rect.intersect(a, b);
  return Rect.isEmpty(common) ? 0 : Rect.width(common) * Rect.height(common);
}

/** The index of the match whose boxes overlap `box` most; -1 if none does. */
function nearestMatch(matches: readonly (readonly Rect[])[], box: Rect): number {
  const overlaps = matches.map((boxes) => boxes.reduce((sum, own) => sum + overlapOf(own, box), 0));
  const most = overlaps.reduce((a, b) => Math.max(a, b), 0);
  return most > 0 ? overlaps.indexOf(most) : -1;
}

/** Where an object's text may show, which for a design object is also past its box. */
function reachOf(object: PageObject): Rect {
  const ink = object instanceof DesignObject && object.type.inkBounds?.(object);
  return ink ? object.frame.applyToRect(ink) : object.bounds;
}

/** A match in an object is known by how many others show in that object before it. */
function replaceInObjectAt(
  page: EditablePage,
  box: Rect,
  query: string,
  replacement: string,
  options: SearchOptions,
): number {
  const { document, index } = page;
  const boxesIn = (text: PageText) => text.search(query, options).map(({ boxes }) => boxes);
  const cornerOf = ([{ x0, y0 }]: readonly Rect[]) => `${x0} ${y0}`;
  const inContent = new Set(boxesIn(extractText(document.context, page.base)).map(cornerOf));
  const all = boxesIn(readPageText(document, index, { annotations: true }));
  const shown = all.filter((boxes) => !inContent.has(cornerOf(boxes)));
  const continued = document.spans.on(index).flatMap(({ object }) => textsIn(object));
  const texts = new Set([...continued, ...otherTextsOn(page)]);
  const candidates = [...new Set([...texts, ...page.annotations])].filter((object) => object.page === page);
  for (const object of candidates.reverse()) {
    const reach = reachOf(object);
    const ordinal = nearestMatch(
      shown.filter(([first]) => overlapOf(first, reach) > 0),
      box,
    );
    if (ordinal < 0) continue;
    let count = texts.has(object) ? replaceInObject(object, query, replacement, options, ordinal) : 0;
    if (object instanceof ForeignAnnotation) {
      count ||= replaceInLabels(object, query, replacement, options);
      count ||= replaceInAppearance(object, query, replacement, options, (matches) => matches[ordinal]);
    }
    if (count > 0) return count;
  }
  return 0;
}

function replaceAt(page: EditablePage, box: Rect, query: string, replacement: string, options: SearchOptions): number {
  const content = page.document.service(ForeignContent).contentOf(page);
  const boxesOf = ({ lines }: CharacterMatch) => [...lines.values()].flat().map((character) => character.box);
  const choose: Chooser = (matches) => matches[nearestMatch(matches.map(boxesOf), box)];
  const count = content ? replaceOnPage(content, query, replacement, options, choose) : 0;
  return count || replaceInObjectAt(page, box, query, replacement, options);
}

/**
 * Replaces a text on every page, as one step, and returns how often. Case is ignored unless `matchCase` is set. Formulas,
 * locked objects and signatures stay as they are.
 * @example replaceText(document, '2025', '2026')
 * @throws ModelError `argument` if `query` is empty, or `denied`
 */
export function replaceText(
  document: EditableDocument,
  query: string,
  replacement: string,
  { at, ...options }: ReplaceOptions = {},
): number {
  if (query === '') throw new ModelError('argument', 'The text to find is empty');
  return document.edit('modify', () =>
    at
      ? replaceAt(document.page(at.pageIndex), at.box, query, replacement, options)
      : replaceAll(document, query, replacement, options),
  );
}
