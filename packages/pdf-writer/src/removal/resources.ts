// A resource dictionary that is shared with other pages would keep a removed page's forms and images in the file.
import { asDict, Dict, Ref } from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import { ResourceUse } from '../copy/resource-use';
import { updateCatalogEntry } from '../document/catalog-entries';
import { isInnerNode } from '../pages/page-path';
import { refOf } from '../pages/tree-edits';
import { reachableNumbers } from '../syntax/references';

const PAINTED = ['XObject', 'Pattern', 'Shading'];

/** The numbers of the resources that are content themselves. */
export function paintedResources(resources: Dict): number[] {
  const masks =
    resources
      .dict('ExtGState')
      ?.entries()
      .filter(([, state]) => asDict(state)?.dict('SMask')) ?? [];
  const painted = PAINTED.flatMap((category) => resources.dict(category)?.entries() ?? []);
  return [...painted, ...masks].flatMap(([, value]) => (value instanceof Ref ? value.num : []));
}

/** Cuts each resource dictionary that lists something of `removed` down to what its own content uses. */
export function dropUnusedResources(changes: ChangeSet, removed: Iterable<Dict>): void {
  const suspects = new Set([...new Set(removed)].flatMap(paintedResources));
  if (suspects.size === 0) return;
  const use = new ResourceUse(changes.diagnostics);
  const listsSuspect = (resources: Dict | undefined) =>
    !!resources && paintedResources(resources).some((num) => suspects.has(num));
  for (const page of changes.pages) {
    if (!listsSuspect(page.resources)) continue;
    const used = use.ofPage(page);
    if (used !== page.dict.dict('Resources')) changes.update(refOf(page), { Resources: used.ref ?? used });
  }
  const defaults = changes.catalog.dict('AcroForm')?.dict('DR');
  if (listsSuspect(defaults)) {
    updateCatalogEntry(changes, 'AcroForm', {
      DR: Dict.of({ Font: defaults?.raw('Font'), Encoding: defaults?.raw('Encoding') }),
    });
  }
  for (const num of reachableNumbers(changes, changes.trailer)) {
    const ref = new Ref(num, 0, changes);
    const dict = asDict(ref);
    const resources = dict?.dict('Resources');
    if (dict?.name('Type') === 'Page' || !listsSuspect(resources)) continue;
    const used = isInnerNode(dict) ? null : (use.of(ref.resolve()) ?? resources);
    if (used !== resources) changes.update(ref, { Resources: used });
  }
  changes.changeState({ hasSoundTree: true });
}
