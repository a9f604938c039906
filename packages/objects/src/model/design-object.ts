import type { Right } from '@platen/pdf-parser';
import type { Matrix, Rect } from '@platen/raster';
import type { AttributeTable, AttributeValue, FileValue } from '../attributes/attribute';
import { defaultsOf, inTableOrder } from '../attributes/table-index';
import type { EditableDocument } from '../document/editable-document';
import { FileStore } from '../document/file-store';
import { TrackedMap } from '../history/tracked-map';
import { ModelError } from '../model-error';
import type { EditablePage } from '../pages/editable-page';
import { edgeInFrame, frameMatrix } from './frame';
import type { ObjectRecord } from './object-record';
import type { Accessor, CommonValues, ObjectType } from './object-type';
import { boxHolds, boxOf, type Edges, PageObject } from './page-object';
import { findSection, isReplacedByReport, joinSection } from './section';

type Slots = Record<string, AttributeValue>;
type PartKey = string | number;

/** Where an object stands besides its box. It is swapped whole, under a key that no attribute can have. */
interface Stance {
  readonly turns: number;
  readonly isBehind: boolean;
}
const STANCE = '';
const UPRIGHT: Stance = { turns: 0, isBehind: false };

/** An object that the model made. It is its attributes, and its type turns them into content. */
export class DesignObject<Values = unknown> extends PageObject {
  /** As stored: in the object's frame, and before any accessor. */
  readonly values: Readonly<Values & CommonValues>;
  /** Changes with the object and its parts, on undo too: a key for what a type works out from them. */
  revision = 0;
  /** @internal Where its type keeps what it has worked out. It is neither saved nor undone. */
  memo: unknown = undefined;
  /** @internal Set by the page. */
  holder: EditablePage | undefined = undefined;
  /** @internal The page that the opened file had it on. */
  origin: EditablePage | undefined = undefined;
  private stance = UPRIGHT;
  private partMap: TrackedMap<PartKey, DesignObject> | undefined = undefined;

  /** Use `document.objects.create`, or `part`. */
  constructor(
    document: EditableDocument,
    readonly type: ObjectType,
    private readonly owner?: DesignObject,
    /** For a part, its key among its parent's. */
    readonly partKey?: PartKey,
  ) {
    super(document);
    // Objects come in thousands, each with few values of its own, so they inherit the rest.
    this.values = Object.create(defaultsOf(type.attributes));
  }

  /** @internal A new object like the one recorded, on no page yet. */
  static fromRecord(
    document: EditableDocument,
    record: ObjectRecord,
    owner?: DesignObject,
    key?: PartKey,
  ): DesignObject {
    const object = new DesignObject(document, record.type, owner, key);
    for (const name of Object.keys(record.values)) {
      if (Object.hasOwn(object.attributes, name)) object.slots[name] = object.own(name, record.values[name]);
    }
    if (record.turns || record.isBehind) object.stance = { turns: record.turns ?? 0, isBehind: !!record.isBehind };
    for (const [partKey, part] of record.parts ?? []) {
      object.parts.seed(partKey, DesignObject.fromRecord(document, part, object, partKey));
    }
    return object;
  }

  get name(): string {
    return this.owner ? `${this.owner.name}.${this.type.place?.(this)?.reference ?? this.type.name}` : this.values.name;
  }

  get typeId(): number {
    return this.type.id;
  }

  get attributes(): AttributeTable {
    return this.type.attributes;
  }

  override get parent(): DesignObject | undefined {
    return this.owner;
  }

  get page(): EditablePage | undefined {
    const first = this.owner ? this.owner.page : this.holder;
    if (!this.owner || !first) return first;
    const sheet = this.type.place?.(this)?.sheet;
    if (sheet === undefined) return undefined;
    return sheet === 0 ? first : this.document.page(Math.min(first.index + sheet, this.document.pageCount - 1));
  }

  override get exists(): boolean {
    const { owner } = this;
    return owner ? owner.exists && owner.partMap?.get(this.partKey ?? '') === this : this.holder !== undefined;
  }

  override get isAnnotation(): boolean {
    return this.type.isNative === true || this.values.annotation;
  }

  override get isLocked(): boolean {
    return this.values.locked || this.owner?.isLocked === true;
  }

  override get canBeCopied(): boolean {
    return !this.owner && !this.type.belongsToPage;
  }

  /** @internal Whether it is painted beneath the page's own content. */
  get isBehind(): boolean {
    return this.stance.isBehind;
  }

  /** How many clockwise quarter turns its page has made since it was put there. */
  get turns(): number {
    return (this.owner ?? this).stance.turns;
  }

