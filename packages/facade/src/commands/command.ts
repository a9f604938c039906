import { Mode, type PageObject, type Right } from '@platen/objects';
import type { Control } from '../control';
import { mayEdit, personMay } from '../view/person';

/** What a button or a menu item does. */
export interface Command {
  run(control: Control): void;
  /** Whether there is anything for it to work on. If not, it is disabled and doing it does nothing. */
  applies?(control: Control): boolean;
  /** Whether it would be accepted. If not, it is disabled, and doing it throws where the permissions are the reason. */
  isAllowed?(control: Control): boolean;
  isPressed?(control: Control): boolean;
}

/** Commands by their ids. */
export type CommandGroup = Readonly<Record<number, Command>>;

/** Whether the document may be changed with that right. With a viewer attached, a person must also be in Design. */
export function mayDesign({ document, viewer }: Control, right: Right = 'modify'): boolean {
  return mayEdit(document, right) && (!viewer || document.mode === Mode.Design);
}

/** Whether all of `objects` may be changed. With a viewer attached, the mode counts too. */
function mayChangeAll({ viewer }: Control, objects: readonly PageObject[]): boolean {
  const mayChange = (object: PageObject) => !object.isLocked && mayEdit(object.document, object.rightToChange());
  return objects.every((object) => (viewer ? personMay(object, 'design') : mayChange(object)));
}

/** A command that changes, as one step, the selected objects that `fits` accepts. It needs `least` of them. */
export function selectionCommand(
  change: (objects: PageObject[], control: Control) => void,
  fits: (object: PageObject) => boolean,
  least = 1,
): Command {
  const chosen = ({ selection }: Control) => selection.objects.filter(fits);
  return {
    applies: (control) => chosen(control).length >= least,
    isAllowed: (control) => mayChangeAll(control, chosen(control)),
    run: (control) => control.document.edit(undefined, () => change(chosen(control), control)),
  };
}

/** Whether an object is not a part of another, as a cell is. */
export const isWhole = (object: PageObject) => !object.parent;
