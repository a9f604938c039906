import { type DirectValue, mapRefs, resolve, Stream } from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import { forEachReference } from '../syntax/references';

/** An object as a rewritten file should hold it; null if the file should not. */
export function savedValue(changes: ChangeSet, objectNumber: number, firstNewNumber: number): DirectValue {
  const edit = changes.edits.get(objectNumber);
  if (edit) return edit.value;
  const value = changes.fetch(objectNumber);
  // A stray reference to one of these would bring back the objects that it holds or lists.
  const type = value instanceof Stream ? value.dict.name('Type') : undefined;
  if (type === 'ObjStm' || type === 'XRef') return null;
  // The file's references past its last object mean null, not the new objects that have those numbers now.
  let hasLooseEnds = false;
  forEachReference(value, (ref) => {
    hasLooseEnds ||= ref.num >= firstNewNumber;
  });
  return hasLooseEnds ? resolve(mapRefs(value, (ref) => (ref.num < firstNewNumber ? ref : null))) : value;
}
