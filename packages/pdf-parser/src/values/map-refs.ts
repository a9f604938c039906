import { Dict } from './dict';
import { Stream } from './stream';
import { isArray, type PdfValue, Ref } from './value';

/** A deep copy of `value` in which each reference is replaced by what `replace` gives. Stream data is shared. */
export function mapRefs(value: PdfValue, replace: (ref: Ref) => PdfValue): PdfValue {
  if (value instanceof Ref) return replace(value);
  if (isArray(value)) return value.map((item) => mapRefs(item, replace));
  if (value instanceof Dict) return value.map((item) => mapRefs(item, replace));
  return value instanceof Stream ? value.withDict(value.dict.map((item) => mapRefs(item, replace))) : value;
}
