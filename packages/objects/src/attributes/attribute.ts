import type { ModelObject } from '../model/model-object';

/** Plain data, as design data holds it. */
export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json | undefined };

/** A file's content. `name` is the path that it was read from, or empty. */
export interface FileValue {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Each type of attribute, with what its values are. */
export interface AttributeValues {
  boolean: boolean;
  integer: number;
  number: number;
  /** One of the attribute's `choices`. */
  choice: number;
  /** A position or a size, in points. */
  length: number;
  /** A small distance between letters or words, in points. */
  spacing: number;
  /** In degrees, anticlockwise. */
  angle: number;
  /** 0x00BBGGRR, or -1 for transparent. */
  color: number;
  /** "Name,Size,Weight,Italic,Underline"; see `parseFont`. */
  font: string;
  text: string;
  /** Text that holds one item on each line. It may be given as an array. */
  lines: string;
  integers: readonly number[];
  /** Positions, in points. */
  points: readonly (readonly [x: number, y: number])[];
  file: FileValue | null;
  bytes: Uint8Array | null;
  /** Whoever reads it checks its shape: it may come from a file. */
  json: Json;
  object: ModelObject | null;
  objects: readonly ModelObject[];
}

export type AttributeType = keyof AttributeValues;
export type AttributeValue = AttributeValues[AttributeType];

/** What an attribute may say besides its type, default and description. */
export interface AttributeOptions {
  readonly min?: number;
  readonly max?: number;
  /** For a `choice`: each value with its label. */
  readonly choices?: Readonly<Record<number, string>>;
  readonly readOnly?: boolean;
  /** Part of an object's state, kept in design data, that no user sees or sets. */
  readonly hidden?: boolean;
  /** A choice for this session, which is not saved. Setting it on the document is no edit, and needs no right. */
  readonly transient?: boolean;
}

/** One row of an attribute table. */
export interface Attribute<Type extends AttributeType = AttributeType> extends AttributeOptions {
  readonly type: Type;
  readonly default: AttributeValues[Type];
  /** One or two sentences, for the reference and for dialogs. */
  readonly description: string;
}

/** Attributes by their camelCase names. It drives checking, undo, design data, types, dialogs and the reference. */
export type AttributeTable = Readonly<Record<string, Attribute>>;

/** The values of a table's attributes. */
export type ValuesOf<Table extends AttributeTable> = { [Key in keyof Table]: AttributeValues[Table[Key]['type']] };

/** @example attribute('number', 1, 'The width of the line, in points.', { min: 1, max: 4 }) */
export function attribute<Type extends AttributeType>(
  type: Type,
  initial: AttributeValues[Type],
  description: string,
  options?: AttributeOptions,
): Attribute<Type> {
  return { type, default: initial, description, ...options };
}

/** @example choice(0, 'The kind of line.', { 0: 'solid', 1: 'dashed' }) */
export function choice(
  initial: number,
  description: string,
  choices: Readonly<Record<number, string>>,
  options?: AttributeOptions,
): Attribute<'choice'> {
  return attribute('choice', initial, description, { choices, ...options });
}

/** An attribute's name as users see it: `textFont` is TextFont. */
export function labelOf(key: string): string {
  return key.charAt(0).toUpperCase() + key.slice(1);
}
