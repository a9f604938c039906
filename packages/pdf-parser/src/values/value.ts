import type { Diagnostics } from '../diagnostics';
import type { Dict } from './dict';
import type { PdfString } from './pdf-string';
import type { Stream } from './stream';

/**
 * A PDF object that is not a reference (ISO 32000-2, 7.3). A JavaScript string is a *name*, without its slash and with
 * one character per byte; a PDF string is a `PdfString`. Values are immutable: an edit makes a changed copy.
 */
export type DirectValue = null | boolean | number | string | PdfString | PdfArray | Dict | Stream;
/** Any PDF object. */
export type PdfValue = DirectValue | Ref;
/** Its items may be references. */
export type PdfArray = readonly PdfValue[];

/** Where references are looked up. */
export interface ObjectStore {
  readonly diagnostics: Diagnostics;
  /** The object of that number; null if there is none (7.3.10). */
  fetch(objectNumber: number): DirectValue;
}

/** A reference to an indirect object, which knows the store that it belongs to. */
export class Ref {
  constructor(
    readonly num: number,
    readonly gen: number,
    readonly store: ObjectStore,
  ) {}

  resolve(): DirectValue {
    return this.store.fetch(this.num);
  }

  toString(): string {
    return `${this.num} ${this.gen} R`;
  }
}

/** The value itself, or what it refers to. */
export function resolve(value: PdfValue | undefined): DirectValue {
  return value instanceof Ref ? value.resolve() : (value ?? null);
}

/** Whether the value itself is an array; a reference is not followed. */
export function isArray(value: PdfValue | undefined): value is PdfArray {
  return Array.isArray(value);
}

/** The array that the value is or refers to; undefined for any other type, as with each `as…` function. */
export function asArray(value: PdfValue | undefined): PdfArray | undefined {
  const direct = resolve(value);
  return isArray(direct) ? direct : undefined;
}

/** The number that the value is or refers to. */
export function asNumber(value: PdfValue | undefined): number | undefined {
  const direct = resolve(value);
  return typeof direct === 'number' ? direct : undefined;
}

/** The name that the value is or refers to. */
export function asName(value: PdfValue | undefined): string | undefined {
  const direct = resolve(value);
  return typeof direct === 'string' ? direct : undefined;
}

/** An array's numbers; an item that is not a number reads as 0. */
export function asNumbers(value: PdfValue | undefined): number[] | undefined {
  return asArray(value)?.map((item) => asNumber(item) ?? 0);
}

/** An array's items, or a lone value as a list of one: many entries may be written either way. */
export function asList(value: PdfValue | undefined): PdfArray {
  const direct = resolve(value);
  return isArray(direct) ? direct : direct === null || value === undefined ? [] : [value];
}

/** Left, bottom, right and top, with left ≤ right and bottom ≤ top. */
export type Box = readonly [number, number, number, number];

/** A rectangle, whichever two corners it was given by (7.9.5). */
export function asBox(value: PdfValue | undefined): Box | undefined {
  const items = asArray(value);
  if (!items || items.length < 4) return undefined;
  const x0 = asNumber(items[0]) ?? 0;
  const y0 = asNumber(items[1]) ?? 0;
  const x1 = asNumber(items[2]) ?? 0;
  const y1 = asNumber(items[3]) ?? 0;
  return [Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1)];
}