  /** From its own frame to the displayed page. */
  get frame(): Matrix {
    return frameMatrix(this.turns);
  }

  /** Its box in its own frame, the right way out. */
  get box(): Rect {
    if (this.owner) return this.type.place?.(this)?.box ?? this.owner.box;
    return boxOf(this.values);
  }

  /** The section of a report that it is in. */
  get section(): DesignObject | undefined {
    return findSection(this, this.slots.section as string | undefined);
  }

  /** On the displayed page, also in a section. */
  override get edges(): Edges {
    return this.shifted(super.edges, 1);
  }

  override setEdges(edges: Edges): void {
    super.setEdges(this.shifted(edges, -1));
  }

  /** Its parts, such as cells, under keys that its type chooses. They are saved, copied and undone with it. */
  get parts(): TrackedMap<PartKey, DesignObject> {
    return this.partMap ?? this.startParts();
  }

  /** The part at `key`, made if there is none. A part with only default values is the same as none, and is not saved. */
  part<PartValues>(key: PartKey, type: ObjectType): DesignObject<PartValues> {
    let part = this.parts.get(key);
    if (!part) {
      part = new DesignObject(this.document, type, this, key);
      this.parts.seed(key, part);
    }
    return part as DesignObject<PartValues>;
  }

  /** @internal Removes a part. A transaction must be running. */
  removePart(key: PartKey): void {
    if (!this.parts.get(key)) return;
    this.prepareChange();
    this.parts.set(key, undefined);
  }

  read(key: string): AttributeValue {
    const accessor = this.accessor(key);
    if (accessor?.get) return accessor.get(this);
    if (key === 'objectType') return this.type.id;
    if (key === 'page') return (this.page?.index ?? -1) + 1;
    if (key === 'name') return this.name;
    const edge = this.owner || this.turns ? edgeInFrame(key, this.turns) : undefined;
    if (!edge) return this.originOf(key) ? (this.slots[key] as number) - this.originOf(key) : this.slots[key];
    const { x0: left, y0: top, x1: right, y1: bottom } = this.box;
    return edge.sign * (this.owner ? { left, top, right, bottom } : this.values)[edge.key] + 0;
  }

  /** Stores a value as it is, unchecked and past any accessor. A transaction must be running. */
  store<Key extends keyof (Values & CommonValues) & string>(key: Key, value: (Values & CommonValues)[Key]): void {
    if (this.slots[key] === value) return;
    this.prepareChange();
    this.document.history.apply<string, unknown>(this, key, value);
  }

  override evaluate(name: string): AttributeValue {
    const key = this.keyOf(name);
    return this.type.evaluate?.(this, key) ?? this.read(key);
  }

  override rightToChange(key?: string): Right {
    const own = this.type.rightToChange?.(this, key);
    return own ?? (this.values.annotation && key !== 'annotation' ? 'annotate' : 'modify');
  }

  /** `sheet` counts the pages of an object that continues over several. */
  override hitTest(x: number, y: number, sheet = 0): PageObject | undefined {
    if (isReplacedByReport(this)) return undefined;
    const point = frameMatrix((4 - this.turns) % 4).apply(x, y);
    if (this.type.hitTest) return this.type.hitTest(this, point.x, point.y, sheet);
    return boxHolds(this.box, point.x, point.y) ? this : undefined;
  }

  override child(name: string, indices: readonly number[]): PageObject | undefined {
    return this.type.child?.(this, name, indices);
  }

  toRecord(): ObjectRecord {
    const defaults = defaultsOf(this.attributes);
    const values: Slots = {};
    for (const key of inTableOrder(this.attributes, Object.keys(this.slots))) {
      if (this.slots[key] !== defaults[key]) values[key] = this.slots[key];
    }
    if (this.type.recordValues) Object.assign(values, this.type.recordValues(this));
    const { turns, isBehind } = this.stance;
    if (!this.partMap) return { type: this.type, values, turns, isBehind };
    const parts = Array.from(this.partMap, ([key, part]) => [key, part.toRecord()] as const)
      .filter(([, part]) => part.parts?.length || Object.keys(part.values).length > 0)
      .sort(([a], [b]) => (typeof a === typeof b ? (a < b ? -1 : 1) : typeof a === 'number' ? -1 : 1));
    return { type: this.type, values, turns, isBehind, parts };
  }

