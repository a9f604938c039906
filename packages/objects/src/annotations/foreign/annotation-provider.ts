import { Field } from '@platen/content';
import { Dict, isWidget, Ref, resolve } from '@platen/pdf-parser';
import { updatePage } from '@platen/pdf-writer';
import type { EditableDocument } from '../../document/editable-document';
import { fieldKindOf } from '../../forms/foreign/field-kinds';
import { acroFormOf } from '../../forms/form-fonts';
import { TrackedMap } from '../../history/tracked-map';
import type { ObjectProvider } from '../../model/object-provider';
import { nameKey } from '../../names';
import type { EditablePage } from '../../pages/editable-page';
import { ForeignAnnotation, type Move } from './foreign-annotation';
import type { Kind } from './kind';
import { markupKindOf } from './markup-kinds';

/** An annotation on a page. Its id is its object number or, if it has none, its place. */
export interface Listing {
  readonly id: string;
  readonly page: EditablePage;
  readonly dict: Dict;
}

/** The whole document's annotations, as they were at one revision. */
class Census {
  readonly listings = new Map<string, Listing>();
  readonly names = new Map<ForeignAnnotation, string>();
  readonly byKey = new Map<string, ForeignAnnotation>();
  /** The widgets of each field, by its full name. */
  readonly fields = new Map<string, ForeignAnnotation[]>();

  constructor(public revision: number) {}
}

const kindOf = (dict: Dict) => (isWidget(dict) ? fieldKindOf(dict) : markupKindOf(dict));
const fieldNameOf = (dict: Dict) => (isWidget(dict) ? new Field(dict).name : '');

/**
 * Shows other makers' fields and annotations as objects. Each widget is one. A field's first widget has the field's full
 * name and stands for all of it; the others are `name#2`, `name#3` and so on. Annotations are numbered by kind.
 */
export class AnnotationProvider implements ObjectProvider {
  readonly listsAnnotations = true;
  readonly locks: TrackedMap<ForeignAnnotation, true>;
  readonly moves: TrackedMap<ForeignAnnotation, Move>;
  readonly givenNames: TrackedMap<ForeignAnnotation, string>;
  /** What has been typed into fields for passwords, which must not be in the file (ISO 32000-2, 12.7.5.3). */
  readonly passwords: TrackedMap<ForeignAnnotation, string>;
  /** The ids that annotations had before they became objects of their own, by object number. */
  private readonly earlierIds: TrackedMap<number, string>;
  private readonly objects = new Map<string, ForeignAnnotation>();
  private readonly generatedNames = new Map<ForeignAnnotation, string>();
  /** What objects that have been deleted are still called. */
  private readonly lastNames = new Map<ForeignAnnotation, string>();
  private readonly counts = new Map<string, number>();
  private latest: Census | undefined = undefined;
  /** Every name that has been seen, and the form's list of fields when they were last looked for. */
  private readonly everNamed = new Set<string>();
  private knownFields: unknown;
  private isKeeping = false;

  constructor(private readonly document: EditableDocument) {
    this.locks = new TrackedMap(document.history);
    this.moves = new TrackedMap(document.history);
    this.givenNames = new TrackedMap(document.history);
    this.passwords = new TrackedMap(document.history);
    this.earlierIds = new TrackedMap(document.history);
  }

  list(page: EditablePage): ForeignAnnotation[] {
    const objects = [...new Set(this.listingsOf(page).map((listing) => this.objectFor(listing)))];
    return [...objects.filter(({ dict }) => !isWidget(dict)), ...objects.filter(({ dict }) => isWidget(dict))];
  }

  find(name: string): ForeignAnnotation | undefined {
    return this.census.byKey.get(name);
  }

  /** New fields come only with a change to the form's list, and new annotations avoid the names that are taken. */
  claims(name: string): boolean {
    const fields = acroFormOf(this.document.changes).array('Fields');
    const mayBeNew = !this.latest || fields !== this.knownFields;
    return (mayBeNew || this.everNamed.has(name)) && this.census.byKey.has(name);
  }

  names(): Iterable<string> {
    return this.census.names.values();
  }

  nameOf(object: ForeignAnnotation): string {
    return this.census.names.get(object) ?? this.lastNames.get(object) ?? object.kind.name;
  }

