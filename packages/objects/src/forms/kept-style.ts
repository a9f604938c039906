// What PDF has no entry for is kept in a private dictionary of the annotation, so that a file without design data can
// still be filled in its own style. Other programs ignore it.
import { Dict, type DictChanges } from '@platen/pdf-parser';

const KEY = 'Platen_Style';

/** It may hold Font (a font attribute), VertAlign, TextGap, and whether a note's appearance ShowsText. */
export const keptStyle = (annotation: Dict): Dict => annotation.dict(KEY) ?? Dict.EMPTY;

export const hasKeptStyle = (annotation: Dict): boolean => annotation.has(KEY);

/** The entry that adds to what `annotation` keeps. */
export function styleEntry(entries: DictChanges, annotation = Dict.EMPTY): DictChanges {
  return { [KEY]: keptStyle(annotation).with(entries) };
}
