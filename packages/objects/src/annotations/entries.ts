// Entries that every kind of native annotation writes in the same way.
import { AnnotationFlag } from '@platen/content';
import { Dict } from '@platen/pdf-parser';
import { rgbOf, TRANSPARENT } from '../attributes/color';

/** The flags that keep a person from changing a markup annotation. */
export const UNEDITABLE = AnnotationFlag.ReadOnly | AnnotationFlag.LockedContents;

/** `flags` with `bits` set or cleared. */
export const withBits = (flags: number, bits: number, isSet: boolean): number => (isSet ? flags | bits : flags & ~bits);

/** A colour attribute as an entry's array; undefined if it is transparent. */
export const colorEntry = (color: number): number[] | undefined => (color === TRANSPARENT ? undefined : rgbOf(color));

/** A border style dictionary (12.5.4), like `earlier` but for its width. */
export const borderEntry = (width: number, earlier = Dict.of({ S: 'S' })): Dict => earlier.with({ W: width });
