// How Text and Value go together in a cell, a field or a button.
import { Mode } from '../document/mode';
import type { DesignObject } from '../model/design-object';
import { TypeId } from '../model/type-id';

/** What the attributes of an object that can hold a formula have in common. A button's Value is not text. */
export interface DataValues {
  readonly text: string;
  readonly value: string;
  readonly dataType?: number;
  readonly format?: string;
  /** Its Text came from another document, so it is not evaluated whatever it starts with. */
  readonly isLiteral?: boolean;
}

export type DataObject = DesignObject<DataValues>;

/** Whether compiling gives it a Value. */
export function isDataObject(object: DesignObject): object is DataObject {
  const { typeId } = object;
  return typeId === TypeId.Cell || typeId === TypeId.Field || typeId === TypeId.CheckBox;
}

/** Among some objects and their parts, those that have a Value. */
export function dataObjectsIn(objects: readonly DesignObject[]): DataObject[] {
  const found: DataObject[] = [];
  for (const object of objects) {
    if (isDataObject(object)) found.push(object);
    if (object.typeId !== TypeId.Table) continue;
    for (const [, part] of object.parts) if (isDataObject(part)) found.push(part);
  }
  return found;
}

/** Whether its Text is a formula. */
export function isFormula({ values }: { readonly values: Omit<DataValues, 'value'> }): boolean {
  return values.text.startsWith('=') && !values.isLiteral;
}

/** Whether compiling makes more of its Text than a copy. */
export function needsCompiling(object: DataObject): boolean {
  const { text, format, dataType = 0 } = object.values;
  return isFormula(object) || (text !== '' && (Boolean(format) || dataType > 1));
}

function compiledText(object: DataObject): string {
  const { text, value } = object.values;
  return value !== '' || isFormula(object) ? value : text;
}

/** What it shows: its Text in Design mode, and its Value in every other. */
export function shownText(object: DataObject): string {
  return object.document.mode === Mode.Design ? object.values.text : compiledText(object);
}

/** What a field for a password shows. */
export const masked = (text: string): string => text.replace(/./gsu, '*');

/** Value is stored only where it differs from Text, and a new Text outdates it. */
export const DATA_ACCESSORS = {
  value: { get: compiledText },
  text: {
    set(object: DataObject, text: string): void {
      if (text === object.values.text) return;
      object.store('text', text);
      object.store('value', '');
      if (object.values.isLiteral) object.store('isLiteral', false);
    },
  },
};
