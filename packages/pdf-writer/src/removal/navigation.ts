// Dropping the ways to deleted pages: destinations, links, bookmarks and article beads (ISO 32000-2, 12.3 and 12.4.3).
import { asDict, Dict, nameTreeEntries, type PdfValue, Ref } from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import { updateCatalogEntry } from '../document/catalog-entries';
import { destinationName, destinationOf, explicitDestination, namedDestinations } from '../document/destinations';
import { type OutlineItem, readOutline, replaceOutline } from '../document/outline';
import { buildNameTree } from '../document/trees';
import { refOf } from '../pages/tree-edits';

type IsDead = (destination: PdfValue) => boolean;

function dropNamedDestinations(changes: ChangeSet, isDead: IsDead): void {
  const { catalog } = changes;
  const living = (entries: [string, PdfValue][]) => {
    const kept = entries.filter(([, destination]) => !isDead(destination));
    return kept.length < entries.length ? kept : undefined;
  };
  const listed = living(catalog.dict('Dests')?.entries() ?? []);
  const inTree = living([...nameTreeEntries(catalog.dict('Names')?.dict('Dests'))]);
  if (listed) changes.updateCatalog({ Dests: changes.add(Dict.fromEntries(listed)) });
  if (inTree) updateCatalogEntry(changes, 'Names', { Dests: buildNameTree(changes, inTree) });
}

/** A bookmark that still has children stays as their heading. */
function dropBookmarks(changes: ChangeSet, isDead: IsDead): void {
  let isChanged = false;
  const living = (items: readonly OutlineItem[]): OutlineItem[] =>
    items.flatMap((item) => {
      const children = living(item.children);
      if (!isDead(destinationOf(item.dict))) return [{ ...item, children }];
      isChanged = true;
      return children.length > 0 ? [{ ...item, children, dict: item.dict.with({ Dest: null, A: null }) }] : [];
    });
  const items = living(readOutline(changes));
  if (isChanged) replaceOutline(changes, items);
}

function dropLinks(changes: ChangeSet, isDead: IsDead): void {
  for (const page of changes.pages) {
    const annotations = page.dict.array('Annots') ?? [];
    const kept = annotations.filter((item) => {
      const annotation = asDict(item);
      return annotation?.name('Subtype') !== 'Link' || !isDead(destinationOf(annotation));
    });
    if (kept.length < annotations.length) changes.update(refOf(page), { Annots: kept });
  }
}

/** Closes the ring of a thread's beads. Returns whether any are left. */
function dropBeads(changes: ChangeSet, thread: Dict | undefined, isLost: (page: PdfValue) => boolean): boolean {
  const beads = new Map<number, Ref>();
  for (let bead = thread?.dict('F'); bead?.ref && !beads.has(bead.ref.num); bead = bead.dict('N'))
    beads.set(bead.ref.num, bead.ref);
  const kept = [...beads.values()].filter((bead) => !isLost(asDict(bead)?.raw('P') ?? null));
  if (!thread?.ref || kept.length === beads.size) return true;
  for (const [i, bead] of kept.entries())
    changes.update(bead, { T: thread.ref, V: kept.at(i - 1), N: kept[(i + 1) % kept.length] });
  changes.set(thread.ref, kept.length > 0 ? thread.with({ F: kept[0] }) : null);
  return kept.length > 0;
}

/** `emptied` has the numbers of the pages that were deleted or cleared. */
export function dropNavigation(changes: ChangeSet, emptied: ReadonlySet<number>): void {
  const isEmptied = (page: PdfValue | undefined): page is Ref => page instanceof Ref && emptied.has(page.num);
  const named = namedDestinations(changes);
  const isDead: IsDead = (destination) => {
    const name = destinationName(destination);
    const page = explicitDestination(name === undefined ? destination : named.get(name))?.[0];
    return isEmptied(page) && changes.fetch(page.num) === null;
  };
  dropBookmarks(changes, isDead);
  dropLinks(changes, isDead);
  const opening = changes.catalog.get('OpenAction');
  if (isDead(opening instanceof Dict ? destinationOf(opening) : opening)) changes.updateCatalog({ OpenAction: null });
  dropNamedDestinations(changes, isDead);
  const threads = changes.catalog.array('Threads') ?? [];
  const Threads = threads.filter((thread) => dropBeads(changes, asDict(thread), isEmptied));
  if (Threads.length < threads.length) changes.updateCatalog({ Threads });
}
