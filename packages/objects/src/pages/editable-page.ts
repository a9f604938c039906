import type { Page, Ref } from '@platen/pdf-parser';
import { setPageBoxes } from '@platen/pdf-writer';
import { Rect } from '@platen/raster';
import type { AttributeValue } from '../attributes/attribute';
import { baseEntries, designEntryOf } from '../design-data/piece-info';
import type { EditableDocument } from '../document/editable-document';
import { editing } from '../editing.platform';
import type { Reversible } from '../history/history';
import type { DesignObject } from '../model/design-object';
import type { PageObject } from '../model/page-object';
import { Settings } from '../model/settings';
import { TypeId } from '../model/type-id';
import { PAGE_ATTRIBUTES } from './page-attributes';
import { toPageOf } from './page-space';
import { CUSTOM_PAPER, PAPERS, paperCodeOf } from './paper';

const NO_OBJECTS: readonly DesignObject[] = [];

/** A page's design objects in paint order. Swapping an object in inserts it, and swapping undefined in removes one. */
class ObjectList implements Reversible<number, DesignObject | undefined> {
  readonly items: DesignObject[] = [];

  constructor(private readonly page: EditablePage) {}

  swap(index: number, object: DesignObject | undefined): DesignObject | undefined {
    const { page, items } = this;
    const moved = object ?? items[index];
    page.document.noteChange(moved.type.span ? undefined : page);
    if (!object) {
      items.splice(index, 1);
      moved.holder = undefined;
      page.document.objects.noteDeparture(moved.name);
      return moved;
    }
    if (index === items.length) items.push(object);
    else items.splice(index, 0, object);
    object.holder = page;
    page.document.objects.noteArrival(object);
    return undefined;
  }
}

/** A page with its attributes and objects. It stays the same object wherever the page is moved. */
export class EditablePage extends Settings<typeof PAGE_ATTRIBUTES> {
  private list: ObjectList | undefined = undefined;
  /** Whether the design data that the file holds for it has been read, and could be used. */
  private stored: 'unread' | 'loaded' | 'none' = 'unread';
  private seenAt = -1;

  /** Use `document.page`. */
  constructor(
    document: EditableDocument,
    private current: Page,
    private position: number,
  ) {
    super(document);
  }

  get name(): string {
    return `Pages[${this.index + 1}]`;
  }

  get typeId(): number {
    return TypeId.Page;
  }

  get attributes(): typeof PAGE_ATTRIBUTES {
    return PAGE_ATTRIBUTES;
  }

  override get values() {
    this.load();
    return super.values;
  }

  /** @internal */
  override changedValues() {
    this.load();
    return super.changedValues();
  }

  override get exists(): boolean {
    return this.index >= 0;
  }

  /** From 0; -1 once it has been deleted. */
  get index(): number {
    this.locate();
    return this.position;
  }

  get ref(): Ref | undefined {
    return this.current.ref;
  }

  /** The page as the change set has it now. */
  get pdf(): Page {
    this.locate();
    return this.current;
  }

  /** The page without what its design objects and page number put on it. */
  get base(): Page {
    const { pdf } = this;
    return this.isBaked ? pdf.withDict(pdf.dict.with(baseEntries(pdf.dict))) : pdf;
  }

  /**
   * Whether the PDF itself shows its design objects, as it does from opening a file until the page is changed.
   * @internal
   */
  get isBaked(): boolean {
    this.load();
    return this.stored === 'loaded' && designEntryOf(this.pdf.dict) !== undefined;
  }

  /** Whether it has no content, annotations or objects. */
  get isEmpty(): boolean {
    const { dict } = this.base;
    return this.ownObjects.length === 0 && !dict.has('Contents') && !dict.has('Annots');
  }

  /** The box inside its margins, as displayed. */
  get innerBox(): Rect {
    const { leftMargin, topMargin, rightMargin, bottomMargin } = this.values;
    return Rect.of(leftMargin, topMargin, this.pdf.width - rightMargin, this.pdf.height - bottomMargin);
  }

  /** Its design objects. Those that are painted behind come first. */
  get ownObjects(): readonly DesignObject[] {
    this.load();
    return this.list?.items ?? NO_OBJECTS;
  }

  /** All of its objects, the PDF's own included, in paint order. */
  get objects(): PageObject[] {
    const foreign = this.document.objects.providers.flatMap((provider) => provider.list(this));
    const own = this.ownObjects;
    const all = [...own.filter((object) => object.isBehind), ...foreign, ...own.filter((object) => !object.isBehind)];
    return [...all.filter((object) => !object.isAnnotation), ...all.filter((object) => object.isAnnotation)];
  }

  /** Those of its objects that are fields or annotations. Unlike `objects`, this does not read its content. */
  get annotations(): PageObject[] {
    const providers = this.document.objects.providers.filter((provider) => provider.listsAnnotations);
    const foreign = providers.flatMap((provider) => provider.list(this));
    return [...foreign, ...this.ownObjects.filter((object) => object.isAnnotation)];
  }

