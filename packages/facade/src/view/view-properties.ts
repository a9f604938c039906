import { labelOf } from '@platen/objects';
import type { Control } from '../control';
import { translateErrorsOf } from '../errors';
import { VIEW_PROPERTIES, type ViewKey, type ViewValues } from './view-state';

type Properties = { -readonly [Key in ViewKey as Capitalize<Key>]: ViewValues[Key] };

class Base {}

for (const key of Object.keys(VIEW_PROPERTIES) as ViewKey[]) {
  Object.defineProperty(Base.prototype, labelOf(key), {
    configurable: true,
    get(this: { control: Control }) {
      return this.control.view.values[key];
    },
    set(this: { control: Control }, value: unknown) {
      this.control.view.set(key, value);
    },
  });
}
translateErrorsOf(Base);

/** The base of `PDFCreactiveX`: a property for each row of `VIEW_PROPERTIES`. */
export const ViewProperties = Base as new () => Properties;
