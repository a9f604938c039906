// Which objects refer to which.
import type { PdfDocument } from '../pdf-document';
import { Dict } from '../values/dict';
import { Stream } from '../values/stream';
import { isArray, type PdfValue, Ref } from '../values/value';
import { escapeName } from './format';

/** A reference, and the keys that lead to it within one object. An array's items count from 1. */
export interface Link {
  readonly ref: Ref;
  readonly keys: readonly string[];
}

/** A place that refers to an object. */
export interface Referrer {
  /** Null for the trailer. */
  readonly object: number | null;
  /** For `findObjects`, such as `3/Resources/Font/F1`. */
  readonly path: string;
}

/** The entries of a dictionary or a stream, or the items of an array, numbered from 1. References are not followed. */
export function childrenOf(value: PdfValue): [key: string, value: PdfValue][] {
  if (isArray(value)) return value.map((item, index) => [String(index + 1), item]);
  if (value instanceof Stream) return value.dict.entries();
  return value instanceof Dict ? value.entries() : [];
}

/** The references in a value, in order. */
export function linksIn(value: PdfValue): Link[] {
  const links: Link[] = [];
  const visit = (item: PdfValue, keys: readonly string[]): void => {
    if (item instanceof Ref) links.push({ ref: item, keys });
    for (const [key, child] of childrenOf(item)) if (typeof child === 'object') visit(child, [...keys, key]);
  };
  visit(value, []);
  return links;
}

/**
 * The objects that can be reached from `start`, nearest first, each with the link by which it was first reached.
 * Those that are missing are left out, as are those behind a link that `follows` refuses.
 */
export function reachableObjects(start: PdfValue, follows: (link: Link) => boolean = () => true): Map<number, Link> {
  const reached = new Map<number, Link>();
  const add = (value: PdfValue): void => {
    for (const link of linksIn(value)) {
      const { ref } = link;
      if (!reached.has(ref.num) && follows(link) && ref.resolve() !== null) reached.set(ref.num, link);
    }
  };
  add(start);
  for (const { ref } of reached.values()) add(ref.resolve());
  return reached;
}

/** The numbers of the objects in use, after parsing each: one that is not in its place makes the file repair itself. */
export function settledNumbers(document: PdfDocument): number[] {
  const { file } = document;
  for (const objectNumber of file.isRepaired ? [] : file.objectNumbers()) {
    document.fetch(objectNumber);
    if (file.isRepaired) break;
  }
  return file.objectNumbers();
}

/**
 * Every place that refers to an object. It parses the whole file, and needs no page tree.
 * @example findReferrers(document, 5) // [{ object: 3, path: '3/Resources/Font/F1' }]
 */
export function findReferrers(document: PdfDocument, objectNumber: number): Referrer[] {
  return [null, ...settledNumbers(document)].flatMap((object) =>
    linksIn(object === null ? document.trailer : document.fetch(object))
      .filter(({ ref }) => ref.num === objectNumber)
      .map(({ keys }) => ({ object, path: [object ?? 'trailer', ...keys.map(escapeName)].join('/') })),
  );
}
