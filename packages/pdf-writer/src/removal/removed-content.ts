// What points at a deleted or cleared page is spread over the whole document. Looking for it at each deletion would
// make deleting many pages quadratic, so a deletion is only noted, and the search runs once, on a fork, when saving.
import { Dict, isWidget, type Page, Ref } from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import type { Removal } from '../changes/edit-state';
import { ResourceUse } from '../copy/resource-use';
import { ensureSoundTree } from '../pages/sound-tree';
import { refOf } from '../pages/tree-edits';
import { removeWidgets } from './fields';
import { dropNavigation } from './navigation';
import { dropUnusedResources, paintedResources } from './resources';
import { dropStructure } from './structure';

const NO_PAGE = -1;

const numbersOf = (annotations: readonly Dict[]) => annotations.flatMap(({ ref }) => ref?.num ?? []);

/** Notes that the content of `pages`, given as they were, is gone. Their fields go at once, since readers list those. */
export function noteRemoval(changes: ChangeSet, pages: readonly Page[]): void {
  let { removals } = changes.state;
  for (const page of pages) {
    const ref = refOf(page);
    const { resources } = page;
    const annotations = numbersOf(page.annotations());
    const isTagged = changes.catalog.has('StructTreeRoot');
    // A program may fill and clear one page without end, so nothing is noted where nothing can be left.
    const mayLeaveTraces = ref.resolve() === null || isTagged || annotations.length > 0 || page.dict.has('B');
    if (mayLeaveTraces || paintedResources(resources).length > 0) {
      removals = { pageNumber: ref.num, resources, annotations, earlier: removals };
    }
  }
  changes.changeState({ removals });
  const widgets = new Set(pages.flatMap((page) => numbersOf(page.annotations().filter(isWidget))));
  if (widgets.size > 0) removeWidgets(changes, ({ ref }) => widgets.has(ref?.num ?? 0));
}

/**
 * Says that the content of `page` may have stopped painting these images and forms, and returns the resources that it
 * still uses. A rewritten file keeps each of them only if something still paints it.
 */
export function releaseXObjects(changes: ChangeSet, page: Page, xObjects: readonly Ref[]): Dict {
  const resources = Dict.of({ XObject: Dict.fromEntries(xObjects.map((ref) => [`X${ref.num}`, ref])) });
  changes.changeState({
    removals: { pageNumber: NO_PAGE, resources, annotations: [], earlier: changes.state.removals },
  });
  return new ResourceUse(changes.diagnostics).ofPage(page);
}

/** An annotation that another page lists too stays. */
function dropAnnotations(changes: ChangeSet, removals: readonly Removal[], emptied: ReadonlySet<number>): void {
  const shown = new Set([...changes.pages].flatMap((page) => numbersOf(page.annotations())));
  const lost = new Set(removals.flatMap(({ annotations }) => annotations).filter((num) => !shown.has(num)));
  removeWidgets(changes, (widget) => {
    const num = widget.ref?.num ?? 0;
    if (!shown.has(num) && emptied.has(widget.reference('P')?.num ?? 0)) lost.add(num);
    return lost.has(num);
  });
  for (const num of lost) changes.delete(new Ref(num, 0, changes));
}

/** `changes` itself if no page has been deleted or cleared; else a fork in which nothing leads to what they held. */
export function withoutRemovedContent(changes: ChangeSet): ChangeSet {
  if (!changes.state.removals) return changes;
  const removals: Removal[] = [];
  for (let removal: Removal | undefined = changes.state.removals; removal; removal = removal.earlier)
    removals.push(removal);
  const emptied = new Set(removals.map(({ pageNumber }) => pageNumber));
  const fork = changes.fork();
  fork.changeState({ removals: undefined });
  ensureSoundTree(fork);
  dropAnnotations(fork, removals, emptied);
  dropNavigation(fork, emptied);
  dropStructure(fork, emptied);
  dropUnusedResources(
    fork,
    removals.map(({ resources }) => resources),
  );
  return fork;
}
