import { Dict, nameToText, type PdfDocument, type PdfValue, resolve } from '@platen/pdf-parser';

/** A font dictionary that a document holds. */
export interface ListedFont {
  /** Without a subset tag. */
  readonly name: string;
  readonly isSubset: boolean;
  readonly dict: Dict;
  /** The dictionary, or a reference to it. */
  readonly resource: PdfValue;
}

/** What the name of a subset starts with (ISO 32000-2, 9.9.2). */
export const SUBSET_TAG = /^[A-Z]{6}\+/;

/** The fonts in the resources of a document's pages, of their forms, and of its interactive form; and in `others`. */
export function listFonts(document: PdfDocument, others: readonly (Dict | undefined)[] = []): ListedFont[] {
  const { pages } = document;
  const queue = new Set(
    Array.from({ length: pages.count }, (_, index): Dict | undefined => pages.get(index).resources),
  );
  queue.add(document.catalog.dict('AcroForm')?.dict('DR'));
  for (const resources of others) queue.add(resources);
  const seen = new Set<number | Dict>();
  const isNew = (dict: Dict) => !seen.has(dict.ref?.num ?? dict) && seen.add(dict.ref?.num ?? dict);
  const fonts: ListedFont[] = [];
  for (const resources of queue) {
    resources?.dict('Font')?.forEach((resource) => {
      const dict = resolve(resource);
      if (!(dict instanceof Dict) || !isNew(dict)) return;
      const name = nameToText(dict.name('BaseFont') ?? '').replace(/-Identity-[HV]$/, '');
      if (name) fonts.push({ name: name.replace(SUBSET_TAG, ''), isSubset: SUBSET_TAG.test(name), dict, resource });
    });
    const forms = resources?.dict('XObject');
    for (const key of forms?.keys() ?? []) {
      const form = forms?.dict(key);
      if (form && isNew(form)) queue.add(form.dict('Resources'));
    }
  }
  return fonts;
}
