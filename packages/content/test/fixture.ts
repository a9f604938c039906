import { PdfDocument, Ref } from '@platen/pdf-parser';
import { type ObjectBody, onePage, type PageOptions } from '@platen/test-corpus';
import { ContentContext } from '../src/context';

/** Opens an empty page with `objects` numbered from 5. `ref(0)` refers to the first of them. */
export function withObjects(objects: readonly ObjectBody[], options: PageOptions = {}) {
  const document = PdfDocument.open(onePage('', { ...options, objects }));
  return {
    context: new ContentContext(document),
    page: document.pages.get(0),
    ref: (index: number) => new Ref(5 + index, 0, document),
    warnings: () => document.warnings.map(({ code }) => code),
  };
}

/** The greatest difference between the channels of two packed colours. */
export function colorDistance(a: number, b: number): number {
  return Math.max(...[0, 8, 16, 24].map((shift) => Math.abs(((a >> shift) & 255) - ((b >> shift) & 255))));
}
