import { ModelError } from '../model-error';
import { nearestName } from '../names';
import { type AttributeTable, type AttributeValue, labelOf } from './attribute';

/** What is worked out once for each table. */
interface TableIndex {
  /** From each usual spelling of a visible attribute to its key. */
  readonly keys: ReadonlyMap<string, string>;
  readonly places: ReadonlyMap<string, number>;
  readonly defaults: Readonly<Record<string, AttributeValue>>;
}

const indexes = new WeakMap<AttributeTable, TableIndex>();

/** The keys of the attributes that users see. */
export function visibleKeys(table: AttributeTable): string[] {
  return Object.keys(table).filter((key) => !table[key].hidden);
}

function indexOf(table: AttributeTable): TableIndex {
  return indexes.get(table) ?? addIndex(table);
}

function addIndex(table: AttributeTable): TableIndex {
  const keys = new Map<string, string>();
  for (const key of visibleKeys(table)) keys.set(key, key).set(labelOf(key), key).set(key.toLowerCase(), key);
  const all = Object.keys(table);
  const places = new Map(all.map((key, place) => [key, place]));
  const index = { keys, places, defaults: Object.fromEntries(all.map((key) => [key, table[key].default])) };
  indexes.set(table, index);
  return index;
}

/** Sorts some of a table's keys as the table has them. */
export function inTableOrder(table: AttributeTable, keys: string[]): string[] {
  if (keys.length < 2) return keys;
  const { places } = indexOf(table);
  return keys.sort((a, b) => (places.get(a) ?? 0) - (places.get(b) ?? 0));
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
