import type { AttributeTable, AttributeValue } from '../../attributes/attribute';
import type { Units } from '../../attributes/check-value';
import { visibleKeys } from '../../attributes/table-index';
import type { DesignObject } from '../../model/design-object';
import type { ObjectRecord } from '../../model/object-record';
import { boxOf, EDGES, type Edges, PageObject } from '../../model/page-object';
import { TypeId } from '../../model/type-id';
import { nameKey } from '../../names';
import type { EditablePage } from '../../pages/editable-page';
import { inverseOf, mapEdges } from '../geometry';
import { GONE, type Item, type ShownItem, type Updates, type Values } from '../items';
import type { LiftedPage } from '../lifted-page';
import type { Address } from '../numbering';
import type { ForeignContent } from '../provider';
import { putLinks } from './draw-for-good';

/** What only a design object can have. */
const OF_DESIGN = new Set(['page', 'annotation', 'section']);
const isEdge = (key: string): key is keyof Edges => (EDGES as readonly string[]).includes(key);
/** A design object takes these from where and how it is made. */
const NOT_CARRIED = new Set<string>([...EDGES, ...OF_DESIGN, 'name', 'locked']);

/**
 * An object that a page's own content shows. It holds no state: it reads and replaces an item of its page. For what
 * content cannot do in its place, such as going to another page, it hands over to a design object of the same name.
 */
export abstract class ForeignObject<Own extends ShownItem = ShownItem> extends PageObject {
  readonly typeId: number;
  private readonly addresses: Address[];
  /** What it reads as once it has been deleted. */
  private last: ShownItem;

  constructor(
    protected readonly provider: ForeignContent,
    address: Address,
  ) {
    super(provider.document);
    this.addresses = [address];
    this.last = address.content.item(address.id) as ShownItem;
    this.typeId = this.last.typeId;
  }

  /** An attribute that not every object has; undefined where it has its default. */
  protected abstract readOwn(key: string): AttributeValue | undefined;

  protected abstract writeOwn(key: string, value: AttributeValue): void;

  /** Gives it other edges, in the frame. */
  protected abstract placeAt(edges: Edges): void;

  get attributes(): AttributeTable {
    return this.document.environment.types.require(this.typeId).attributes;
  }

  get name(): string {
    const own = this.successor?.name ?? this.item.values.name;
    return own === undefined ? this.provider.numbering.nameOf(this.address, this.typeId) : String(own);
  }

  get page(): EditablePage | undefined {
    const { content } = this.address;
    const isThere = this.state.kind !== 'gone' && this.provider.contentOf(content.page) === content;
    return isThere ? content.page : this.successor?.page;
  }

  /** The design object that it has become. */
  get successor(): PageObject | undefined {
    const { state } = this;
    return state.kind === 'gone' ? state.successor : undefined;
  }

  /** @internal Says which item it is, now that its page has been lifted again. */
  alsoAt(address: Address): this {
    this.addresses.push(address);
    return this;
  }

  read(key: string): AttributeValue {
    const { successor } = this;
    if (successor) return successor.read(key);
    if (key === 'name') return this.name;
    if (key === 'objectType') return this.typeId;
    if (key === 'page') return (this.page?.index ?? -1) + 1;
    if (isEdge(key)) return this.edges[key];
    return this.readOwn(key) ?? this.item.values[key] ?? this.attributes[key].default;
  }

  override get edges(): Edges {
    return this.successor?.edges ?? mapEdges(this.item.edges, this.content.toDisplay, this.typeId === TypeId.Line);
  }

  override setAll(values: Readonly<Record<string, unknown>>, units?: Units): this {
    this.document.edit(undefined, () => this.content.batch(() => super.setAll(values, units)));
    return this;
  }

  toRecord(): ObjectRecord {
    return this.successor?.toRecord() ?? this.document.tentatively(() => this.recreate().toRecord());
  }

  /** Replaces it by a design object like it, above the page's content. An edit must be running. */
  handOver(): PageObject {
    const { name, content, address } = this;
    const successor = this.recreate();
    this.detach();
    content.record([[address.id, { kind: 'gone', successor }]]);
    successor.store('name', name);
    return successor;
  }

  protected get address(): Address {
    const { addresses, provider } = this;
    const current =
      addresses.length > 1 && addresses.find(({ content }) => provider.contentOf(content.page) === content);
    return current || addresses[0];
  }

  protected get content(): LiftedPage {
    return this.address.content;
  }

