import { editing } from '../editing.platform';
import { ModelError } from '../model-error';
import type { ObjectType } from './object-type';
import { TypeId } from './type-id';

/** Finds a type by its id or its name. It is asked only for what is not known yet, so it can load code on demand. */
export type TypeSource = (idOrName: number | string) => ObjectType | undefined;

/** The types of object that documents can hold: the built-in ones, and those that other packages and hosts add. */
export class TypeRegistry {
  private readonly known = new Map<number | string, ObjectType>();
  private readonly sources: TypeSource[] = [];
  private hasBuiltIns = false;

  /** Adds a type, in place of any that has its id or name. */
  register(type: ObjectType): void {
    this.loadBuiltIns();
    for (const key of [type.id, type.name, ...(type.variants?.keys() ?? [])]) this.known.set(key, type);
  }

  addSource(source: TypeSource): void {
    this.sources.push(source);
  }

  find(idOrName: number | string): ObjectType | undefined {
    this.loadBuiltIns();
    for (const source of this.sources) {
      const type = this.known.has(idOrName) ? undefined : source(idOrName);
      if (type) this.register(type);
    }
    return this.known.get(idOrName);
  }

  /** @throws ModelError `argument`, listing the types */
  require(idOrName: number | string): ObjectType {
    const type = this.find(idOrName);
    if (type) return type;
    const list = this.all().flatMap(({ id, name, isPart }) =>
      isPart || id === TypeId.Unknown ? [] : `${id} (${name})`,
    );
    throw new ModelError('argument', `There is no type of object ${idOrName}; there are ${list.join(', ')}`);
  }

  /** The types known so far, by id. */
  all(): ObjectType[] {
    this.loadBuiltIns();
    return [...new Set(this.known.values())].sort((a, b) => a.id - b.id);
  }

  private loadBuiltIns(): void {
    if (this.hasBuiltIns) return;
    this.hasBuiltIns = true;
    for (const type of editing().TYPES) this.register(type);
  }
}
