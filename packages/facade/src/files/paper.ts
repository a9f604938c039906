import { PAPERS, type PaperSize } from '@platen/objects';
import { numberArgument } from '../arguments';
import { TWIPS_PER_POINT } from '../attributes/values';
import { invalidArgument } from '../errors';

/** A paper: its name, its Windows code, or its sides in twips. */
export type Paper =
  'Letter' | 'Legal' | 'A3' | 'A4' | (string & {}) | number | { readonly width: number; readonly length: number };

export function paperOf(paper: Paper): PaperSize {
  if (typeof paper === 'object' && paper !== null) {
    const side = (name: 'width' | 'length') =>
      numberArgument(`The paper's ${name}`, paper[name], 20, 288000) / TWIPS_PER_POINT;
    return { width: side('width'), height: side('length') };
  }
  const wanted = String(paper).toLowerCase();
  for (const [code, size] of PAPERS) if (wanted === String(code) || wanted === size.name.toLowerCase()) return size;
  const list = Array.from(PAPERS, ([code, { name }]) => `${name} (${code})`).join(', ');
  throw invalidArgument(`There is no paper "${paper}"; there are ${list}`);
}
