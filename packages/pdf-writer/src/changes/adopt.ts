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

/** Whether `value` can be kept just as it is, as nearly all can. It saves copying a long list on every edit. */
function isSettled(changes: ChangeSet, value: PdfValue, depthLeft: number): boolean {
  if (value instanceof Ref) return value.store === changes;
  if (typeof value !== 'object')
    return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  if (value === null || value instanceof PdfString) return true;
  if (depthLeft <= 0) return false;
  if (!isArray(value)) return value instanceof Dict && areEntriesSettled(changes, value, depthLeft - 1);
  for (let at = 0; at < value.length; at++) if (!isSettled(changes, value[at], depthLeft - 1)) return false;
  return true;
}

function areEntriesSettled(changes: ChangeSet, dict: Dict, depthLeft: number): boolean {
  let areAllSettled = true;
  dict.forEach((item) => {
    areAllSettled &&= isSettled(changes, item, depthLeft);
  });
  return areAllSettled;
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
  const { limits } = changes.diagnostics;
  if (isSettled(changes, value, limits.nestingDepth - depth)) return value;
  if (value instanceof Ref) return adoptReference(changes, value);
  if (depth >= limits.nestingDepth) throw limitError(limits, 'nestingDepth', 'The nesting of an object');
  const inside = (item: PdfValue) => adoptInside(changes, item, depth + 1);
  if (isArray(value)) return value.map(inside);
  if (value instanceof Dict) return value.map(inside);
  if (value instanceof Stream) return value.withDict(value.dict.map(inside));
  throw new PdfError('argument', `${value} is not a value that a PDF can hold`);
}
