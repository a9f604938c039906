import type { Dict, Stream } from '@platen/pdf-parser';
import { FormBuilder } from '../../builder/form-builder';
import { addRect, type DeviceColor, rectOf } from '../style';
import { Field, FieldFlag } from './field';

/** A form, in the page's own space, that marks a widget as fillable. Undefined for any other annotation. */
export function drawBackdrop(annotation: Dict, color: DeviceColor): Stream | undefined {
  const field = new Field(annotation);
  const isFixed = field.get('FT') === 'Sig' || field.has(FieldFlag.ReadOnly | FieldFlag.Pushbutton);
  if (annotation.name('Subtype') !== 'Widget' || isFixed) return undefined;
  const form = new FormBuilder();
  addRect(form.fillColor(color), rectOf(annotation)).op('f');
  return form.toForm(rectOf(annotation));
}
