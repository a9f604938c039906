import type { PageObject } from '@platen/objects';
import type { Control } from '../control';

/** The selected objects, in the order that they were selected. */
export class Selection {
  private items: Set<PageObject> | undefined = undefined;

  constructor(private readonly control: Control) {}

  get objects(): PageObject[] {
    return [...(this.items ?? [])];
  }

  get count(): number {
    return this.items?.size ?? 0;
  }

  has(object: PageObject): boolean {
    return this.items?.has(object) ?? false;
  }

  /** Adds an object, or takes it out. */
  set(object: PageObject, isSelected: boolean): void {
    if (isSelected === this.has(object)) return;
    this.items ??= new Set();
    if (isSelected) this.items.add(object);
    else this.items.delete(object);
    this.announce();
  }

  replace(objects: readonly PageObject[]): void {
    if (objects.length === this.count && objects.every((object) => this.has(object))) return;
    this.items = new Set(objects);
    this.announce();
  }

  dropDeleted(): void {
    if (this.count > 0) this.replace(this.objects.filter((object) => object.exists));
  }

  private announce(): void {
    const { control } = this;
    control.listen();
    control.viewer?.update({ kind: 'selection' });
    control.events.fire('SelectedObjectChange', {});
  }
}
