import type { Right } from '@platen/pdf-parser';
import { type AttributeTable, type AttributeValue, labelOf } from '../attributes/attribute';
import { checkValue, type Units } from '../attributes/check-value';
import { findKey, unknownAttribute } from '../attributes/table-index';
import type { EditableDocument } from '../document/editable-document';
import { ModelError } from '../model-error';

/** Anything that has attributes: the document's properties, a page, or an object on one. */
export abstract class ModelObject {
  /**
   * What stands for it in an API that is built on the model. A WeakMap would do, but V8 frees the entries of one only in
   * full collections, so short-lived objects would pile up.
   */
  wrapper: unknown = undefined;

  constructor(readonly document: EditableDocument) {}

  /** The reference by which it is found. */
  abstract get name(): string;
  /** One of `TypeId`, or a host's own. */
  abstract get typeId(): number;
  abstract get attributes(): AttributeTable;

  /** The value of an attribute, by its exact key. */
  abstract read(key: string): AttributeValue;

  /** Changes an attribute. The value has been checked, and a transaction is running. */
  protected abstract write(key: string, value: AttributeValue): void;

  /** False once it has been deleted, or its making undone. */
  get exists(): boolean {
    return true;
  }

  /** Whether it has the attribute. Names ignore case and spaces. */
  has(name: string): boolean {
    return findKey(this.attributes, name) !== undefined;
  }

  /** The exact key of an attribute. @throws ModelError `argument`, naming the nearest attribute */
  keyOf(name: string): string {
    const key = findKey(this.attributes, name);
    if (key === undefined) throw unknownAttribute(this.attributes, name, this.name);
    return key;
  }

  /** @example line.get('strokeWidth') */
  get(name: string): AttributeValue {
    return this.read(this.keyOf(name));
  }

  /**
   * Checks a value and sets it, as one step to undo.
   * @example line.set('strokeWidth', 2)
   * @throws ModelError
   */
  set(name: string, input: unknown, units?: Units): void {
    const key = this.keyOf(name);
    const attribute = this.attributes[key];
    if (attribute.readOnly) throw new ModelError('argument', `${labelOf(key)} of ${this.name} is read-only`);
    this.change(key, checkValue(key, attribute, input, units));
  }

  /** Sets several attributes as one step. */
  setAll(values: Readonly<Record<string, unknown>>, units?: Units): this {
    this.document.edit(undefined, () => {
      for (const name of Object.keys(values)) this.set(name, values[name], units);
    });
    return this;
  }

  /** The attribute's value with any formula computed. */
  evaluate(name: string): AttributeValue {
    return this.get(name);
  }

  /** The right that changing an attribute needs; without a key, the right to delete or rearrange the object. */
  rightToChange(_key?: string): Right {
    return 'modify';
  }

  /** Makes a checked change. */
  protected change(key: string, value: AttributeValue): void {
    this.checkExists();
    this.document.edit(this.rightToChange(key), () => this.write(key, value));
  }

  protected checkExists(): void {
    if (!this.exists) throw new ModelError('argument', `${this.name} has been deleted`);
  }
}