  protected get item(): Own {
    const { state } = this;
    if (state.kind !== 'gone') this.last = state;
    return this.last as Own;
  }

  protected write(key: string, value: AttributeValue): void {
    const { successor } = this;
    if (successor) successor.set(key, value);
    else if (key === 'name') this.rename(value as string);
    else if (key === 'locked') this.content.record([[this.address.id, this.withValues({ locked: value })]]);
    else if (key === 'hyperlink')
      this.content.record([[this.address.id, this.linked(this.withValues({ hyperlink: value }))]]);
    else if (isEdge(key)) this.moveEdge(key, value as number);
    else if (!OF_DESIGN.has(key)) this.writeOwn(key, value);
    else if (value !== this.read(key)) this.handOver().set(key, value);
  }

  protected detach(): void {
    const { successor, item } = this;
    if (successor) successor.remove();
    else this.changeAll([...this.members(), this.address.id].map((id) => [id, GONE]));
    if (!successor && item.values.name !== undefined)
      this.provider.renamed.set(nameKey(String(item.values.name)), undefined);
  }

  protected reorder(to: 'front' | 'back'): void {
    const { content, successor } = this;
    if (successor) {
      successor.arrange(to);
      return;
    }
    const items = [...this.members(), this.address.id].map((id) => [id, content.item(id) as ShownItem] as const);
    items.sort(([, a], [, b]) => (a.level - b.level || a.order - b.order) * (to === 'front' ? 1 : -1));
    content.change(items.map(([id, item]) => [id, { ...item, level: content.newLevel(to) }]));
  }

  /** The ids of the items that go wherever it goes. */
  protected members(): readonly number[] {
    return [];
  }

  protected withValues(values: Values): Own {
    const { item } = this;
    return { ...item, values: { ...item.values, ...values } };
  }

  /** Replaces its item, and has the page show that. */
  protected become(item: Own): void {
    this.changeAll([[this.address.id, item]]);
  }

  /** Replaces items of its page. Their links follow them. */
  protected changeAll(updates: Updates): void {
    const { content } = this;
    content.change(Array.from(updates, ([id, item]) => [id, this.linked(item, content.item(id))]));
  }

  /** The id that makes a design object of its kind. */
  protected get variant(): number {
    return this.typeId;
  }

  /** A new design object with its attributes, but for those in `given`. An edit must be running. */
  protected recreate(given: Values = {}): DesignObject {
    const object = this.document.objects.create(this.variant, this.content.page.index);
    object.setEdges(this.edges);
    this.copyAttributes(object, given);
    return object;
  }

  /** Its values may lie outside of what can be set, as a hairline's width does, so they are brought into range. */
  protected copyAttributes(object: PageObject, given: Values = {}): void {
    const { attributes } = this;
    for (const key of visibleKeys(attributes)) {
      const { readOnly, min = -Infinity, max = Infinity } = attributes[key];
      if (readOnly || NOT_CARRIED.has(key) || key in given) continue;
      const value = this.read(key);
      if (value !== object.read(key))
        object.set(key, typeof value === 'number' ? Math.min(Math.max(value, min), max) : value);
    }
  }

  private get state(): Item {
    const { content, id } = this.address;
    return content.item(id);
  }

  private moveEdge(key: keyof Edges, value: number): void {
    const { edges, content } = this;
    if (Math.abs(edges[key] - value) < 1e-9) return;
    this.placeAt(mapEdges({ ...edges, [key]: value }, inverseOf(content.toDisplay), this.typeId === TypeId.Line));
  }

  private rename(wanted: string): void {
    const name = this.document.objects.checkNewName(wanted, this);
    const { renamed } = this.provider;
    renamed.set(nameKey(this.name), undefined);
    renamed.set(nameKey(name), this);
    this.content.record([[this.address.id, this.withValues({ name })]]);
  }

  /** `item` with an annotation for its Hyperlink, in the place of the one that it had. */
  private linked(item: Item, earlier: Item = item): Item {
    const link = earlier.kind === 'gone' ? undefined : earlier.link;
    const hyperlink = item.kind === 'gone' ? '' : String(item.values.hyperlink ?? '');
    if (!link && !hyperlink) return item;
    const { page, toDisplay } = this.content;
    const links =
      item.kind !== 'gone' && hyperlink ? [{ box: toDisplay.applyToRect(boxOf(item.edges)), hyperlink }] : [];
    const [added] = putLinks(page, links, link);
    return item.kind === 'gone' ? item : { ...item, link: added };
  }
}
