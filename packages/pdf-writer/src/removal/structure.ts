// Logical structure (ISO 32000-2, 14.7) can repeat a page's text, in /ActualText and /Alt, and refer to its content.
import { asList, Dict, numberTreeEntries, type PdfValue, Ref, resolve } from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import { updateCatalogEntry } from '../document/catalog-entries';

class StructurePruner {
  private readonly seen = new Set<number>();

  constructor(
    private readonly changes: ChangeSet,
    private readonly emptied: ReadonlySet<number>,
  ) {}

  /** The kids of `parent` that are left, or undefined if they are all as they were. */
  kids(parent: Dict, page: Ref | undefined, depth: number): PdfValue[] | undefined {
    const kids = asList(parent.raw('K'));
    const pruned = kids.map((kid) => this.item(kid, page, depth + 1));
    return pruned.every((kid, i) => kid === kids[i]) ? undefined : pruned.filter((kid) => kid !== null);
  }

  /** What is left of an element or a content item; null for nothing. `inherited` is the page of its parent. */
  item(item: PdfValue, inherited: Ref | undefined, depth: number): PdfValue {
    const dict = resolve(item);
    const page = (dict instanceof Dict && dict.reference('Pg')) || inherited;
    const isLost = page !== undefined && this.emptied.has(page.num);
    if (dict instanceof Dict && dict.has('Obj') && dict.get('Obj') === null) return null;
    if (!(dict instanceof Dict) || !dict.has('S')) return isLost ? null : item;
    if (depth > this.changes.diagnostics.limits.nestingDepth) return item;
    if (item instanceof Ref) {
      if (this.seen.has(item.num)) return item;
      this.seen.add(item.num);
    }
    const kids = asList(dict.raw('K')).length === 0 && isLost ? [] : this.kids(dict, page, depth);
    if (!kids) return item;
    const rest = kids.length > 0 ? dict.with({ K: kids, ActualText: null }) : null;
    if (!(item instanceof Ref)) return rest;
    this.changes.set(item, rest);
    return rest && item;
  }
}

/** Deletes the structure elements whose content was all on the pages with the numbers `emptied`. */
export function dropStructure(changes: ChangeSet, emptied: ReadonlySet<number>): void {
  const root = changes.catalog.dict('StructTreeRoot');
  if (!root) return;
  const pruner = new StructurePruner(changes, emptied);
  const K = pruner.kids(root, undefined, 0);
  if (K) updateCatalogEntry(changes, 'StructTreeRoot', { K });
  // Careless producers have elements that only the parent tree lists.
  for (const [, parents] of numberTreeEntries(root.dict('ParentTree'))) {
    for (const element of asList(parents)) pruner.item(element, undefined, 0);
  }
}
