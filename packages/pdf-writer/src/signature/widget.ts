// Gives a signature its field and widget (ISO 32000-2, 12.7.5.5).
import {
  asBox,
  asDict,
  type Box,
  Dict,
  type FieldNode,
  fieldNodes,
  PdfError,
  PdfString,
  type Ref,
  type Stream,
} from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import { updateCatalogEntry } from '../document/catalog-entries';
import { ensureSoundTree } from '../pages/sound-tree';

/** Where a signature goes, and how it looks. */
export interface SignaturePlacement {
  /**
   * An unsigned signature field to sign, which keeps its page and rectangle, or the name for a new one.
   * Unless given, the first free name of `Signature1`, `Signature2`…
   */
  readonly fieldName?: string;
  /** From 0; the first page unless given. */
  readonly pageIndex?: number;
  /** In the page's own space. Without it the signature is invisible. */
  readonly rect?: Box;
  /**
   * Makes the form XObject that is shown in the rectangle. It gets the copy of the document that will be saved, to
   * which it may add fonts and images.
   */
  readonly appearance?: (changes: ChangeSet) => Stream | Ref;
}

/** The annotation flags Print and Locked. */
const WIDGET_FLAGS = 4 | 128;
/** The form's flags SignaturesExist and AppendOnly. */
const SIGNATURE_FLAGS = 1 | 2;

function unusedName(fields: readonly FieldNode[]): string {
  const taken = new Set(fields.map(({ name }) => name));
  let number = 1;
  while (taken.has(`Signature${number}`)) number++;
  return `Signature${number}`;
}

/** Marks the form as signed, and adds `field` to it. All else in it stays. */
function updateForm(changes: ChangeSet, field?: Ref): void {
  const form = changes.catalog.dict('AcroForm') ?? Dict.EMPTY;
  updateCatalogEntry(changes, 'AcroForm', {
    SigFlags: (form.number('SigFlags') ?? 0) | SIGNATURE_FLAGS,
    ...(field && { Fields: [...(form.array('Fields') ?? []), field] }),
  });
}

function pageReference(changes: ChangeSet, index: number): Ref {
  if (!changes.pages.get(index).ref) ensureSoundTree(changes);
  const { ref } = changes.pages.get(index);
  if (!ref) throw new PdfError('damaged', `Page ${index + 1} is not an object of its own, so it cannot be signed`);
  return ref;
}

function addField(changes: ChangeSet, name: string, value: Ref, placement: SignaturePlacement, look?: Dict): void {
  if (name === '' || name.includes('.')) {
    throw new PdfError('argument', `"${name}" cannot name a new field: it is empty or has a full stop`);
  }
  const page = pageReference(changes, placement.pageIndex ?? 0);
  const field = changes.add(
    Dict.of({
      Type: 'Annot',
      Subtype: 'Widget',
      FT: 'Sig',
      T: PdfString.fromText(name),
      V: value,
      P: page,
      Rect: asBox(placement.rect) ?? [0, 0, 0, 0],
      F: WIDGET_FLAGS,
      AP: look,
    }),
  );
  // The page gets a list of its own, since other pages may share the one that it has.
  changes.update(page, { Annots: [...(asDict(page)?.array('Annots') ?? []), field] });
  updateForm(changes, field);
}

function fillField(changes: ChangeSet, { dict, name, type }: FieldNode, value: Ref, look?: Dict): void {
  if (type !== 'Sig' || dict.dict('V') || !dict.ref) {
    throw new PdfError('argument', `The field "${name}" exists, and is not a signature field that waits to be signed`);
  }
  changes.update(dict.ref, { V: value });
  const widget = asDict(dict.array('Kids')?.[0])?.ref ?? dict.ref;
  if (look) changes.update(widget, { AP: look });
  updateForm(changes);
}

/** Makes the signature dictionary `value` the value of a field. */
export function placeSignature(changes: ChangeSet, value: Ref, placement: SignaturePlacement): void {
  const fields = fieldNodes(changes.catalog.dict('AcroForm'));
  const { fieldName = unusedName(fields), appearance } = placement;
  const look = appearance && Dict.of({ N: appearance(changes) });
  const existing = fields.find(({ name }) => name === fieldName);
  if (existing) fillField(changes, existing, value, look);
  else addField(changes, fieldName, value, placement, look);
}
