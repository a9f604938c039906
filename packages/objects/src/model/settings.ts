import type { AttributeTable, AttributeValue, ValuesOf } from '../attributes/attribute';
import { defaultsOf } from '../attributes/table-index';
import { ModelObject } from './model-object';

type Slots = Record<string, AttributeValue>;

/** An object that is only its attributes, and is on no page. Its changes are undone with the rest. */
export abstract class Settings<Table extends AttributeTable> extends ModelObject {
  private slots: Slots | undefined = undefined;

  abstract override get attributes(): Table;

  /** As stored. */
  get values(): Readonly<ValuesOf<Table>> {
    return (this.slots ?? defaultsOf(this.attributes)) as ValuesOf<Table>;
  }

  read(key: string): AttributeValue {
    return this.values[key];
  }

  /** @internal What design data keeps: the stored values that differ from their defaults. */
  changedValues(): Slots {
    if (!this.slots) return {};
    const { attributes } = this;
    const entries = Object.entries(this.slots);
    return Object.fromEntries(
      entries.filter(([key, value]) => value !== attributes[key].default && !attributes[key].transient),
    );
  }

  /** The values that belong to the session, and are not saved. */
  sessionValues(): Slots {
    return Object.fromEntries(Object.entries(this.slots ?? {}).filter(([key]) => this.attributes[key].transient));
  }

  /** Stores values as they are, unchecked. */
  store(values: Readonly<Slots>): void {
    for (const [key, value] of Object.entries(values)) {
      if (value !== this.values[key]) this.document.history.apply<string, AttributeValue>(this, key, value);
    }
  }

  /** @internal For the history alone. */
  swap(key: string, value: AttributeValue): AttributeValue {
    this.slots ??= { ...defaultsOf(this.attributes) };
    const earlier = this.slots[key];
    this.slots[key] = value;
    this.document.settingsRevision++;
    this.document.noteChange();
    return earlier;
  }

  protected override change(key: string, value: AttributeValue): void {
    if (this.attributes[key].transient) this.document.transactions.unrecorded(() => this.write(key, value));
    else super.change(key, value);
  }

  protected write(key: string, value: AttributeValue): void {
    this.store({ [key]: value });
  }
}
