import { asDict, Dict, type DictChanges, isWidget, PdfString, type Ref, type Right } from '@platen/pdf-parser';
import { Rect } from '@platen/raster';
import type { AttributeTable, AttributeValue } from '../../attributes/attribute';
import { visibleKeys } from '../../attributes/table-index';
import { renameField } from '../../forms/foreign/field-edits';
import type { ObjectRecord } from '../../model/object-record';
import { boxOf, EDGES, type Edges, PageObject } from '../../model/page-object';
import { ModelError } from '../../model-error';
import type { EditablePage } from '../../pages/editable-page';
import { rectFor, rectOf, shownBox, staysUpright } from '../placement';
import type { AnnotationProvider, Listing } from './annotation-provider';
import { movedGeometry } from './geometry';
import type { Kind } from './kind';
import { deleteAnnotations, editAnnotations } from './page-annotations';

/** What is remembered of a move, so that edges can be set one by one through boxes that are flat or inside out. */
export interface Move {
  readonly edges: Edges;
  /** The annotation before the first of a run of moves, and after the last. */
  readonly origin: Dict;
  readonly result: Dict;
}

const isNear = (a: number, b: number) => Math.abs(a - b) < 1e-3;
const isSameSize = (a: Rect, b: Rect) => isNear(Rect.width(a), Rect.width(b)) && isNear(Rect.height(a), Rect.height(b));

/** A widget or another annotation that lives in the PDF itself. Its attributes are read from its dictionary. */
export class ForeignAnnotation extends PageObject {
  private seenAt = -1;
  private isListed = true;

  /** Use `AnnotationProvider`. */
  constructor(
    readonly provider: AnnotationProvider,
    readonly kind: Kind,
    private listing: Listing,
  ) {
    super(listing.page.document);
  }

  get name(): string {
    return this.provider.nameOf(this);
  }

  get typeId(): number {
    return this.kind.typeId;
  }

  get attributes(): AttributeTable {
    return this.kind.attributes;
  }

  get page(): EditablePage | undefined {
    const { page } = this.locate();
    return this.isListed ? page : undefined;
  }

  /** As it is now, or as it last was. */
  get dict(): Dict {
    return this.locate().dict;
  }

  /** Its object number, which it is given if it has none. A transaction must be running. */
  get ref(): Ref {
    if (!this.dict.ref) this.provider.makeIndirect(this.locate().page);
    const { ref } = this.dict;
    if (!ref) throw new ModelError('failed', `${this.name} is not an object of its own, so it cannot be changed`);
    return ref;
  }

  override get canBeCopied(): boolean {
    return this.kind.copy !== undefined;
  }

  override get edges(): Edges {
    const { page, dict } = this.locate();
    const box = shownBox(page.pdf, dict);
    const given = this.provider.moves.get(this)?.edges;
    const stillHolds =
      given && isSameSize(boxOf(given), box) && isNear(boxOf(given).x0, box.x0) && isNear(boxOf(given).y0, box.y0);
    return stillHolds ? given : { left: box.x0, top: box.y0, right: box.x1, bottom: box.y1 };
  }

  /** Sets or removes entries of its dictionary. A transaction must be running. */
  update(entries: DictChanges): void {
    this.document.changes.update(this.ref, entries);
    this.document.noteChange(this.page);
  }

  read(key: string): AttributeValue {
    const edge = EDGES.find((name) => name === key);
    if (edge) return this.edges[edge];
    if (key === 'name') return this.name;
    if (key === 'objectType') return this.typeId;
    if (key === 'page') return (this.page?.index ?? -1) + 1;
    if (key === 'locked') return this.provider.locks.get(this) === true;
    return this.kind.bindings[key]?.get(this) ?? this.attributes[key].default;
  }

  override rightToChange(key?: string): Right {
    return this.kind.rightToChange(this, key);
  }

  toRecord(): ObjectRecord {
    if (!this.kind.copy) throw new ModelError('failed', `${this.name} is of a kind that cannot be copied`);
    const type = this.document.environment.types.require(this.typeId);
    const keys = visibleKeys(type.attributes).filter((key) => this.has(key) && key !== 'page' && key !== 'objectType');
    return { type, values: this.kind.copy(this, Object.fromEntries(keys.map((key) => [key, this.read(key)]))) };
  }

  /** @internal Says where it is now. */
  foundAt(listing: Listing): this {
    this.listing = listing;
    this.isListed = true;
    this.seenAt = this.document.changes.revision;
    return this;
  }

  protected write(key: string, value: AttributeValue): void {
    if (key === 'name') this.rename(value as string);
    else if (key === 'page') this.moveToPage(this.document.pageToEdit((value as number) - 1));
    else if (key === 'locked') this.provider.locks.set(this, value === true || undefined);
    else
      this.provider.keepingNames(() => {
        if (EDGES.some((edge) => edge === key)) this.place({ ...this.edges, [key]: value });
        else this.kind.bindings[key].set?.(this, value);
      });
  }

  protected detach(): void {
    deleteAnnotations(this.document, this.provider.scopeOf(this));
  }

  protected reorder(to: 'front' | 'back'): void {
    const { ref } = this;
    editAnnotations(this.locate().page, [ref], (others) => (to === 'front' ? [...others, ref] : [ref, ...others]));
  }

  private locate(): Listing {
    const { revision } = this.document.changes;
    if (this.seenAt === revision) return this.listing;
    const listing = this.provider.relocate(this.listing, this.kind);
    this.seenAt = revision;
    this.isListed = listing !== undefined;
    this.listing = listing ?? this.listing;
    return this.listing;
  }

  private place(edges: Edges): void {
    const { page, dict } = this.locate();
    const earlier = this.provider.moves.get(this);
    const origin = earlier?.result === dict ? earlier.origin : dict;
    const rect = rectFor(page.pdf, boxOf(edges), staysUpright(dict));
    this.update({ ...movedGeometry(origin, Rect.of(...rect)), Rect: rect, AP: origin.raw('AP') });
    if (!isSameSize(rectOf(origin), Rect.of(...rect))) this.kind.refit?.(this);
    this.provider.moves.set(this, { edges, origin, result: this.dict });
  }

  private moveToPage(target: EditablePage): void {
    const { ref, edges } = this;
    const { page, dict } = this.locate();
    if (target === page) return;
    const popup = dict.dict('Popup')?.ref;
    const moved = popup ? [ref, popup] : [ref];
    const turn = target.pdf.rotate - page.pdf.rotate;
    editAnnotations(page, moved, (others) => others);
    editAnnotations(target, moved, (others) => [...others, ...moved]);
    for (const item of moved) this.document.changes.update(item, { P: target.ref });
    const characteristics = dict.dict('MK') ?? Dict.EMPTY;
    const R = ((characteristics.number('R') ?? 0) + turn + 360) % 360;
    const isTurned = turn !== 0 && isWidget(dict);
    if (isTurned) this.document.changes.update(ref, { MK: characteristics.with({ R }) });
    this.foundAt({ ...this.listing, page: target, dict: asDict(ref) ?? dict }).place(edges);
    if (isTurned) this.kind.refit?.(this);
  }

  private rename(wanted: string): void {
    const name = this.document.objects.checkNewName(wanted, this);
    if (isWidget(this.dict)) renameField(this, name);
    else {
      this.update({ NM: PdfString.fromText(name) });
      this.provider.givenNames.set(this, name);
    }
  }
}
