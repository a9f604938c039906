// The document outline (ISO 32000-2, 12.3.3), as a tree.
import { Dict, type PdfDocument, type Ref } from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';

/** A bookmark, with those below it. */
export interface OutlineItem {
  /** Without the entries that link items to one another. */
  readonly dict: Dict;
  /** Set when the item is an object of the document already. */
  readonly ref?: Ref;
  readonly isOpen: boolean;
  readonly children: readonly OutlineItem[];
}

const NO_LINKS = { Parent: null, Prev: null, Next: null, First: null, Last: null, Count: null };

function* childrenOf(parent: Dict | undefined, seen: Set<number | Dict>): Generator<Dict> {
  for (let item = parent?.dict('First'); item && !seen.has(item.ref?.num ?? item); item = item.dict('Next')) {
    seen.add(item.ref?.num ?? item);
    yield item;
  }
}

export function readOutline(document: PdfDocument): OutlineItem[] {
  const seen = new Set<number | Dict>();
  const read = (parent: Dict | undefined, depthLeft: number): OutlineItem[] =>
    Array.from(childrenOf(depthLeft > 0 ? parent : undefined, seen), (item) => ({
      dict: item.with(NO_LINKS),
      ref: item.ref,
      isOpen: (item.number('Count') ?? 0) > 0,
      children: read(item, depthLeft - 1),
    }));
  return read(document.catalog.dict('Outlines'), document.diagnostics.limits.nestingDepth);
}

/** Writes `items` under `parent`, after the item `previous`. `Count` is how many of them and theirs are visible. */
function writeItems(changes: ChangeSet, items: readonly OutlineItem[], parent: Ref, previous?: Ref) {
  const refs = items.map(({ ref }) => ref ?? changes.reserve());
  let Count = items.length;
  items.forEach(({ dict, isOpen, children }, i) => {
    const below = writeItems(changes, children, refs[i]);
    if (isOpen) Count += below.Count;
    const links = { ...below, Parent: parent, Prev: refs[i - 1] ?? previous, Next: refs[i + 1] };
    changes.set(refs[i], dict.with({ ...links, Count: (isOpen ? below.Count : -below.Count) || null }));
  });
  return { First: refs.at(0), Last: refs.at(-1), Count };
}

/** Makes `items` the whole outline. */
export function replaceOutline(changes: ChangeSet, items: readonly OutlineItem[]): void {
  const root = items.length > 0 ? changes.reserve() : null;
  if (root) changes.set(root, Dict.of({ Type: 'Outlines', ...writeItems(changes, items, root) }));
  changes.updateCatalog({ Outlines: root });
}

/** Adds `items` at the end of the outline. */
export function appendOutline(changes: ChangeSet, items: readonly OutlineItem[]): void {
  if (items.length === 0) return;
  const root = changes.catalog.dict('Outlines');
  const own = [...childrenOf(root, new Set())];
  const last = own.at(-1)?.ref;
  if (!root?.ref || !last) {
    replaceOutline(changes, [...readOutline(changes), ...items]);
    return;
  }
  const { First, Last, Count } = writeItems(changes, items, root.ref, last);
  changes.update(last, { Next: First });
  const visible = own.reduce((count, item) => count + 1 + Math.max(0, item.number('Count') ?? 0), Count);
  changes.update(root.ref, { Last, Count: visible });
}
