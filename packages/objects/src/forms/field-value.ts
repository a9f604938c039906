// What the Text of a design field comes to.
import { Mode } from '../document/mode';
import type { DesignObject } from '../model/design-object';

export const isFormula = (text: string): boolean => text.startsWith('=');

/** What a field shows and saves: its Text while it is being designed, and after that its compiled Value. */
export function shownText({ document, values }: DesignObject<{ text: string; value: string }>): string {
  return isFormula(values.text) && document.mode !== Mode.Design ? values.value : values.text;
}
