// Names such as acText1, counted for each type through the document.
//
// A page is counted when a name on it or after it is first needed, from its content as it was lifted. A name that has
// been given is never given again, so no edit and no move of pages changes one.
import type { EditableDocument } from '../document/editable-document';
import { TypeId } from '../model/type-id';
import type { LiftedPage } from './lifted-page';

const TYPE_NAMES = new Map<number, string>([
  [TypeId.Text, 'Text'],
  [TypeId.Picture, 'Picture'],
  [TypeId.Line, 'Line'],
  [TypeId.Frame, 'Frame'],
  [TypeId.Polygon, 'Polygon'],
  [TypeId.Table, 'Table'],
]);
const NUMBERED = /^ac(text|picture|line|frame|polygon|table)[1-9]\d*$/;

/** An item on its page. */
export interface Address {
  readonly content: LiftedPage;
  readonly id: number;
}

export class Numbering {
  private readonly lastNumbers = new Map<number, number>();
  private readonly names = new Map<LiftedPage, Map<number, string>>();
  /** By the name in lower case. A name has several addresses if its page has been lifted again. */
  private readonly addresses = new Map<string, Address[]>();
  /** The pages before this one had been counted at `revision`. */
  private counted = { revision: -1, pages: 0 };

  constructor(
    private readonly document: EditableDocument,
    private readonly contentAt: (pageIndex: number) => LiftedPage | undefined,
  ) {}

  /** Whether a name, in lower case, is of the kind that is given here. */
  static couldGive(name: string): boolean {
    return NUMBERED.test(name);
  }

  /** The names that have been given so far. */
  *given(): Iterable<string> {
    for (const names of this.names.values()) yield* names.values();
  }

  /** The name of an item of that type. */
  nameOf(address: Address, typeId: number): string {
    const { content, id } = address;
    if (!this.names.has(content)) this.countPages(content.page.index + 1);
    return this.names.get(content)?.get(id) ?? this.give(address, this.nextName(typeId));
  }

  /** Names the items that have been added to a page, if that page has been counted. */
  welcome(content: LiftedPage): void {
    if (this.names.has(content)) this.count(content);
  }

  hasCounted(content: LiftedPage): boolean {
    return this.names.has(content);
  }

  /** What has been given a name, in lower case, counting no more than `pages` pages for it. */
  find(name: string, pages = this.document.pageCount): readonly Address[] {
    this.countPages(pages, () => this.addresses.has(name));
    // Asking for its page lifts that again if it has changed, which may give the name another address.
    const page = this.addresses.get(name)?.[0].content.page;
    if (page?.exists) this.contentAt(page.index);
    return this.addresses.get(name) ?? [];
  }

  /** Names the items of a page that has been lifted again. Those in `kept` keep the names that they had. */
  recount(content: LiftedPage, earlier: LiftedPage, kept: ReadonlyMap<number, number>): void {
    const names = this.names.get(earlier);
    if (names) this.count(content, (id) => names.get(kept.get(id) ?? -1));
  }

  /** Gives out the names on the first `pages` pages, or until `isDone`. */
  countPages(pages: number, isDone?: () => boolean): void {
    const { revision } = this.document.changes;
    if (this.counted.revision !== revision) this.counted = { revision, pages: 0 };
    const { counted } = this;
    for (; counted.pages < Math.min(pages, this.document.pageCount) && !isDone?.(); counted.pages++) {
      const content = this.contentAt(counted.pages);
      if (content && !this.names.has(content)) this.count(content);
    }
  }

  private count(content: LiftedPage, earlierName?: (id: number) => string | undefined): void {
    const names = this.names.get(content) ?? new Map<number, string>();
    this.names.set(content, names);
    content.firstTypes().forEach((typeId, id) => {
      if (typeId && TYPE_NAMES.has(typeId) && !names.has(id))
        this.give({ content, id }, earlierName?.(id) ?? this.nextName(typeId));
    });
  }

  /** Design objects keep their names. */
  private nextName(typeId: number): string {
    for (let number = (this.lastNumbers.get(typeId) ?? 0) + 1; ; number++) {
      const name = `ac${TYPE_NAMES.get(typeId)}${number}`;
      this.lastNumbers.set(typeId, number);
      if (!this.document.objects.findOwn(name)) return name;
    }
  }

  private give(address: Address, name: string): string {
    const key = name.toLowerCase();
    this.names.get(address.content)?.set(address.id, name);
    this.addresses.set(key, [...(this.addresses.get(key) ?? []), address]);
    return name;
  }
}
