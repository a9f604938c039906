// What a form needs once it has been changed, for every viewer to show it as it is.

import { buildWidgetAppearance, DocumentFonts, Field, needsAppearance } from '@platen/content';
import { asDict, Dict, firstUseOfLists } from '@platen/pdf-parser';
import { type ChangeSet, updateCatalogEntry } from '@platen/pdf-writer';
import type { EditableDocument } from '../document/editable-document';
import { acroFormOf } from './form-fonts';

/** An XFA form holds the values once more, and a viewer that knows XFA would show those (ISO 32000-1, 12.7.8). */
export function dropXfa(changes: ChangeSet): void {
  if (acroFormOf(changes).has('XFA')) updateCatalogEntry(changes, 'AcroForm', { XFA: null });
  if (changes.catalog.has('NeedsRendering')) changes.updateCatalog({ NeedsRendering: null });
}

/**
 * While /NeedAppearances is set, viewers replace our appearances with their own, in fonts that may lack the characters.
 * So the appearances that the form asks for are built here, and the request is withdrawn.
 */
export function settleAppearances(document: EditableDocument, changes: ChangeSet): void {
  const acroForm = acroFormOf(changes);
  if (acroForm.boolean('NeedAppearances') !== true) return;
  const fonts = document.context.service(DocumentFonts);
  const nodes = new Set(acroForm.array('Fields')?.map(asDict));
  const firstUse = firstUseOfLists();
  for (const node of nodes) {
    for (const kid of firstUse(node?.array('Kids'))) nodes.add(asDict(kid));
    if (!node?.ref || node.name('Subtype') !== 'Widget') continue;
    const field = new Field(node, acroForm);
    if (!needsAppearance(field, acroForm)) continue;
    const font = fonts.get(field.defaultAppearance.fontName, [asDict(field.get('DR')), acroForm.dict('DR')]);
    changes.update(node.ref, { AP: Dict.of({ N: buildWidgetAppearance(node, { font, acroForm }) }) });
  }
  updateCatalogEntry(changes, 'AcroForm', { NeedAppearances: null });
}
