// Which pages, and which documents, look otherwise than their change set has them.
import { TRANSPARENT } from '../attributes/color';
import type { Purpose } from '../compose/output';
import { TypeId } from '../model/type-id';
import type { EditablePage } from '../pages/editable-page';
import { dataObjectsIn, needsCompiling } from '../report/shown-text';
import type { EditableDocument } from './editable-document';
import { Mode } from './mode';

/** The bits of ShowObjectsBorders. */
const TEMPLATE_BORDERS = 1;
const MAIN_BORDERS = 2;

/** Whether a document's design objects are outlined. */
export function showsBorders(document: EditableDocument, purpose: Purpose): boolean {
  const { foreground } = document;
  const bits = (foreground ?? document).properties.values.showObjectsBorders;
  return purpose === 'view' && (bits & (foreground ? TEMPLATE_BORDERS : MAIN_BORDERS)) !== 0;
}

const hasSections = ({ ownObjects }: EditablePage) => ownObjects.some(({ typeId }) => typeId === TypeId.Section);

/** Whether the screen shows more of a page than a file does. */
function hasGuides(page: EditablePage, purpose: Purpose): boolean {
  const { document } = page;
  if (purpose !== 'view') return false;
  const marksSections = document.mode === Mode.Design && hasSections(page);
  return marksSections || showsBorders(document, purpose) || document.properties.values.editBackColor !== TRANSPARENT;
}

/** What continues over pages may take more or less room with its results. */
function dependsOnMode(page: EditablePage): boolean {
  if (page.document.storedDesign?.hasSpans || hasSections(page)) return true;
  return dataObjectsIn(page.ownObjects).some(needsCompiling);
}

/** Whether a page's design objects or its number have to be turned into content. */
export function needsComposing(page: EditablePage, purpose: Purpose): boolean {
  const { document, ownObjects } = page;
  const followsOthers = document.pageNumbers.isOn || document.spans.on(page.index).length > 0;
  if (!page.isBaked) return ownObjects.length > 0 || followsOthers;
  // Design shows formulas, and every other mode their results.
  const isOtherMode = (document.mode === Mode.Design) !== (document.storedDesign?.mode === Mode.Design);
  const showsOtherText = isOtherMode && dependsOnMode(page);
  if (showsOtherText || document.isOutdated('style') || hasGuides(page, purpose)) return true;
  if (!document.isOutdated('order')) return false;
  const dependsOnOrder = ownObjects.some(({ values, type }) => values.hyperlink.startsWith('#') || type.span);
  return dependsOnOrder || followsOthers || document.storedDesign?.hasSpans === true;
}

/** Whether design data would say anything that a plain PDF does not. */
export function hasSettings(document: EditableDocument): boolean {
  const settings = [document.properties, document.pageNumbers, ...document.pagesInUse];
  const isChanged = settings.some((item) => Object.keys(item.changedValues()).length > 0);
  return isChanged || document.mode !== Mode.Run || document.data.size > 0;
}

/** Whether there is more to a document than its change set holds. */
export function hasOwnContent(document: EditableDocument): boolean {
  for (const page of document.pagesInUse) if (page.ownObjects.length > 0) return true;
  return document.pageNumbers.isOn;
}
