import type { EditableDocument } from '../document/editable-document';
import { TrackedMap } from '../history/tracked-map';
import type { ObjectProvider } from '../model/object-provider';
import type { PageObject } from '../model/page-object';
import { TypeId } from '../model/type-id';
import type { EditablePage } from '../pages/editable-page';
import { mapEdges } from './geometry';
import type { ShownItem } from './items';
import { LiftedPage } from './lifted-page';
import { type Address, Numbering } from './numbering';
import { ForeignPicture, ForeignShape } from './objects/foreign-graphic';
import type { ForeignObject } from './objects/foreign-object';
import { ForeignCell, ForeignTable } from './objects/foreign-table';
import { ForeignText } from './objects/foreign-text';

/** A new object is refused the names of the objects on this many pages. Later pages, when counted, give way to it. */
const CLAIMING_PAGES = 16;

/** The ways in which a page has been lifted, and which of them it showed at `revision`. */
interface Liftings {
  readonly all: LiftedPage[];
  current: LiftedPage | undefined;
  revision: number;
}

const CLASSES = new Map<number, new (provider: ForeignContent, address: Address) => ForeignObject>([
  [TypeId.Text, ForeignText],
  [TypeId.Picture, ForeignPicture],
  [TypeId.Table, ForeignTable],
  [TypeId.Cell, ForeignCell],
]);

/** What an item is known by after its page has been lifted again. */
function signatureOf(content: LiftedPage, { typeId, edges }: ShownItem): string {
  const shown = mapEdges(edges, content.toDisplay, typeId === TypeId.Line);
  return `${typeId} ${Object.values(shown).map(Math.round)}`;
}

/** Shows the text, pictures and shapes of a document's pages as objects. */
export class ForeignContent implements ObjectProvider {
  readonly numbering: Numbering;
  /** The objects that have been given other names, by those in lower case. */
  readonly renamed: TrackedMap<string, ForeignObject>;
  private readonly pages = new Map<EditablePage, Liftings>();
  private readonly objects = new Map<LiftedPage, Map<number, ForeignObject>>();
  private hasClaimed = false;

  constructor(readonly document: EditableDocument) {
    this.numbering = new Numbering(document, (index) => this.contentOf(document.page(index)));
    this.renamed = new TrackedMap(document.history);
  }

  list(page: EditablePage): readonly PageObject[] {
    const content = this.contentOf(page);
    return content?.listed().map((id) => this.objectAt({ content, id })) ?? [];
  }

  find(name: string): PageObject | undefined {
    const renamed = this.renamed.get(name);
    if (renamed?.exists) return renamed;
    const address = Numbering.couldGive(name) ? this.numbering.find(name).find(this.isNamed) : undefined;
    return address && this.objectAt(address);
  }

  claims(name: string): boolean {
    if (this.renamed.get(name)?.exists) return true;
    if (!Numbering.couldGive(name)) return false;
    if (!this.hasClaimed) this.numbering.countPages(CLAIMING_PAGES);
    this.hasClaimed = true;
    return this.numbering.find(name, 0).some(this.isNamed);
  }

  names(): Iterable<string> {
    return this.numbering.given();
  }

  /** A page's content as it is now; undefined if it has none. Content that something else has changed is lifted anew. */
  contentOf(page: EditablePage): LiftedPage | undefined {
    const { revision } = this.document.changes;
    const known = this.pages.get(page);
    if (known?.revision === revision) return known.current;
    if (!page.exists) return undefined;
    const { base } = page;
    const streams = base.contents();
    if (streams.length === 0) return undefined;
    const liftings = known ?? { all: [], current: undefined, revision };
    const earlier = liftings.current;
    const shown = liftings.all.find((content) => content.isShownBy(streams));
    const current = shown ?? new LiftedPage(page, base);
    this.pages.set(page, Object.assign(liftings, { current, revision }));
    if (!shown) liftings.all.push(current);
    if (!shown && earlier) this.carryOver(earlier, current);
    return current;
  }

  /** The one object for an item that is there. */
  objectAt(address: Address): ForeignObject {
    const { content, id } = address;
    const objects = this.objectsOn(content);
    let object = objects.get(id);
    if (!object) {
      const Kind = CLASSES.get((content.item(id) as ShownItem).typeId) ?? ForeignShape;
      object = new Kind(this, address);
      objects.set(id, object);
    }
    return object;
  }

  /** Whether the item is an object of its page, under the name that numbering gave it. */
  private readonly isNamed = ({ content, id }: Address): boolean => {
    if (this.contentOf(content.page) !== content) return false;
    const item = content.edited(id);
    if (!item) return !content.isAdded(id);
    return item.kind !== 'gone' && item.table === undefined && item.values.name === undefined;
  };

  private objectsOn(content: LiftedPage): Map<number, ForeignObject> {
    const objects = this.objects.get(content) ?? new Map<number, ForeignObject>();
    this.objects.set(content, objects);
    return objects;
  }

  /** What stands where it stood, as after merging or flattening, keeps its name and its identity. */
  private carryOver(earlier: LiftedPage, content: LiftedPage): void {
    const objects = this.objectsOn(earlier);
    if (objects.size === 0 && !this.numbering.hasCounted(earlier)) return;
    const earlierIds = new Map<string, number[]>();
    for (const [id, item] of earlier.items()) {
      const signature = signatureOf(earlier, item);
      earlierIds.set(signature, [...(earlierIds.get(signature) ?? []), id]);
    }
    const kept = new Map<number, number>();
    for (const [id, item] of content.items()) {
      const earlierId = earlierIds.get(signatureOf(content, item))?.shift();
      if (earlierId === undefined) continue;
      kept.set(id, earlierId);
      const object = objects.get(earlierId);
      if (object) this.objectsOn(content).set(id, object.alsoAt({ content, id }));
    }
    this.numbering.recount(content, earlier, kept);
  }
}
