// What the mode lets a person at a viewer do. A program is bound only by the permissions.
import { type EditableDocument, Mode, type PageObject, type Right, TypeId } from '@platen/objects';

/** The types that a person can add in Annotate. A line or a text is then saved as an annotation. */
const ANNOTATION_TYPES: readonly number[] = [TypeId.Text, TypeId.Line, TypeId.Highlight, TypeId.StickyNote];
const FIELD_TYPES: readonly number[] = [TypeId.Field, TypeId.CheckBox, TypeId.Selection];

/** Whether an edit that needs `right` would be accepted. */
export function mayEdit(document: EditableDocument, right: Right): boolean {
  return !document.environment.isReadOnly && document.allows(right);
}

export function personMayDraw(document: EditableDocument, typeId: number): boolean {
  if (document.mode === Mode.Annotate) return ANNOTATION_TYPES.includes(typeId) && mayEdit(document, 'annotate');
  return document.mode === Mode.Design && mayEdit(document, 'modify');
}

/** Whether a person may type into an object (`input`), or move, restyle and delete it (`design`). */
export function personMay(object: PageObject, how: 'input' | 'design'): boolean {
  const { document } = object;
  if (object.isLocked || !mayEdit(document, object.rightToChange(how === 'input' ? 'text' : undefined))) return false;
  if (document.mode === Mode.Annotate) return object.isAnnotation && !FIELD_TYPES.includes(object.typeId);
  if (document.mode === Mode.Run) return how === 'input' && object.has('editable') && object.get('editable') === true;
  return document.mode === Mode.Design;
}
