// Name trees and number trees (ISO 32000-2, 7.9.6 and 7.9.7).

import { asDict, asString, type Dict } from '../values/dict';
import { asName, asNumber, type PdfValue } from '../values/value';
import { firstUseOfLists } from './first-use';

type KeyReader<Key> = (value: PdfValue | undefined) => Key | undefined;

/** Some producers write a name where a string belongs. */
const readName: KeyReader<string> = (value) => asString(value)?.latin1 ?? asName(value);

/** Visits the leaves in order, each node once, without recursion. `mayHold` prunes by a node's /Limits. */
function* entriesOf<Key>(
  root: Dict | undefined,
  listKey: string,
  readKey: KeyReader<Key>,
  mayHold?: (low: Key, high: Key) => boolean,
): Generator<[Key, PdfValue]> {
  const pending = root ? [root] : [];
  const seen = new Set<Dict | number>();
  const firstUse = firstUseOfLists();
  for (let node = pending.pop(); node; node = pending.pop()) {
    const identity = node.ref?.num ?? node;
    if (seen.has(identity)) continue;
    seen.add(identity);
    const [low, high] = mayHold ? (node.array('Limits') ?? []).map(readKey) : [];
    if (low !== undefined && high !== undefined && !mayHold?.(low, high)) continue;
    const list = firstUse(node.array(listKey));
    for (let i = 0; i + 1 < list.length; i += 2) {
      const key = readKey(list[i]);
      if (key !== undefined) yield [key, list[i + 1]];
    }
    const kids = firstUse(node.array('Kids'));
    for (let i = kids.length - 1; i >= 0; i--) {
      const kid = asDict(kids[i]);
      if (kid) pending.push(kid);
    }
  }
}

/** A name tree's entries as written. Keys have one character per byte, like `PdfString.latin1`. */
export function nameTreeEntries(root: Dict | undefined): Iterable<[string, PdfValue]> {
  return entriesOf(root, 'Names', readName);
}

/** A number tree's entries as written. */
export function numberTreeEntries(root: Dict | undefined): Iterable<[number, PdfValue]> {
  return entriesOf(root, 'Nums', asNumber);
}

/** The value for `key` (one character per byte) as written, or null. */
export function findInNameTree(root: Dict | undefined, key: string): PdfValue {
  // Limits and order are often wrong, so a miss is confirmed by looking everywhere.
  for (const mayHold of [(low: string, high: string) => low <= key && key <= high, undefined]) {
    for (const [name, value] of entriesOf(root, 'Names', readName, mayHold)) if (name === key) return value;
  }
  return null;
}