  /** @internal Follows its page, which `matrix` turns by `turns` clockwise quarter turns. */
  turnWithPage(matrix: Matrix, turns: number): void {
    if (this.type.transform) {
      this.type.transform(this, matrix);
      return;
    }
    this.setStance({ turns: (this.turns + turns) % 4 });
    const shift = frameMatrix((4 - this.turns) % 4).apply(matrix.e, matrix.f);
    for (const key of ['left', 'right']) (this as DesignObject<Slots>).store(key, Number(this.slots[key]) + shift.x);
    for (const key of ['top', 'bottom']) (this as DesignObject<Slots>).store(key, Number(this.slots[key]) + shift.y);
  }

  /** @internal */
  setBehind(isBehind: boolean): void {
    this.setStance({ isBehind });
  }

  /** @internal For the history alone. */
  swap(key: string, value: unknown): unknown {
    const earlier = key === STANCE ? this.stance : this.slots[key];
    if (key === STANCE) this.stance = value as Stance;
    else this.slots[key] = value as AttributeValue;
    if (key === 'name' && this.holder) this.document.objects.noteRename(this, earlier as string);
    this.noteChange(key);
    return earlier;
  }

  protected write(key: string, value: AttributeValue): void {
    const accessor = this.accessor(key);
    const self = this as DesignObject<Slots>;
    const edge = this.owner || this.turns ? edgeInFrame(key, this.turns) : undefined;
    if (accessor?.set) accessor.set(this, this.own(key, value));
    else if (this.owner && (edge || key === 'name' || key === 'page')) this.refuseAsPart(`set its ${key}`);
    else if (key === 'name') this.document.objects.rename(this, value as string);
    else if (key === 'page') this.moveToPage((value as number) - 1);
    else if (edge) self.store(edge.key, edge.sign * (value as number) + 0);
    else if (key === 'section') joinSection(this as DesignObject as DesignObject<{ section: string }>, value as string);
    else if (this.originOf(key)) self.store(key, (value as number) + this.originOf(key));
    else self.store(key, this.own(key, value));
  }

  protected detach(): void {
    if (this.owner) this.refuseAsPart('delete it');
    this.holder?.removeObject(this);
  }

  protected reorder(to: 'front' | 'back'): void {
    if (this.owner) this.refuseAsPart('rearrange it');
    this.holder?.reorderObject(this, to);
    this.setBehind(to === 'back');
  }

  private startParts(): TrackedMap<PartKey, DesignObject> {
    this.partMap = new TrackedMap(this.document.history, (key) => this.notePartChange(key));
    return this.partMap;
  }

  private get slots(): Slots {
    return this.values as Slots;
  }

  /** Where an attribute counts from: in a section, Top and Bottom count from the top of that. */
  private originOf(key: string): number {
    return (key === 'top' || key === 'bottom') && this.turns === 0 ? (this.section?.values.top ?? 0) : 0;
  }

  private shifted(edges: Edges, sign: number): Edges {
    const distance = sign * this.originOf('top');
    return distance === 0 ? edges : { ...edges, top: edges.top + distance, bottom: edges.bottom + distance };
  }

  private accessor(key: string): Accessor<unknown, AttributeValue> | undefined {
    return (this.type.accessors as Record<string, Accessor<unknown, AttributeValue>> | undefined)?.[key];
  }

  /** A file's bytes are copied, once however many objects hold them. */
  private own(key: string, value: AttributeValue): AttributeValue {
    if (this.attributes[key].type !== 'file' || value === null) return value;
    const { name, bytes } = value as FileValue;
    return { name, bytes: this.document.service(FileStore).intern(bytes) };
  }

  private refuseAsPart(what: string): never {
    throw new ModelError('argument', `${this.name} is a part of ${this.owner?.name}, so you cannot ${what} alone`);
  }

  private moveToPage(index: number): void {
    const target = this.document.pageToEdit(index);
    if (target === this.holder) return;
    this.holder?.removeObject(this);
    target.addObject(this);
    this.document.outdate('order');
  }

  private setStance(change: Partial<Stance>): void {
    this.prepareChange();
    this.document.history.apply<string, unknown>(this, STANCE, { ...this.stance, ...change });
  }

  private prepareChange(): void {
    const whole = this.owner ?? this;
    whole.holder?.release();
    if (whole.type.span) this.document.spans.reconsider(whole);
  }

  private notePartChange(key: PartKey, attribute?: string): void {
    this.type.onPartChange?.(this, key, attribute);
    this.noteChange();
  }

  private noteChange(attribute?: string): void {
    this.revision++;
    if (this.owner) this.owner.notePartChange(this.partKey ?? '', attribute);
    else if (this.holder) this.document.noteChange(this.type.span ? undefined : this.holder);
  }
}
