// Optional content (ISO 32000-2, 8.11.4): imported groups join the target's, in the state that they had.
import {
  asArray,
  asDict,
  asString,
  Dict,
  type PdfArray,
  type PdfDocument,
  type PdfValue,
  Ref,
} from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import { updateCatalogEntry } from '../document/catalog-entries';

const DEEPEST_ORDER = 32;

const refsIn = (list: PdfArray | undefined) => (list ?? []).filter((item) => item instanceof Ref);
const numbersIn = (list: PdfArray | undefined) => new Set(refsIn(list).map(({ num }) => num));

/** The object numbers of a document's optional content groups. */
export function layerNumbers(document: PdfDocument): Set<number> {
  return numbersIn(document.catalog.dict('OCProperties')?.array('OCGs'));
}

/** A nested list of groups and labels, with just the groups that have `copies`. */
function copiedList(
  list: PdfArray | undefined,
  copies: ReadonlyMap<number, Ref>,
  seen = new Set<PdfArray>(),
  depth = 0,
): PdfValue[] {
  if (!list || seen.has(list) || depth > DEEPEST_ORDER) return [];
  seen.add(list);
  const items = list.flatMap((item): PdfValue[] => {
    const inner = copiedList(asArray(item), copies, seen, depth + 1);
    const own = inner.length > 0 ? inner : (asString(item) ?? (item instanceof Ref && copies.get(item.num)));
    return own ? [own] : [];
  });
  return items.every((item) => !(item instanceof Ref) && !asArray(item)) ? [] : items;
}

function copiedUsage(list: PdfArray | undefined, copies: ReadonlyMap<number, Ref>): Dict[] {
  return (list ?? []).flatMap((item) => {
    const usage = asDict(item);
    const OCGs = copiedList(usage?.array('OCGs'), copies);
    const Category = usage?.array('Category')?.filter((name) => typeof name === 'string');
    return OCGs.length > 0 ? [Dict.of({ Event: usage?.name('Event'), Category, OCGs })] : [];
  });
}

/** Registers the `copies` of a source's groups, by their numbers there, unless an earlier import has. */
export function addLayers(changes: ChangeSet, source: PdfDocument, allCopies: ReadonlyMap<number, Ref>): void {
  const present = allCopies.size > 0 ? layerNumbers(changes) : undefined;
  const copies = new Map([...allCopies].filter(([, copy]) => !present?.has(copy.num)));
  if (copies.size === 0) return;
  const theirs = source.catalog.dict('OCProperties')?.dict('D') ?? Dict.EMPTY;
  const [on, off] = [numbersIn(theirs.array('ON')), numbersIn(theirs.array('OFF'))];
  const isOn = (num: number) => !off.has(num) && (on.has(num) || theirs.name('BaseState') !== 'OFF');
  const inState = (state: boolean) => [...copies].filter(([num]) => isOn(num) === state).map(([, copy]) => copy);
  const properties = changes.catalog.dict('OCProperties') ?? Dict.EMPTY;
  const ours = properties.dict('D') ?? Dict.EMPTY;
  const added = {
    ON: inState(true),
    OFF: inState(false),
    Order: copiedList(theirs.array('Order'), copies),
    RBGroups: copiedList(theirs.array('RBGroups'), copies),
    Locked: copiedList(theirs.array('Locked'), copies),
    AS: copiedUsage(theirs.array('AS'), copies),
  };
  const joined = Object.entries(added).flatMap(([key, items]) =>
    items.length > 0 ? [[key, [...(ours.array(key) ?? []), ...items]]] : [],
  );
  updateCatalogEntry(changes, 'OCProperties', {
    OCGs: [...(properties.array('OCGs') ?? []), ...copies.values()],
    D: ours.with(Object.fromEntries(joined)),
  });
}
