// Design buttons that share a field, and which of them is on.
import type { DesignObject } from '../model/design-object';
import { TypeId } from '../model/type-id';
import { isFormula } from '../report/shown-text';
import { type Button, ButtonType } from './button-attributes';
import { switchOf } from './button-state';

/** Whether an object is a check box, a radio button or a push button. */
export const isButton = (object: DesignObject): object is Button => object.typeId === TypeId.CheckBox;

/** What the buttons of one field have in common: a Group, or '' for a page's loose radio buttons. */
function groupKey({ values: { buttonType, autoRadio, group } }: Button): string | undefined {
  if (buttonType === ButtonType.Radio) return autoRadio ? group : undefined;
  return buttonType === ButtonType.Check && group !== '' ? group : undefined;
}

const joins = (key: string) => (object: DesignObject) => isButton(object) && groupKey(object) === key;

/** The full name of the field that a button shares. Loose radio buttons take that of the first on their page. */
export function groupName(button: Button): string | undefined {
  const key = groupKey(button);
  return key === '' ? button.page?.ownObjects.find(joins(key))?.name : key;
}

function matesOf(button: Button): Button[] {
  const key = groupKey(button);
  if (key === undefined) return [];
  const candidates = key === '' ? (button.page?.ownObjects ?? []) : button.document.objects.allOwn();
  return candidates.filter(joins(key)).filter((object): object is Button => object !== button);
}

const isNamedBy = (text: string, { name }: Button) => text.trim().toLowerCase() === name.toLowerCase();

export function isOn(button: Button): boolean {
  const { text, result } = button.values;
  if (isFormula(button)) return isNamedBy(result, button) || (switchOf(result) ?? Boolean(Number(result)));
  return isNamedBy(text, button) || switchOf(text) === true;
}

/** Turns off the other buttons of its field, if this one is on or its Text names one of them. */
export function settleGroup(button: Button): void {
  const { text } = button.values;
  if (switchOf(text) === false || isFormula(button)) return;
  const mates = matesOf(button);
  const chosen = isOn(button) ? button : mates.find((mate) => isNamedBy(text, mate));
  for (const mate of chosen ? mates : []) {
    if (!isFormula(mate) && isOn(mate) !== (mate === chosen)) mate.store('text', mate === chosen ? '1' : '0');
  }
}
