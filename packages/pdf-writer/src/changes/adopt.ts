import {
  Dict,
  isArray,
  limitError,
  PdfError,
  PdfFile,
  PdfString,
  type PdfValue,
  Ref,
  Stream,
} from '@platen/pdf-parser';
import type { ChangeSet } from './change-set';

function adoptReference(changes: ChangeSet, ref: Ref): Ref {
  const { store } = ref;
  if (store === changes) return ref;
  const file = store instanceof PdfFile ? store : 'file' in store ? store.file : undefined;
  if (file === changes.file) return new Ref(ref.num, ref.gen, changes);
  throw new PdfError('argument', `The reference ${ref} belongs to another document: import the object instead`);
}

function adoptEntries(changes: ChangeSet, dict: Dict, depth: number): Dict {
  let isChanged = false;
  const adopted = dict.map((item) => {
    const own = adoptInside(changes, item, depth + 1);
    isChanged ||= own !== item;
    return own;
  });
  return isChanged ? adopted : dict;
}

function adoptItems(changes: ChangeSet, items: readonly PdfValue[], depth: number): readonly PdfValue[] {
  const adopted = items.map((item) => adoptInside(changes, item, depth + 1));
  return adopted.every((item, index) => item === items[index]) ? items : adopted;
}

/** Like `adopt`, for a value inside another: there a stream has to be a reference (ISO 32000-2, 7.3.8.1). */
export function adoptInside(changes: ChangeSet, value: PdfValue, depth = 0): PdfValue {
  if (!(value instanceof Stream)) return adopt(changes, value, depth);
  const { ref } = value;
  return ref?.store === changes && ref.resolve() === value ? ref : changes.add(value);
}

/**
 * `value` with its references belonging to `changes`. What could not be saved is refused here, where it was made.
 * @throws PdfError `argument` or `limit`
 */
export function adopt(changes: ChangeSet, value: PdfValue, depth = 0): PdfValue {
  if (typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return value;
  if (value instanceof Ref) return adoptReference(changes, value);
  if (value === null || value instanceof PdfString) return value;
  const { limits } = changes.diagnostics;
  if (depth > limits.nestingDepth) throw limitError(limits, 'nestingDepth', 'The nesting of an object');
  if (isArray(value)) return adoptItems(changes, value, depth);
  if (value instanceof Dict) return adoptEntries(changes, value, depth);
  if (value instanceof Stream) return value.withDict(adoptEntries(changes, value.dict, depth));
  throw new PdfError('argument', `${value} is not a value that a PDF can hold`);
}
