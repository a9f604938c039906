// Entries that every kind of native annotation writes in the same way.
import { AnnotationFlag, type DeviceColor } from '@platen/content';
import { Dict } from '@platen/pdf-parser';
import { colorOf, rgbOf, TRANSPARENT } from '../attributes/color';

/** The flags that keep a person from changing a markup annotation. */
export const UNEDITABLE = AnnotationFlag.ReadOnly | AnnotationFlag.LockedContents;

/** `flags` with `bits` set or cleared. */
export const withBits = (flags: number, bits: number, isSet: boolean): number => (isSet ? flags | bits : flags & ~bits);

/** A colour attribute as an entry's array; undefined if it is transparent. */
export const colorEntry = (color: number): number[] | undefined => (color === TRANSPARENT ? undefined : rgbOf(color));

/** A grey, RGB or CMYK colour as an attribute (ISO 32000-2, 10.4.2). */
export function colorAttribute(color: DeviceColor | undefined): number {
  if (!color) return TRANSPARENT;
  if (color.length === 4) return colorOf(color.map((ink) => 1 - ink - color[3]));
  return colorOf(color.length === 3 ? color : [color[0], color[0], color[0]]);
}

/** A border style dictionary (12.5.4), like `earlier` but for its width. */
export const borderEntry = (width: number, earlier = Dict.of({ S: 'S' })): Dict => earlier.with({ W: width });
