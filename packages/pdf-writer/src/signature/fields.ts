// Finds the signatures among a form's fields (ISO 32000-2, 12.7.4 and 12.7.5.5).
import { type Dict, type FieldNode, fieldNodes, type PdfDocument } from '@platen/pdf-parser';

export interface SignedField {
  readonly field: FieldNode;
  /** The signature dictionary. */
  readonly value: Dict;
}

/** The signature fields that have been signed. Usage rights (/UR3) hang from the catalog, and so are not among them. */
export function signedFields(document: PdfDocument): SignedField[] {
  const signed = new Map<number | Dict, SignedField>();
  for (const field of fieldNodes(document.catalog.dict('AcroForm'))) {
    const value = field.type === 'Sig' ? field.dict.dict('V') : undefined;
    if (!value || !(value.has('Contents') || value.has('ByteRange'))) continue;
    // A field's widgets may repeat its value.
    const key = value.ref?.num ?? value;
    if (!signed.has(key)) signed.set(key, { field, value });
  }
  return [...signed.values()];
}

/** Whether the document has a signature, which a full rewrite would break. Nothing is verified. */
export function isSigned(document: PdfDocument): boolean {
  return signedFields(document).length > 0;
}
