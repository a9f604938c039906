// The document outline (ISO 32000-2, 12.3.3). Bookmarks live in the PDF itself, so other makers' are like our own.
import { asDict, Dict, type DictChanges, type PdfArray, Ref } from '@platen/pdf-parser';
import { destinationName, destinationOf, explicitDestination, namedDestinations } from '@platen/pdf-writer';
import type { EditableDocument } from '../document/editable-document';
import type { PageObject } from '../model/page-object';
import { Bookmark } from './bookmark';

/** A document's bookmarks. */
export class Outline {
  readonly root = new Bookmark(this, undefined, undefined);
  /** @internal By object number: the objects that bookmarks made since opening lead to. */
  readonly targets = new Map<number, PageObject>();
  /** @internal While pages are saved one by one, it hears of each bookmark that gets a target. */
  onAim: ((bookmark: Bookmark) => void) | undefined = undefined;
  /** Items are a linked list, so each parent's are kept as an array for as long as its dictionary is the same. */
  private readonly lists = new WeakMap<Dict, Ref[]>();
  private names: { readonly catalog: Dict; readonly destinations: ReturnType<typeof namedDestinations> } | undefined;

  constructor(readonly document: EditableDocument) {}

  /** Every bookmark, parents first. */
  all(): Bookmark[] {
    const found: Bookmark[] = [];
    const seen = new Set([this.root.dict.ref?.num]);
    // Following the links, not each parent's list, visits an item once even where many lists run through it.
    const waiting = [{ parent: this.root, ref: this.root.dict.reference('First') }];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const { parent, ref } = next;
      const item = asDict(ref);
      if (!ref || !item || seen.has(ref.num)) continue;
      seen.add(ref.num);
      const bookmark = parent.childFor(ref);
      found.push(bookmark);
      waiting.push({ parent, ref: item.reference('Next') }, { parent: bookmark, ref: item.reference('First') });
    }
    return found;
  }

  /** The first bookmark with that title; failing that, the first that shows it, whatever its hidden id. */
  find(title: string): Bookmark | undefined {
    const all = this.all();
    return all.find((bookmark) => bookmark.title === title) ?? all.find((bookmark) => bookmark.shownTitle === title);
  }

  /** @internal The page and view that an item leads to, with any name looked up. */
  destinationOf(item: Dict): PdfArray | undefined {
    const destination = destinationOf(item);
    const name = destinationName(destination);
    if (name === undefined) return explicitDestination(destination);
    const { changes } = this.document;
    if (this.names?.catalog !== changes.catalog)
      this.names = { catalog: changes.catalog, destinations: namedDestinations(changes) };
    return explicitDestination(this.names.destinations.get(name));
  }

  /** @internal The items beneath `parent`, up to one that repeats or that `isAbove` it. */
  itemsOf(parent: Dict, isAbove: (ref: Ref) => boolean): Ref[] {
    let items = this.lists.get(parent);
    if (items) return items;
    items = [];
    const seen = new Set<number>();
    for (let ref = parent.reference('First'); ref && asDict(ref); ref = asDict(ref)?.reference('Next')) {
      if (seen.has(ref.num) || isAbove(ref)) break;
      seen.add(ref.num);
      items.push(ref);
    }
    if (parent !== Dict.EMPTY) this.lists.set(parent, items);
    return items;
  }

  /** @internal Changes an item, whose list goes to its new dictionary. Undoing brings back the old one, with no list. */
  update(ref: Ref, entries: DictChanges, items = this.lists.get(asDict(ref) ?? Dict.EMPTY)): void {
    this.lists.delete(asDict(ref) ?? Dict.EMPTY);
    this.document.changes.update(ref, entries);
    if (items) this.lists.set(asDict(ref) ?? Dict.EMPTY, items);
  }

  /** @internal The outline's own dictionary as an object, made if there is none. */
  ensureRoot(): Ref {
    const { changes } = this.document;
    const root = changes.catalog.raw('Outlines');
    if (root instanceof Ref && root.resolve() instanceof Dict) return root;
    const ref = changes.add((root instanceof Dict ? root : Dict.EMPTY).with({ Type: 'Outlines' }));
    changes.updateCatalog({ Outlines: ref });
    return ref;
  }
}
