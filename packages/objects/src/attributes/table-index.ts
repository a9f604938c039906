import { ModelError } from '../model-error';
import { nearestName } from '../nearest-name';
import { type AttributeTable, type AttributeValue, labelOf } from './attribute';

/** What is worked out once for each table. */
interface TableIndex {
  /** From each usual spelling of a visible attribute to its key. */
  readonly keys: ReadonlyMap<string, string>;
  readonly defaults: Readonly<Record<string, AttributeValue>>;
}

const indexes = new WeakMap<AttributeTable, TableIndex>();

/** The keys of the attributes that users see. */
export function visibleKeys(table: AttributeTable): string[] {
  return Object.keys(table).filter((key) => !table[key].hidden);
}

function indexOf(table: AttributeTable): TableIndex {
  let index = indexes.get(table);
  if (!index) {
    const keys = new Map<string, string>();
    for (const key of visibleKeys(table)) keys.set(key, key).set(labelOf(key), key).set(key.toLowerCase(), key);
    index = { keys, defaults: Object.fromEntries(Object.keys(table).map((key) => [key, table[key].default])) };
    indexes.set(table, index);
  }
  return index;
}

/** The key of the attribute called `name`, whatever its case and spaces; undefined if there is none. */
export function findKey(table: AttributeTable, name: string): string | undefined {
  const { keys } = indexOf(table);
  return keys.get(name) ?? keys.get(String(name).replace(/\s/g, '').toLowerCase());
}

/** The error for an attribute that `owner` does not have. It names the nearest one. */
export function unknownAttribute(table: AttributeTable, name: string, owner: string): ModelError {
  const nearest = nearestName(String(name), visibleKeys(table).map(labelOf));
  return new ModelError('argument', `${owner} has no attribute "${name}"; the nearest is ${nearest}`);
}

/** Every attribute's default. The result is shared: copy it before changing it. */
export function defaultsOf(table: AttributeTable): Readonly<Record<string, AttributeValue>> {
  return indexOf(table).defaults;
}
