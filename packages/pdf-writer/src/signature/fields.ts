// Finds the signatures among a form's fields (ISO 32000-2, 12.7.4 and 12.7.5.5).
import { asDict, type Dict, firstUseOfLists, type PdfDocument, type PdfValue } from '@platen/pdf-parser';

export interface Field {
  readonly dict: Dict;
  /** The partial names from the root down, joined by full stops. */
  readonly name: string;
  /** FT, which may be inherited. */
  readonly type: string | undefined;
}

export interface SignedField extends Field {
  /** The signature dictionary. */
  readonly value: Dict;
}

/** Names grow with depth, so an endless ladder of fields would cost memory by its square. */
const DEEPEST_FIELD = 64;

/** Every node of the field tree, each once, parents first. */
export function formFields(document: PdfDocument): Field[] {
  const fields: Field[] = [];
  const seen = new Set<number | Dict>();
  const firstUse = firstUseOfLists();
  const visit = (items: readonly PdfValue[] | undefined, parent: Field | undefined, depth: number): void => {
    for (const item of firstUse(items)) {
      const dict = asDict(item);
      if (!dict || seen.has(dict.ref?.num ?? dict)) continue;
      seen.add(dict.ref?.num ?? dict);
      const name = [parent?.name, dict.text('T')].filter(Boolean).join('.');
      const field = { dict, name, type: dict.name('FT') ?? parent?.type };
      fields.push(field);
      if (depth < DEEPEST_FIELD) visit(dict.array('Kids'), field, depth + 1);
    }
  };
  visit(document.catalog.dict('AcroForm')?.array('Fields'), undefined, 0);
  return fields;
}

/** The signature fields that have been signed. Usage rights (/UR3) hang from the catalog, and so are not among them. */
export function signedFields(document: PdfDocument): SignedField[] {
  const signed = new Map<number | Dict, SignedField>();
  for (const field of formFields(document)) {
    const value = field.type === 'Sig' ? field.dict.dict('V') : undefined;
    if (!value || !(value.has('Contents') || value.has('ByteRange'))) continue;
    // A field's widgets may repeat its value.
    const key = value.ref?.num ?? value;
    if (!signed.has(key)) signed.set(key, { ...field, value });
  }
  return [...signed.values()];
}

/** Whether the document has a signature, which a full rewrite would break. Nothing is verified. */
export function isSigned(document: PdfDocument): boolean {
  return signedFields(document).length > 0;
}
