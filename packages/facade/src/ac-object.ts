import { type ModelObject, PageObject } from '@platen/objects';
import { type Bool, booleanArgument } from './arguments';
import type { AttributeInput, AttributeName, AttributeOutput } from './attributes/names';
import { present, readAttribute, writeAttribute } from './attributes/values';
import type { Control } from './control';
import { translateErrorsOf } from './errors';
import { onPage } from './objects/lifecycle';
import { coordinatesOf, redrawObject, scrollIntoView } from './view/navigation';
import type { Coordinates } from './view/render';

/** An object on a page, a page, the document, its page numbers or its signature. */
export class acObject {
  static {
    translateErrorsOf(acObject);
  }

  readonly #control: Control;
  #model: ModelObject;

  /** @internal */
  constructor(control: Control, model: ModelObject) {
    this.#control = control;
    this.#model = model;
  }

  /** @internal The one for the document stands for whichever is open. */
  get model(): ModelObject {
    this.#model = this.#control.current(this.#model);
    return this.#model;
  }

  /** The reference by which it is found. */
  get Name(): string {
    return this.model.name;
  }

  /** Whether it is among the selected objects. */
  get Selected(): boolean {
    return this.model instanceof PageObject && this.#control.selection.has(this.model);
  }

  set Selected(value: Bool) {
    this.#control.selection.set(onPage(this.#control, this.model), booleanArgument('Selected', value));
  }

  /**
   * Reads an attribute, or with a value sets it.
   * @example title.Attribute('Text', 'Invoice');
   */
  Attribute<Name extends AttributeName>(name: Name): AttributeOutput<Name>;
  Attribute<Name extends AttributeName>(name: Name, value: AttributeInput<Name>): void;
  Attribute(name: string, ...value: unknown[]): unknown {
    if (value.length === 0) return readAttribute(this.#control, this.model, name);
    return writeAttribute(this.#control, this.model, name, value[0]);
  }

  /**
   * An attribute's value, with any formula computed.
   * @example total.Evaluate('Text');
   */
  Evaluate(name: AttributeName): unknown {
    const { model } = this;
    return present(this.#control, model.attributes[model.keyOf(name)], model.evaluate(name));
  }

  /**
   * Its four edges.
   * @example const { left, top, right, bottom } = title.Coordinates();
   */
  Coordinates(): Coordinates {
    return coordinatesOf(this.#control, this.model);
  }

  /**
   * Has a viewer draw it again.
   * @example title.Refresh();
   */
  Refresh(): void {
    redrawObject(this.#control, this.model);
  }

  /**
   * Makes its page the current one, and has a viewer bring it into sight.
   * @example title.ScrollIntoView();
   */
  ScrollIntoView(): void {
    scrollIntoView(this.#control, this.model);
  }
}
