import { Dict, isArray, type ObjectStore, type PdfValue, Ref, Stream } from '@platen/pdf-parser';

/** Calls `visit` for each reference in `value`, except a stream's /Length, which writers state directly. */
export function forEachReference(value: PdfValue, visit: (ref: Ref) => void): void {
  if (typeof value !== 'object') return;
  if (value instanceof Ref) {
    visit(value);
  } else if (isArray(value)) {
    for (const item of value) forEachReference(item, visit);
  } else if (value instanceof Dict) {
    value.forEach((item) => {
      forEachReference(item, visit);
    });
  } else if (value instanceof Stream) {
    value.dict.forEach((item, key) => {
      if (key !== 'Length') forEachReference(item, visit);
    });
  }
}

/**
 * The numbers of the objects that can be reached from `start`, nearest first. An object is fetched only after its
 * number has been given, so the caller may change it first.
 */
export function* reachableNumbers(store: ObjectStore, start: PdfValue): Generator<number> {
  const reached = new Set<number>();
  const follow = (value: PdfValue) => forEachReference(value, ({ num }) => reached.add(num));
  follow(start);
  for (const num of reached) {
    yield num;
    follow(store.fetch(num));
  }
}

/** The references in `value`, in order. */
export function referencesIn(value: PdfValue): Ref[] {
  const refs: Ref[] = [];
  forEachReference(value, (ref) => refs.push(ref));
  return refs;
}
