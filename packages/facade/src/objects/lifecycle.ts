// Making, finding, activating and deleting objects.
import {
  type DesignObject,
  findReference,
  Mode,
  type ModelObject,
  type ObjectRecord,
  PageObject,
} from '@platen/objects';
import type { acObject } from '../ac-object';
import { integerArgument, numberArgument, textArgument } from '../arguments';
import { TWIPS_PER_POINT, writeAttribute } from '../attributes/values';
import type { Control } from '../control';
import { invalidArgument, PDFCreactiveXError } from '../errors';
import { scrollIntoView } from '../view/navigation';

/** Ends an edit that a handler has prevented, so that it is taken back. */
class Prevented extends Error {}

/** Runs `make` as one edit. Gives undefined, and takes the edit back, if the NewObject event prevents the object. */
function withConsent(control: Control, make: () => DesignObject): DesignObject | undefined {
  try {
    return control.document.edit(undefined, () => {
      const object = make();
      if (!control.events.permits('NewObject', { Object: control.wrap(object) })) throw new Prevented();
      return object;
    });
  } catch (error) {
    if (error instanceof Prevented) return undefined;
    throw error;
  }
}

/** Makes an object on the current page. In Annotate, or with only the right to annotate, it is an annotation. */
export function createObject(
  control: Control,
  typeId: number,
  name: string,
  attributes?: Readonly<Record<string, unknown>>,
): DesignObject | undefined {
  const { document, pageIndex } = control;
  const isAnnotation = document.mode === Mode.Annotate && (attributes !== undefined || !document.allows('modify'));
  const make = () => document.objects.create(typeId, pageIndex, name, isAnnotation ? { annotation: true } : undefined);
  if (!attributes && !control.events.isHandled('NewObject')) return make();
  return withConsent(control, () => {
    const object = make();
    for (const [attribute, value] of Object.entries(attributes ?? {}))
      writeAttribute(control, object, attribute, value);
    return object;
  });
}

export function createByProgram(control: Control, type: number, reference: unknown): acObject {
  const object = createObject(control, integerArgument('The type', type), textArgument('The reference', reference));
  if (object) return control.wrap(object);
  throw new PDFCreactiveXError('E_FAIL', 'A handler of NewObject prevented the object');
}

/** Puts copies on the current page, as one step, and returns those that the NewObject event allows. */
export function insertCopies(control: Control, records: readonly ObjectRecord[]): DesignObject[] {
  const { document, pageIndex } = control;
  const insert = (record: ObjectRecord) => withConsent(control, () => document.objects.insert(record, pageIndex)) ?? [];
  return document.edit(undefined, () => records.flatMap(insert));
}

/** @throws PDFCreactiveXError `E_INVALIDARG` for the document, a page and their like, and for an object of another document */
export function onPage(control: Control, object: ModelObject): PageObject {
  control.requireOwn(object);
  if (object instanceof PageObject && object.exists) return object;
  throw invalidArgument(`${object.name} is not an object on a page${object.exists ? '' : ' any more'}`);
}

export function deleteObject(control: Control, reference: string | acObject, canUndo: boolean): void {
  onPage(control, control.resolve(reference)).remove();
  if (!canUndo) control.document.history.forget();
}

export function objectByName(control: Control, name: unknown): acObject | null {
  const object = findReference(control.document, textArgument('The name', name));
  return object ? control.wrap(object === control.document.properties ? control.documentObject : object) : null;
}

export function objectAt(control: Control, x: number, y: number): acObject | null {
  const page = control.document.page(control.pageIndex);
  const object = page.objectAt(numberArgument('x', x) / TWIPS_PER_POINT, numberArgument('y', y) / TWIPS_PER_POINT);
  return object ? control.wrap(object) : null;
}

export const objectsOnPage = (control: Control) => control.document.page(control.pageIndex).objects;

/** Sets an attribute, as one step, on each of `objects` that has it. */
export function setOnAll(control: Control, objects: readonly PageObject[], name: string, value: unknown): void {
  const having = objects.filter((object) => object.has(name));
  if (having.length === 0) objects[0]?.keyOf(name);
  control.document.edit(undefined, () => {
    for (const object of having) writeAttribute(control, object, name, value);
  });
}

/** Puts an object into editing; without one, ends editing. */
export function activate(control: Control, object: PageObject | undefined): void {
  control.session.activeObject = object;
  if (object) {
    control.selection.replace([object]);
    scrollIntoView(control, object);
  }
  control.announce({ kind: 'view' });
}

/** Like `activate`, unless the ActivateObject event prevents it. */
export function activateByPerson(control: Control, object: PageObject): boolean {
  const isPermitted = control.events.permits('ActivateObject', { Object: control.wrap(object) });
  if (isPermitted) activate(control, object);
  return isPermitted;
}
