import type { Page } from '../pages/page';
import type { PdfDocument } from '../pdf-document';
import { PdfError } from '../pdf-error';
import { unescapeName } from '../syntax/names';
import { textToName } from '../values/text-encoding';
import { type DirectValue, type PdfValue, Ref, resolve } from '../values/value';
import { escapeName } from './format';
import { childrenOf } from './graph';

/** What a page may take from the nodes above it (ISO 32000-2, 7.7.3.4). */
export const INHERITED_KEYS: readonly string[] = ['Resources', 'MediaBox', 'CropBox', 'Rotate'];

/** What a path leads to. */
export interface FoundObject {
  /** With each `*` filled in. */
  readonly path: string;
  /** Set when the value is an indirect object. */
  readonly ref: Ref | undefined;
  readonly value: DirectValue;
}

interface Place {
  readonly path: string;
  readonly value: PdfValue;
  readonly page?: Page;
}

const MOST_KEYS_NAMED = 12;
/** Each `*` multiplies the places, and a file's references may lead in circles. */
const MOST_PLACES = 1_000_000;

function pagePlaces({ pages }: PdfDocument, step: string): Place[] {
  const placeOf = (page: Page, index: number) => ({ path: `pages/${index + 1}`, value: page.ref ?? page.dict, page });
  if (step === '*') return [...pages].map(placeOf);
  if (!/^\d+$/.test(step)) throw new PdfError('argument', `After "pages" comes a page number or *, not "${step}"`);
  return [placeOf(pages.get(Number(step) - 1), Number(step) - 1)];
}

/** Where a path starts. The steps that say so are taken off `steps`. */
function startOf(document: PdfDocument, steps: string[]): Place[] {
  const numbered = /^(\d+)( \d+ (R|obj))?$/.exec(steps[0] ?? '');
  if (numbered) {
    const num = Number(numbered[1]);
    steps.shift();
    const isNull = document.fetch(num) === null;
    const { kind, detail } = document.file.locate(num);
    if (isNull && kind === 'free') throw new PdfError('argument', `There is no object ${num}`);
    return [{ path: String(num), value: new Ref(num, kind === 'plain' ? detail : 0, document) }];
  }
  if (steps[0] === 'pages') return pagePlaces(document, steps.splice(0, 2)[1] ?? '*');
  if (steps[0] === 'trailer') steps.shift();
  return [{ path: 'trailer', value: document.trailer }];
}

function entriesAt({ value, page }: Place): [string, PdfValue][] {
  const own = childrenOf(resolve(value));
  const inherited = INHERITED_KEYS.filter((key) => page && !page.dict.has(key) && page.inherited(key) !== null);
  return [...own, ...inherited.map((key): [string, PdfValue] => [key, page?.inherited(key) ?? null])];
}

function noSuchStep(place: Place, step: string): PdfError {
  const keys = entriesAt(place).map(([key]) => escapeName(key));
  const named = keys.length > MOST_KEYS_NAMED ? [...keys.slice(0, MOST_KEYS_NAMED), '...'] : keys;
  return new PdfError('argument', `${place.path} has no "${step}"${keys.length ? `; it has ${named.join(', ')}` : ''}`);
}

function follow(places: readonly Place[], step: string): Place[] {
  const wanted = unescapeName(textToName(step));
  const next: Place[] = [];
  for (const place of places) {
    for (const [key, value] of entriesAt(place)) {
      if (step === '*' || key === wanted) next.push({ path: `${place.path}/${escapeName(key)}`, value });
    }
    if (next.length > MOST_PLACES) throw new PdfError('limit', `The path leads to more than ${MOST_PLACES} values`);
  }
  if (next.length === 0 && places.length > 0 && step !== '*') throw noSuchStep(places[0], step);
  return next;
}

/**
 * The values at a path, which starts at `trailer`, at an object's number or at `pages/N`, and goes on by keys and by
 * positions in arrays. Pages and positions count from 1, `*` stands for all, and a page has what it inherits. Only
 * the objects on the way are read, and only `pages` needs a page tree.
 *
 * @example findObjects(document, 'pages/1/Resources/Font/F1/BaseFont')[0].value // 'Helvetica'
 * @throws PdfError `argument`, saying where the path ends
 */
export function findObjects(document: PdfDocument, path = 'trailer'): FoundObject[] {
  const steps = path.split('/').filter((step) => step !== '');
  const start = startOf(document, steps);
  return steps.reduce(follow, start).map((place) => ({
    path: place.path,
    ref: place.value instanceof Ref ? place.value : undefined,
    value: resolve(place.value),
  }));
}
