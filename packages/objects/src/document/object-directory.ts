import type { AttributeValue } from '../attributes/attribute';
import { editing } from '../editing.platform';
import { DesignObject } from '../model/design-object';
import type { ObjectProvider } from '../model/object-provider';
import type { ObjectRecord } from '../model/object-record';
import type { PageObject } from '../model/page-object';
import { ModelError } from '../model-error';
import { nameKey } from '../names';
import type { EditableDocument } from './editable-document';
import { isReserved, ROOT_OBJECT } from './references';

const GENERATED_NAME = /^ac(\D+)(\d+)$/;

/** A document's objects by name. */
export class ObjectDirectory {
  private byName = new Map<string, DesignObject>();
  private departures = 0;
  /** For each type's name, a number below which every generated name is taken. */
  private readonly firstFree = new Map<string, number>();
  private providerList: ObjectProvider[] | undefined = undefined;

  constructor(private readonly document: EditableDocument) {}

  /** @internal What shows the PDF's own content, fields and annotations as objects. */
  get providers(): readonly ObjectProvider[] {
    this.providerList ??= editing().PROVIDERS.map((Kind) => this.document.service(Kind));
    return this.providerList;
  }

  /** The object of that name, whatever its case. */
  find(name: string): PageObject | undefined {
    const own = this.findOwn(name);
    if (own) return own;
    for (const provider of this.providers) {
      const object = provider.find(nameKey(name));
      if (object) return object;
    }
    return undefined;
  }

  /** Like `find`, among design objects alone. */
  findOwn(name: string): DesignObject | undefined {
    this.document.loadDesigns();
    return this.byName.get(nameKey(name));
  }

  /** @internal Every design object, in no particular order. */
  allOwn(): DesignObject[] {
    this.document.loadDesigns();
    return [...this.byName.values()];
  }

  /**
   * Makes an object on top of a page, as one step. A name that is empty or taken is replaced by a generated one.
   * `initial` holds values that it starts with, unchecked.
   * @example document.objects.create(TypeId.Line, 0, 'rule').setAll({ left: 72, top: 72, right: 540, bottom: 72 })
   */
  create(
    typeId: number,
    pageIndex: number,
    name = '',
    initial?: Readonly<Record<string, AttributeValue>>,
  ): DesignObject {
    const type = this.document.environment.types.require(typeId);
    if (type.isPart) throw new ModelError('argument', `A ${type.name} exists only as a part of another object`);
    const values = { ...(type.variants?.get(typeId) as Record<string, AttributeValue> | undefined), ...initial, name };
    if (!type.initialize) return this.insert({ type, values }, pageIndex);
    return this.document.edit(undefined, () => {
      const object = this.insert({ type, values }, pageIndex);
      type.initialize?.(object);
      return object;
    });
  }

  /** Puts a copy of a recorded object on top of a page, as one step. It keeps its name if that is free. */
  insert(record: ObjectRecord, pageIndex: number): DesignObject {
    const { document } = this;

    document.loadDesigns();
    const object = this.revive(record);
    document.edit(object.rightToChange(), () => document.pageToEdit(pageIndex).addObject(object));
    return object;
  }

  /** @internal An object made from `record`, under a name that is free, on no page yet. */
  revive(record: ObjectRecord, isLoading = false): DesignObject {
    const wanted = String(record.values.name ?? '').trim();
    const isFree = isLoading ? wanted !== '' && !this.byName.has(nameKey(wanted)) : this.isFree(wanted);
    const name = isFree ? wanted : this.generateName(record.type.name, isLoading);
    const named = name === record.values.name ? record : { ...record, values: { ...record.values, name } };
    return DesignObject.fromRecord(this.document, named);
  }

  /** @internal `name` as `object` may take it. @throws ModelError `argument` */
  checkNewName(name: string, object: PageObject): string {
    this.document.loadDesigns();
    if (nameKey(name) === nameKey(object.name) || this.isFree(name)) return name.trim();
    throw new ModelError('argument', `${object.name} cannot be named "${name}": that name is empty or taken`);
  }

  /** @internal A transaction must be running. @throws ModelError `argument` */
  rename(object: DesignObject, wanted: string): void {
    const { data } = this.document;
    const name = this.checkNewName(wanted, object);
    if (data.get(ROOT_OBJECT) === object.name) data.set(ROOT_OBJECT, name);
    object.store('name', name);
  }

  /** @internal */
  noteArrival(object: DesignObject): void {
    this.byName.set(nameKey(object.name), object);
  }

  /** @internal */
  noteDeparture(name: string): void {
    const key = nameKey(name);
    this.byName.delete(key);
    // V8 keeps all that has passed through a long-lived Map until a full collection; a copy lets go of it.
    if (++this.departures > this.byName.size) [this.byName, this.departures] = [new Map(this.byName), 0];
    const [, type, number] = GENERATED_NAME.exec(key) ?? [];
    if (type && Number(number) < (this.firstFree.get(type) ?? 1)) this.firstFree.set(type, Number(number) || 1);
  }

  /** @internal */
  noteRename(object: DesignObject, earlier: string): void {
    this.noteDeparture(earlier);
    this.noteArrival(object);
  }

  /** @internal Whether a new object could have that name. */
  isFree(name: string): boolean {
    const key = nameKey(name);
    return key !== '' && !this.byName.has(key) && !this.isClaimed(key);
  }

  private isClaimed(key: string): boolean {
    return isReserved(key) || this.providers.some((provider) => provider.claims(key));
  }

  private generateName(typeName: string, isLoading: boolean): string {
    const type = nameKey(typeName);
    let number = this.firstFree.get(type) ?? 1;
    for (; ; number++) {
      const key = `ac${type}${number}`;
      if (!this.byName.has(key) && (isLoading || !this.isClaimed(key))) break;
    }
    this.firstFree.set(type, number);
    return `ac${typeName}${number}`;
  }
}
