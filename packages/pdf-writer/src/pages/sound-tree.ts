// Checking a page tree, and building a new one where it fails (ISO 32000-2, 7.7.3).
import { asDict, Dict, type DictChanges, type Page, type PdfDocument, type PdfValue, Ref } from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import { runsOf } from '../runs';
import { isInnerNode, pagesIn } from './page-path';

/** The kids of a node that this package makes. */
export const NODE_WIDTH = 32;
const UNSOUND = -1;

/** Stricter than a reader needs: editing relies on every /Parent, /Type and /Count, and on no node being empty. */
export function hasSoundTree(document: PdfDocument): boolean {
  const seen = new Set<number>();
  const count = (item: PdfValue, parent: number | undefined, inheritsBox: boolean, depth: number): number => {
    if (!(item instanceof Ref) || seen.has(item.num) || depth > document.diagnostics.limits.nestingDepth)
      return UNSOUND;
    seen.add(item.num);
    const node = item.resolve();
    if (!(node instanceof Dict) || node.ref?.num !== item.num || node.reference('Parent')?.num !== parent)
      return UNSOUND;
    const kids = node.array('Kids');
    const hasBox = inheritsBox || node.array('MediaBox') !== undefined;
    if (node.name('Type') !== (kids ? 'Pages' : 'Page')) return UNSOUND;
    if (!kids) return hasBox && depth > 0 ? 1 : UNSOUND;
    let total = 0;
    for (const kid of kids) {
      const pages = count(kid, item.num, hasBox, depth + 1);
      if (pages <= 0) return UNSOUND;
      total += pages;
    }
    return node.number('Count') === total ? total : UNSOUND;
  };
  return count(document.catalog.raw('Pages'), undefined, false, 0) > 0;
}

/** What a page inherits, as entries of its own, so that it looks the same under any parent. */
export function inheritedEntries(page: Page): DictChanges {
  return {
    Type: 'Page',
    MediaBox: page.dict.box('MediaBox') ? page.dict.raw('MediaBox') : page.mediaBox,
    CropBox: page.inherited('CropBox'),
    Rotate: page.inherited('Rotate'),
    Resources: page.inherited('Resources') ?? Dict.EMPTY,
  };
}

/** Makes `ref` the node `dict` with these kids, and tells each kid. */
export function setNode(changes: ChangeSet, ref: Ref, dict: Dict, kids: readonly Ref[]): Ref {
  changes.set(ref, dict.with({ Type: 'Pages', Kids: kids, Count: kids.reduce((sum, kid) => sum + pagesIn(kid), 0) }));
  for (const kid of kids) if (asDict(kid)?.reference('Parent')?.num !== ref.num) changes.update(kid, { Parent: ref });
  return ref;
}

/** Makes `root` the node `dict` over `kids`, with as many levels between as keep each node narrow. */
export function setSubtree(changes: ChangeSet, root: Ref, dict: Dict, kids: readonly Ref[]): void {
  let level = kids;
  while (level.length > NODE_WIDTH) {
    level = runsOf(level, NODE_WIDTH).map((run) => setNode(changes, changes.reserve(), Dict.EMPTY, run));
  }
  setNode(changes, root, dict, level);
}

/** Puts the pages that can be read under a new balanced tree, from which they inherit nothing. */
export function rebuildTree(changes: ChangeSet): void {
  const taken = new Set<number>();
  const shared = new Map<PdfValue, Ref>();
  const refs = [...changes.pages].map((page) => {
    const entries = { ...inheritedEntries(page), Kids: null };
    const resources = page.inherited('Resources');
    const isCopied = resources instanceof Dict && resources !== page.dict.raw('Resources');
    if (isCopied && !shared.has(resources)) shared.set(resources, changes.add(resources));
    const ref =
      page.ref && !taken.has(page.ref.num) && page.ref.resolve() instanceof Dict ? page.ref : changes.reserve();
    taken.add(ref.num);
    changes.set(ref, page.dict.with(isCopied ? { ...entries, Resources: shared.get(resources) } : entries));
    return ref;
  });
  const oldRoot = changes.catalog.dict('Pages');
  const root = isInnerNode(oldRoot) && oldRoot.ref && !taken.has(oldRoot.ref.num) ? oldRoot.ref : changes.reserve();
  setSubtree(changes, root, Dict.EMPTY, refs);
  if (changes.catalog.reference('Pages')?.num !== root.num) changes.updateCatalog({ Pages: root });
  changes.changeState({ hasSoundTree: true });
}

/** Leaves a sound tree as it is, and rebuilds any other. */
export function ensureSoundTree(changes: ChangeSet): void {
  if (changes.state.hasSoundTree) return;
  if (hasSoundTree(changes)) changes.changeState({ hasSoundTree: true });
  else rebuildTree(changes);
}
