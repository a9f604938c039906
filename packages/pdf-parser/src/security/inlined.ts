import { PdfError } from '../pdf-error';
import { Dict } from '../values/dict';
import { Stream } from '../values/stream';
import { type DirectValue, isArray, type PdfValue, resolve } from '../values/value';

/** Far more than any encryption dictionary has. References could make one of a few bytes stand for endless values. */
const MOST_VALUES = 1000;
const DEEPEST = 8;

/** An encryption dictionary, or a file's identifiers, with no reference left in it. @throws PdfError `damaged` */
export function inlined(root: PdfValue): DirectValue {
  let valuesLeft = MOST_VALUES;
  const copy = (item: PdfValue, depth: number): DirectValue => {
    if (valuesLeft-- === 0) throw new PdfError('damaged', `The encryption entries hold over ${MOST_VALUES} values`);
    const value = depth > DEEPEST ? null : resolve(item);
    if (isArray(value)) return value.map((inner) => copy(inner, depth + 1));
    if (value instanceof Dict) return value.map((inner) => copy(inner, depth + 1));
    return value instanceof Stream ? null : value;
  };
  return copy(root, 0);
}
