import type { PdfDocument } from '../pdf-document';
import { asDict } from '../values/dict';
import type { PdfValue } from '../values/value';
import { linksIn } from './graph';
import { listXref, type ObjectPlace } from './xref-listing';

/** What objects are for, by the keys that lead to them. An object under no such key is like the one that holds it. */
const KEYS = {
  fonts: ['Font', 'FontDescriptor'],
  images: ['Thumb'],
  content: ['Contents', 'XObject', 'Pattern', 'Shading', 'ExtGState'],
  color: ['ColorSpace', 'OutputIntents', 'CS'],
  pages: ['Pages'],
  annotations: ['Annots', 'AcroForm'],
  navigation: ['Outlines', 'Dests', 'PageLabels', 'Threads'],
  tags: ['StructTreeRoot'],
  attachments: ['EmbeddedFiles', 'EF', 'AF'],
  metadata: ['Info', 'Metadata', 'PieceInfo'],
};

/**
 * - `unused`: objects that nothing leads to
 * - `overhead`: the header, xref sections, trailers, and objects that a later revision has replaced
 */
export type SizeCategory = keyof typeof KEYS | 'other' | 'unused' | 'overhead';

/** What `measureFile` gives. */
export interface SizeReport {
  /** The file's length, which the categories add up to. */
  readonly bytes: number;
  /** Largest first. */
  readonly categories: readonly { category: SizeCategory; bytes: number; objects: number }[];
  /** Largest first. A member of an object stream has its share of that stream. */
  readonly objects: readonly { object: number; kind: string; category: SizeCategory; bytes: number }[];
}

const CATEGORIES = new Map(
  Object.entries(KEYS).flatMap(([category, keys]) => keys.map((key) => [key, category as SizeCategory] as const)),
);

function statedCategory(value: PdfValue): SizeCategory | undefined {
  const dict = asDict(value);
  if (dict?.name('Subtype') === 'Image') return 'images';
  if (dict?.name('Type') === 'Page') return 'pages';
  return dict?.has('Rect') && dict.has('Subtype') ? 'annotations' : undefined;
}

function categorize(document: PdfDocument): Map<number, SizeCategory> {
  const categories = new Map<number, SizeCategory>();
  const add = (value: PdfValue, outer: SizeCategory): void => {
    for (const { ref, keys } of linksIn(value)) {
      if (categories.has(ref.num)) continue;
      const named = CATEGORIES.get(keys.findLast((key) => CATEGORIES.has(key)) ?? '');
      categories.set(ref.num, statedCategory(ref) ?? named ?? outer);
    }
  };
  add(document.trailer, 'other');
  for (const [objectNumber, category] of categories) add(document.fetch(objectNumber), category);
  return categories;
}

/** By object stream, the stored bytes for each byte of its members. */
function compressionOf(places: readonly ObjectPlace[]): Map<number, number> {
  const totals = new Map<number, number>();
  for (const { container, size } of places) {
    if (container !== null) totals.set(container, (totals.get(container) ?? 0) + size);
  }
  const containers = places.filter(({ object }) => totals.has(object));
  return new Map(containers.map(({ object, size }) => [object, size / (totals.get(object) || 1)]));
}

const largestFirst = (a: { bytes: number }, b: { bytes: number }) => b.bytes - a.bytes;

/**
 * Where a file's bytes go. It needs no page tree.
 * @example measureFile(document).categories[0] // { category: 'fonts', bytes: 81234, objects: 12 }
 */
export function measureFile(document: PdfDocument): SizeReport {
  const places = listXref(document).objects;
  const used = categorize(document);
  const compression = compressionOf(places);
  const objects = places
    .filter(({ object, kind }) => !compression.has(object) && kind !== 'stream XRef')
    .map(({ object, kind, container, size }) => ({
      object,
      kind,
      category: used.get(object) ?? 'unused',
      bytes: Math.floor(size * (container === null ? 1 : (compression.get(container) ?? 0))),
    }));
  const bytes = document.file.source.length;
  const overhead = { category: 'overhead' as SizeCategory, bytes, objects: 0 };
  const totals = new Map([[overhead.category, overhead]]);
  for (const { category, bytes: size } of objects) {
    const total = totals.get(category) ?? { category, bytes: 0, objects: 0 };
    totals.set(category, total);
    total.bytes += size;
    total.objects++;
    overhead.bytes = Math.max(0, overhead.bytes - size);
  }
  return { bytes, categories: [...totals.values()].sort(largestFirst), objects: objects.sort(largestFirst) };
}
