import type { ModelObject } from '@platen/objects';
import type { AttributeInput, AttributeName, AttributeOutput } from './attributes/names';
import { readAttribute, writeAttribute } from './attributes/values';
import type { Control } from './control';
import { translateErrorsOf } from './errors';

/** An object on a page, a page, or the document. */
export class acObject {
  static {
    translateErrorsOf(acObject);
  }

  /** @internal */
  constructor(
    /** @internal */
    readonly control: Control,
    /** @internal */
    readonly model: ModelObject,
  ) {}

  /** The reference by which it is found. */
  get Name(): string {
    return this.model.name;
  }

  /**
   * Reads an attribute, or with a value sets it.
   * @example page.Attribute('Width')
   */
  Attribute<Name extends AttributeName>(name: Name): AttributeOutput<Name>;
  Attribute<Name extends AttributeName>(name: Name, value: AttributeInput<Name>): void;
  Attribute(name: string, ...value: unknown[]): unknown {
    return value.length > 0
      ? writeAttribute(this.model, name, value[0])
      : readAttribute(this.control, this.model, name);
  }
}
