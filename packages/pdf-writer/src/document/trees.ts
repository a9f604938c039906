// Name trees and number trees (ISO 32000-2, 7.9.6 and 7.9.7).
import { Dict, PdfString, type PdfValue, type Ref } from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import { runsOf } from '../runs';

const WIDTH = 64;

/** An entry of a leaf, or a kid of an inner node, with the lowest and highest key in it. */
interface Item {
  readonly low: PdfValue;
  readonly high: PdfValue;
  readonly values: readonly PdfValue[];
}

function buildTree<Key extends string | number>(
  changes: ChangeSet,
  entries: Iterable<readonly [Key, PdfValue]>,
  leafKey: string,
  spell: (key: Key) => PdfValue,
): Ref {
  const sorted = [...new Map(entries)].sort(([a], [b]) => (a < b ? -1 : 1));
  let listKey = leafKey;
  let items = sorted.map(([key, value]): Item => ({ low: spell(key), high: spell(key), values: [spell(key), value] }));
  const node = (run: readonly Item[]) => Dict.of({ [listKey]: run.flatMap(({ values }) => values) });
  for (; items.length > WIDTH; listKey = 'Kids') {
    items = runsOf(items, WIDTH).map((run) => {
      const [low, high] = [run[0].low, run[run.length - 1].high];
      return { low, high, values: [changes.add(node(run).with({ Limits: [low, high] }))] };
    });
  }
  return changes.add(node(items));
}

/** Adds a balanced name tree. Keys have one character per byte, like `PdfString.latin1`; of equal ones the last counts. */
export function buildNameTree(changes: ChangeSet, entries: Iterable<readonly [string, PdfValue]>): Ref {
  return buildTree(changes, entries, 'Names', PdfString.fromLatin1);
}

/** Adds a balanced number tree. Of equal keys the last counts. */
export function buildNumberTree(changes: ChangeSet, entries: Iterable<readonly [number, PdfValue]>): Ref {
  return buildTree(changes, entries, 'Nums', (key) => key);
}
