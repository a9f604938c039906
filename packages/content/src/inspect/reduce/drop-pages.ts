import { Dict, type DirectValue, type Page } from '@platen/pdf-parser';
import { INHERITED_KEYS } from '@platen/pdf-parser/inspect';
import type { Search } from './search';

/** Drops pages, but never all. Those that stay hang from the root, and the others go even if a link points to them. */
export async function dropPages(search: Search): Promise<void> {
  const { draft } = search;
  const { catalog } = draft;
  const pages = [...draft.pages].map((page) => ({ page, ref: page.ref ?? draft.reserve() }));
  const oldRoot = catalog.dict('Pages');
  const root = (oldRoot?.has('Kids') ? oldRoot.ref : undefined) ?? draft.reserve();
  const rootEntries = root === oldRoot?.ref ? oldRoot : Dict.of({ Type: 'Pages' });
  const moved = (page: Page) =>
    page.dict.with({ Parent: root, ...Object.fromEntries(INHERITED_KEYS.map((key) => [key, page.inherited(key)])) });
  const without = (dropped: ReadonlySet<(typeof pages)[number]>) => {
    const kept = pages.filter((item) => !dropped.has(item));
    if (kept.length === 0 || !catalog.ref) return undefined;
    const edits = new Map<number, DirectValue>([...dropped].map(({ ref }) => [ref.num, null]));
    edits.set(root.num, rootEntries.with({ Kids: kept.map(({ ref }) => ref), Count: kept.length }));
    if (rootEntries !== oldRoot) edits.set(catalog.ref.num, catalog.with({ Pages: root }));
    for (const { page, ref } of kept) {
      const isInPlace = page.ref && page.dict.reference('Parent')?.num === root.num;
      if (!isInPlace) edits.set(ref.num, moved(page));
    }
    return edits;
  };
  const flattened = pages.length === 1 ? without(new Set()) : undefined;
  if (flattened) await search.attempt(flattened);
  else await search.shrink(pages, without);
}
