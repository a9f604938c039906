// Attributes between the contract's names and units and the model's.
import { type Attribute, type AttributeValue, type FileValue, ModelObject, type Units } from '@platen/objects';
import { fileArgument } from '../arguments';
import type { Control } from '../control';
import { invalidArgument } from '../errors';

export const TWIPS_PER_POINT = 20;

/** Twips, tenths of a twip and tenths of a degree. */
export const UNITS = { length: TWIPS_PER_POINT, points: TWIPS_PER_POINT, spacing: 200, angle: 10 } satisfies Units;

/** A length of the model as whole twips. */
export const toTwips = (points: number) => Math.round(points * TWIPS_PER_POINT) + 0;

/** A value of the model as a program gets it. Nothing in it is shared with the model. */
export function present(control: Control, { type }: Attribute, value: AttributeValue): unknown {
  switch (type) {
    case 'length':
    case 'spacing':
    case 'angle':
      return Math.round((value as number) * UNITS[type]) + 0;
    case 'points':
      return (value as number[][]).map((point) => point.map(toTwips));
    case 'file':
      return value === null ? '' : (value as FileValue).name || (value as FileValue).bytes.slice();
    case 'object':
      return value instanceof ModelObject ? control.wrap(value) : null;
    case 'objects':
      return (value as ModelObject[]).map((object) => control.wrap(object));
    default:
      return typeof value === 'object' ? structuredClone(value) : value;
  }
}

export function readAttribute(control: Control, object: ModelObject, name: string): unknown {
  const key = object.keyOf(name);
  return present(control, object.attributes[key], object.read(key));
}

export function writeAttribute(control: Control, object: ModelObject, name: string, value: unknown): void {
  const key = object.keyOf(name);
  const isPath = typeof value === 'string' && value !== '' && object.attributes[key].type === 'file';
  const isWatched = key === 'text' && control.events.isHandled('ObjectTextChange');
  const earlier = isWatched && object.read(key);
  object.set(key, isPath ? fileArgument(name, value) : value, UNITS);
  if (isWatched && object.read(key) !== earlier)
    control.events.fire('ObjectTextChange', { Object: control.wrap(object) });
}

/** An attribute as text that `writeAttribute` takes back: booleans as 1 and 0, colours in hex. */
export function readAttributeText(control: Control, object: ModelObject, name: string): string {
  const { type } = object.attributes[object.keyOf(name)];
  const value = readAttribute(control, object, name);
  if (typeof value === 'boolean') return value ? '1' : '0';
  if (type === 'color' && typeof value === 'number' && value >= 0)
    return value.toString(16).toUpperCase().padStart(6, '0');
  if (typeof value !== 'object' || value === null) return String(value ?? '');
  if (type === 'integers' || type === 'json' || type === 'points') return String(value);
  throw invalidArgument(`${name} of ${object.name} is not text: read it with ObjectAttribute`);
}
