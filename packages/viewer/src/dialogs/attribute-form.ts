import { DesignObject, type FileValue, type ModelObject, PageObject } from '@platen/objects';
import type { Stage } from '../stage/stage';
import { h } from '../widgets/dom';
import { editorFor, isShown, type ValueEditor } from './value-editors';

const UNREAD_FILE: FileValue = { name: 'In the document', bytes: new Uint8Array(0) };

/** A heading, and the keys of the attributes that stand under it. */
export type Section = readonly [title: string, keys: RegExp];

/** Controls for the attributes that some objects share, made from their tables. Only what a person changes is set. */
export class AttributeForm {
  readonly elements: HTMLElement[];
  private readonly changed = new Map<string, ValueEditor>();

  /** An attribute goes under the first section that it fits, and is left out if it fits none. */
  constructor(
    private readonly stage: Stage,
    private readonly objects: readonly ModelObject[],
    sections: readonly Section[],
    isReadOnly: boolean,
  ) {
    const { attributes } = objects[0];
    const keys = Object.keys(attributes).filter((key) =>
      objects.every((object) => object.has(key) && isShown(object.attributes[key])),
    );
    this.elements = sections.flatMap((section) => {
      const own = keys.filter((key) => sections.find(([, pattern]) => pattern.test(key)) === section);
      // Switches come last, and the rest in the order in which the section names them.
      const rank = (key: string) =>
        attributes[key].type === 'boolean' ? Number.MAX_SAFE_INTEGER : section[1].source.indexOf(key) >>> 0;
      const ordered = own.sort((a, b) => rank(a) - rank(b));
      const legend = section[0] && h('legend', {}, section[0]);
      return own.length === 0
        ? []
        : h('fieldset', { disabled: isReadOnly }, legend, ...ordered.map((key) => this.elementFor(key)));
    });
  }

  /** The value that a person has given an attribute, if any. */
  valueOf(key: string): unknown {
    return this.changed.get(key)?.read();
  }

  /** Sets what has changed. Call it inside an edit. */
  apply(): void {
    const { link } = this.stage;
    // A lock would refuse the other changes, so it opens first and closes last.
    const rank = (key: string) => (key !== 'locked' ? 0 : this.valueOf(key) ? 1 : -1);
    for (const key of [...this.changed.keys()].sort((a, b) => rank(a) - rank(b))) {
      for (const object of this.objects) {
        // The control raises ObjectTextChange.
        if (key === 'text' && object instanceof PageObject)
          link.wrap(object).Attribute('Text', String(this.valueOf(key)));
        else object.set(key, this.valueOf(key));
      }
    }
  }

  private elementFor(key: string): HTMLElement {
    const [first] = this.objects;
    const attribute = first.attributes[key];
    // Another program's picture would have to be turned into a file, only to say that there is one.
    const isCostly = attribute.type === 'file' && !(first instanceof DesignObject);
    const editor = editorFor(this.stage, key, attribute, isCostly ? UNREAD_FILE : first.read(key));
    editor.element.addEventListener('input', () => this.changed.set(key, editor));
    return editor.element;
  }
}