  /** All the widgets of an object's field; for any other annotation, itself. */
  widgetsOf(object: ForeignAnnotation): readonly ForeignAnnotation[] {
    const widgets = this.census.fields.get(fieldNameOf(object.dict)) ?? [object];
    return widgets.filter(({ kind }) => kind === object.kind);
  }

  /** What an object stands for when it is restyled or deleted. */
  scopeOf(object: ForeignAnnotation): readonly ForeignAnnotation[] {
    const widgets = this.widgetsOf(object);
    return widgets[0] === object ? widgets : [object];
  }

  /** Where an annotation is now; undefined if it is gone. */
  relocate({ id, page }: Listing, kind: Kind): Listing | undefined {
    const on = (where: EditablePage | undefined) =>
      where?.exists ? this.listingsOf(where, id).find(({ dict }) => kindOf(dict) === kind) : undefined;
    return on(page) ?? on(this.census.listings.get(id)?.page);
  }

  /** Runs an edit that adds, removes and renames nothing, so that filling a form does not count its fields each time. */
  keepingNames(work: () => void): void {
    const { census, isKeeping } = this;
    this.isKeeping = true;
    try {
      work();
      census.revision = this.document.changes.revision;
    } finally {
      this.isKeeping = isKeeping;
    }
  }

  /** Makes each annotation that is written into a page's list an object of its own. */
  makeIndirect(page: EditablePage): void {
    const { changes } = this.document;
    const ids = new Map(this.listingsOf(page).map(({ dict, id }) => [dict, id]));
    const Annots = page.base.dict.array('Annots')?.map((item) => {
      if (!(item instanceof Dict)) return item;
      const ref = changes.add(item);
      this.earlierIds.set(ref.num, ids.get(item));
      return ref;
    });
    page.release();
    updatePage(changes, page.index, { Annots });
  }

  private get census(): Census {
    const { revision } = this.document.changes;
    if (this.latest && (this.isKeeping || this.latest.revision === revision)) return this.latest;
    const census = new Census(revision);
    for (const page of this.document.pages) for (const listing of this.listingsOf(page)) this.count(census, listing);
    this.knownFields = acroFormOf(this.document.changes).array('Fields');
    this.latest = census;
    return census;
  }

  private count(census: Census, listing: Listing): void {
    if (census.listings.has(listing.id)) return;
    census.listings.set(listing.id, listing);
    const object = this.objectFor(listing);
    const field = fieldNameOf(listing.dict);
    const widgets = census.fields.get(field) ?? [];
    if (field !== '') census.fields.set(field, widgets);
    let number = widgets.push(object);
    const base = field.trim() || (this.givenNames.get(object) ?? this.generatedName(object));
    let name = number === 1 ? base : `${base}#${number}`;
    while (census.byKey.has(nameKey(name))) name = `${base}#${++number}`;
    census.names.set(object, name);
    this.lastNames.set(object, name);
    census.byKey.set(nameKey(name), object);
    this.everNamed.add(nameKey(name));
  }

  private generatedName(object: ForeignAnnotation): string {
    const { name: kind } = object.kind;
    let name = this.generatedNames.get(object);
    while (name === undefined || this.document.objects.findOwn(name)) {
      const number = (this.counts.get(kind) ?? 0) + 1;
      this.counts.set(kind, number);
      name = `ac${kind}${number}`;
    }
    this.generatedNames.set(object, name);
    return name;
  }

  /** A page's annotations but for pop-up windows; with `wanted`, only those that have that id. */
  private listingsOf(page: EditablePage, wanted?: string): Listing[] {
    const listings: Listing[] = [];
    page.base.dict.array('Annots')?.forEach((item, index) => {
      const id = item instanceof Ref ? (this.earlierIds.get(item.num) ?? `${item.num}`) : `${page.ref?.num}/${index}`;
      const dict = wanted === undefined || id === wanted ? resolve(item) : undefined;
      if (dict instanceof Dict && dict.name('Subtype') !== 'Popup') listings.push({ id, page, dict });
    });
    return listings;
  }

  private objectFor(listing: Listing): ForeignAnnotation {
    const known = this.objects.get(listing.id);
    const kind = kindOf(listing.dict);
    const object = known?.kind === kind ? known : new ForeignAnnotation(this, kind, listing);
    this.objects.set(listing.id, object);
    return object.foundAt(listing);
  }
}