  /** The topmost object, or part of one, at a point of the displayed page. */
  objectAt(x: number, y: number): PageObject | undefined {
    for (const object of this.objects.reverse()) {
      const hit = object.hitTest(x, y);
      if (hit) return hit;
    }
    const continued = this.document.spans.on(this.index);
    return continued.map(({ object, sheet }) => object.hitTest(x, y, sheet)).findLast(Boolean);
  }

  override read(key: string): AttributeValue {
    const { width, height } = this.pdf;
    if (key === 'width') return width;
    if (key === 'length') return height;
    if (key === 'landscape') return width > height;
    if (key === 'objects') return this.objects;
    if (key === 'paperSize' && this.values.paperSize !== CUSTOM_PAPER) return paperCodeOf({ width, height });
    return super.read(key);
  }

  /** Takes what the file shows of its design objects out of the PDF, so that either can change. Call it in an edit. */
  release(): void {
    if (!this.document.hasStoredDesign || !designEntryOf(this.pdf.dict)) return;
    editing().stripPage(this.document.changes, this.index, this.isBaked);
  }

  /** @internal */
  addObject(object: DesignObject): void {
    const at = object.isBehind ? this.ownObjects.findLastIndex((other) => other.isBehind) + 1 : this.ownObjects.length;
    this.swapObject(at, object);
    if (object.type.span) this.document.spans.reconsider(object);
  }

  /** @internal */
  removeObject(object: DesignObject): void {
    if (object.type.span) this.document.spans.reconsider(object);
    this.swapObject(this.ownObjects.lastIndexOf(object), undefined);
  }

  /** @internal Removes all of its design objects, locked or not, and what the file shows of them. */
  removeObjects(): void {
    this.release();
    for (const object of this.ownObjects.toReversed()) this.removeObject(object);
  }

  /** @internal */
  reorderObject(object: DesignObject, to: 'front' | 'back'): void {
    this.swapObject(this.ownObjects.lastIndexOf(object), undefined);
    this.swapObject(to === 'front' ? this.ownObjects.length : 0, object);
  }

  /** @internal Puts an object that the file holds on the page. */
  loadObject(object: DesignObject): void {
    this.list ??= new ObjectList(this);
    this.list.swap(this.list.items.length, object);
    object.origin = this;
  }

  /** @internal Reads its design data, once. */
  load(): void {
    if (this.stored !== 'unread') return;
    this.stored = 'none';
    if (!this.document.hasStoredDesign || !designEntryOf(this.pdf.dict)) return;
    if (this.document.transactions.quietly(() => editing().loadPageDesign(this))) this.stored = 'loaded';
  }

  /** @internal Says where the page is now. */
  foundAt(page: Page, index: number): this {
    this.current = page;
    this.position = index;
    this.seenAt = this.document.changes.revision;
    return this;
  }

  protected override write(key: string, value: AttributeValue): void {
    const page = this.document.pageToEdit(this.index);
    const { width, height } = page.pdf;
    const paper = key === 'paperSize' ? PAPERS.get(value as number) : undefined;
    page.release();
    if (paper) {
      // Only a choice of custom paper is stored. Any other is read from the size.
      page.store({ paperSize: PAGE_ATTRIBUTES.paperSize.default });
      page.resize(paper.width, paper.height, width > height);
    } else if (key === 'width') page.resize(value as number, height, false);
    else if (key === 'length') page.resize(width, value as number, false);
    else if (key === 'landscape') page.resize(width, height, value !== width > height);
    else page.store({ [key]: value });
    for (const object of page.ownObjects) if (object.type.span) this.document.spans.reconsider(object);
  }

  private resize(first: number, second: number, isSwapped: boolean): void {
    const [width, height] = isSwapped ? [second, first] : [first, second];
    const { pdf } = this;
    if (width === pdf.width && height === pdf.height) return;
    const toPage = toPageOf(pdf);
    const box = toPage.applyToRect(Rect.of(0, 0, width, height));
    const hasContent = pdf.dict.has('Contents') || pdf.dict.has('Annots');
    const [x0, y0] = hasContent ? [box.x0, box.y0] : [0, 0];
    const MediaBox = [x0, y0, x0 + Rect.width(box), y0 + Rect.height(box)] as const;
    setPageBoxes(this.document.changes, this.index, {
      MediaBox,
      CropBox: null,
      BleedBox: null,
      TrimBox: null,
      ArtBox: null,
    });
  }

  private swapObject(index: number, object: DesignObject | undefined): void {
    this.release();
    this.list ??= new ObjectList(this);
    this.document.history.apply(this.list, index, object);
  }

  private locate(): void {
    const { pages, revision } = this.document.changes;
    if (this.seenAt === revision) return;
    const { ref } = this.current;
    const index = ref ? pages.indexOf(ref) : this.position;
    const isThere = index >= 0 && index < pages.count;
    this.foundAt(isThere ? pages.get(index) : this.current, isThere ? index : -1);
  }
}
