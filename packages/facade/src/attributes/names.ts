// The attribute tables as TypeScript types, so that an editor completes names and knows what each holds.
import type { EmbeddedTable } from '@platen/convert/embedded';
import type {
  AttributeTable,
  AttributeValues,
  BuiltInTable,
  COMMON,
  PAGE_ATTRIBUTES,
  PAGE_NUMBER_ATTRIBUTES,
  SIGNATURE_ATTRIBUTES,
} from '@platen/objects';
import type { acObject } from '../ac-object';
import type { Bool, FileInput } from '../arguments';
import type { CONTROL_DOCUMENT_ATTRIBUTES } from './control-document';

type Table =
  | BuiltInTable
  | EmbeddedTable
  | typeof COMMON
  | typeof PAGE_ATTRIBUTES
  | typeof PAGE_NUMBER_ATTRIBUTES
  | typeof SIGNATURE_ATTRIBUTES
  | typeof CONTROL_DOCUMENT_ATTRIBUTES;

/** Each attribute of each table, as its name and type. */
type RowOf<T> = T extends AttributeTable
  ? { [Key in keyof T & string]: { name: Capitalize<Key>; type: T[Key]['type'] } }[keyof T & string]
  : never;
type Row = RowOf<Known<Table>>;

/** A table without its index signature. */
type Known<T> = T extends unknown ? { [Key in keyof T as string extends Key ? never : Key]: T[Key] } : never;

interface Outputs extends Omit<AttributeValues, 'file' | 'object' | 'objects' | 'points' | 'integers'> {
  file: string | Uint8Array;
  object: acObject;
  objects: acObject[];
  points: [x: number, y: number][];
  integers: number[];
}

interface Inputs extends Omit<AttributeValues, 'file' | 'boolean' | 'color' | 'text' | 'lines'> {
  file: FileInput;
  boolean: Bool;
  color: number;
  text: string | number | boolean;
  lines: string | readonly string[];
}

/** The name of a built-in attribute. */
export type KnownAttribute = Row['name'];

/** An attribute's name. Case and spaces are ignored, and a host's types have names of their own. */
export type AttributeName = KnownAttribute | (string & {});

type TypeOf<Name> = Extract<Row, { name: Name }>['type'];

/** What reading an attribute gives. */
export type AttributeOutput<Name extends string> = Name extends KnownAttribute ? Outputs[TypeOf<Name>] : unknown;

/** What an attribute can be set to. Any of them may be given as text. */
export type AttributeInput<Name extends string> = Name extends KnownAttribute ? Inputs[TypeOf<Name>] | string : unknown;
