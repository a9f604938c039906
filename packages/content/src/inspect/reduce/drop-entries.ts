import { asDict, Dict, type DirectValue, isArray, type PdfValue, Ref, Stream } from '@platen/pdf-parser';
import { childrenOf } from '@platen/pdf-parser/inspect';
import { STORAGE_KEYS } from '../streams';
import type { Search } from './search';

/** An entry or an item, by the object that it is in and the keys that lead to it there. */
interface Slot {
  readonly num: number;
  readonly keys: readonly string[];
}

/** What other readers insist on, and is too small to be worth a try. */
const REQUIRED = new Set([
  ...STORAGE_KEYS,
  ...'Type Subtype Root Pages Count MediaBox Resources BBox Rect Width Height BitsPerComponent BaseFont'.split(' '),
  ...'DescendantFonts CIDSystemInfo FontName Flags FontMatrix FontBBox CharProcs FunctionType Domain'.split(' '),
  ...'ShadingType PatternType PaintType TilingType XStep YStep'.split(' '),
]);
/** Arrays that are lists of like things. In any other an item's place is its meaning. */
const LISTS = new Set('Annots Contents Fields Kids K OCGs AF OutputIntents Threads CO'.split(' '));
const PAGE_TREE_KEYS = new Set(['Kids', 'Parent']);

function isOptional(holder: PdfValue, key: string, holderKey: string | undefined): boolean {
  if (isArray(holder)) return LISTS.has(holderKey ?? '');
  const isPageNode = /^Pages?$/.test(asDict(holder)?.name('Type') ?? '');
  return !REQUIRED.has(key) && !(isPageNode && PAGE_TREE_KEYS.has(key));
}

function withoutSlots(value: PdfValue, paths: readonly (readonly string[])[]): PdfValue {
  const below = new Map<string, (readonly string[])[]>();
  for (const [key, ...rest] of paths)
    below
      .set(key, below.get(key) ?? [])
      .get(key)
      ?.push(rest);
  const children = childrenOf(value).flatMap(([key, child]): [string, PdfValue][] => {
    const rests = below.get(key);
    if (!rests) return [[key, child]];
    return rests.some((rest) => rest.length === 0) ? [] : [[key, withoutSlots(child, rests)]];
  });
  if (isArray(value)) return children.map(([, child]) => child);
  return value instanceof Stream ? value.withDict(Dict.fromEntries(children)) : Dict.fromEntries(children);
}

/** The optional slots that are `depth` steps below the trailer, which comes first in `objects`; undefined past the last. */
function slotsAt(objects: ReadonlyMap<number, DirectValue>, depth: number): Slot[] | undefined {
  const [[num, value]] = objects;
  const seen = new Set([num]);
  let level = [
    { num, keys: [] as string[], value: value as PdfValue, key: undefined as string | undefined, isSlot: false },
  ];
  let slots: Slot[] = [];
  for (let step = 0; step <= depth; step++) {
    if (level.length === 0) return undefined;
    const next: typeof level = [];
    slots = [];
    for (const holder of level) {
      const isPageList = holder.key === 'Kids' && !holder.isSlot;
      for (const [key, child] of childrenOf(holder.value)) {
        const slot = { num: holder.num, keys: [...holder.keys, key] };
        const isSlot = !isPageList && isOptional(holder.value, key, holder.key);
        if (isSlot) slots.push(slot);
        if (key === 'DecodeParms' || key === 'CIDSystemInfo') continue;
        if (!(child instanceof Ref)) next.push({ ...slot, value: child, key, isSlot });
        else if (!seen.has(child.num))
          next.push({ num: child.num, keys: [], value: objects.get(child.num) ?? null, key, isSlot });
        if (child instanceof Ref) seen.add(child.num);
      }
    }
    level = next;
  }
  return slots;
}

/**
 * Drops entries and list items, and with them the objects that they led to. It goes level by level from the trailer, so
 * that a whole branch is tried before anything in it.
 */
export async function dropEntries(search: Search): Promise<void> {
  for (let depth = 0; !search.isSpent; depth++) {
    const objects = new Map(search.draft.objects());
    const slots = slotsAt(objects, depth);
    if (!slots) return;
    await search.shrink(slots, (dropped) => {
      const paths = new Map<number, (readonly string[])[]>();
      for (const { num, keys } of dropped)
        paths
          .set(num, paths.get(num) ?? [])
          .get(num)
          ?.push(keys);
      return new Map(
        [...paths].map(([num, list]) => [num, withoutSlots(objects.get(num) ?? null, list) as DirectValue]),
      );
    });
  }
}
