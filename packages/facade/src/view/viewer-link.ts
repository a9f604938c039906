import { type EditableDocument, type ModelObject, PageObject } from '@platen/objects';
import type { acObject } from '../ac-object';
import type { Control } from '../control';
import { PDFCreactiveXError, translateErrorsOf } from '../errors';
import type { EventName, EventParameters } from '../events';
import { activateByPerson, createObject } from '../objects/lifecycle';
import type { PDFCreactiveX } from '../pdf-creactive-x';
import { personMay } from './person';
import { disarmTool } from './tools';
import type { Viewer } from './viewer';

/** What a viewer can do besides calling the control's members: all that a person's actions bring with them. */
export class ViewerLink {
  static {
    translateErrorsOf(ViewerLink);
  }

  /** @internal */
  constructor(
    private readonly control: Control,
    private readonly viewer: Viewer,
  ) {}

  /** The document that the control addresses now, for `snapshotOf`, attribute tables and edits of several steps. */
  get document(): EditableDocument {
    return this.control.document;
  }

  get selection(): acObject[] {
    return this.control.selection.objects.map((object) => this.control.wrap(object));
  }

  set selection(objects: readonly acObject[]) {
    this.control.selection.replace(objects.map(({ model }) => model).filter((model) => model instanceof PageObject));
  }

  /** The object that is being edited in place. */
  get activeObject(): acObject | null {
    const object = this.control.session.activeObject;
    return object?.exists ? this.control.wrap(object) : null;
  }

  /** The object of the model behind an `acObject`. */
  modelOf(object: acObject): ModelObject {
    return object.model;
  }

  wrap(object: ModelObject): acObject {
    return this.control.wrap(object);
  }

  /** Whether an event has a handler, so that its parameters are worth finding. */
  isHandled(name: EventName): boolean {
    return this.control.events.isHandled(name);
  }

  /** Raises an event. Returns false if a handler prevents. */
  fire<Name extends EventName>(name: Name, parameters: EventParameters<Name>): boolean {
    return this.control.events.permits(name, parameters);
  }

  /** Whether the mode, the permissions and its lock let a person type into an object, or else move and restyle it. */
  mayChange(object: acObject, how: 'input' | 'design'): boolean {
    const { model } = object;
    return model instanceof PageObject && personMay(model, how);
  }

  /** Starts editing an object, unless the ActivateObject event prevents it. */
  activate(object: acObject): boolean {
    const { model } = object;
    return model instanceof PageObject && activateByPerson(this.control, model);
  }

  /** Makes what a person has drawn on a page with the armed tool, and selects it. Null if NewObject prevents it. */
  draw(page: number, attributes: Readonly<Record<string, unknown>>): acObject | null {
    const { control } = this;
    const { activateObjects, lockLastSelectedTool } = control.document.properties.values;
    control.goToPage(page - 1);
    const object = createObject(control, control.view.tool, '', attributes);
    if (!lockLastSelectedTool) disarmTool(control);
    if (!object) return null;
    control.selection.replace([object]);
    if (activateObjects && object.has('text')) activateByPerson(control, object);
    return control.wrap(object);
  }

  detach(): void {
    if (this.control.viewer !== this.viewer) return;
    this.control.viewer = undefined;
    this.control.view.tool = 0;
  }
}

/**
 * Makes `viewer` what shows a control: it hears of every change, and tools and dialogs become available.
 * @example const link = attachViewer(pdf, { update: (change) => redraw(change), showDialog });
 */
export function attachViewer(pdf: PDFCreactiveX, viewer: Viewer): ViewerLink {
  const { control } = pdf;
  if (control.viewer) throw new PDFCreactiveXError('E_FAIL', 'The control has a viewer already: detach that one first');
  control.viewer = viewer;
  control.listen();
  return new ViewerLink(control, viewer);
}
