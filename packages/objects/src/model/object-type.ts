import type { Right } from '@platen/pdf-parser';
import type { Matrix, Rect } from '@platen/raster';
import type { AttributeTable, AttributeValue, Json, ValuesOf } from '../attributes/attribute';
import { COMMON } from '../attributes/groups';
import type { PageCanvas } from '../compose/page-canvas';
import type { DesignObject } from './design-object';
import type { PageObject } from './page-object';
import { IN_SECTION } from './section';

/** The values that every object has. */
export type CommonValues = ValuesOf<typeof COMMON>;

/** An attribute that is worked out, or whose setting does more than store it. */
export interface Accessor<Values, Value> {
  get?(object: DesignObject<Values>): Value;
  /** It may throw a `ModelError` to refuse the value, and keeps what it wants with `object.store`. */
  set?(object: DesignObject<Values>, value: Value): void;
}

/**
 * What a kind of object is and does. All geometry is in points, y downward, in the object's own frame: the displayed
 * page, unless the page has been turned since the object was made. A type need not tell the two apart.
 */
export interface ObjectType<Values = unknown> {
  readonly id: number;
  /** As design data stores it, and as generated references spell it: `Line` gives `acLine1`. */
  readonly name: string;
  readonly description: string;
  /** `defineType` adds the common ones. */
  readonly attributes: AttributeTable;
  readonly accessors?: { readonly [Key in keyof Values]?: Accessor<Values, Values[Key]> };
  /** Other ids that make this type, each with the values that its objects start with. */
  readonly variants?: ReadonlyMap<number, Partial<Values>>;
  /** Whether `draw` makes native annotations or widgets, with `canvas.annotate`, and no page content. */
  readonly isNative?: boolean;
  /** Whether its objects mean nothing away from their page, and so are not copied by themselves. */
  readonly belongsToPage?: boolean;
  /** Whether its objects exist only as parts of others. */
  readonly isPart?: boolean;
  /** For a host's type: what lets its objects be loaded where it is not registered. */
  readonly hostDefinition?: Json;

  /** Turns the object into content. `sheet` counts the pages of an object that continues over several, from 0. */
  draw(object: DesignObject<Values>, canvas: PageCanvas, sheet: number): void;
  /** For a native type: its look as page content, as the sections of a report print it. */
  drawFlat?(object: DesignObject<Values>, canvas: PageCanvas): void;
  /** Sets up a new object. It is not called for a copy, or for an object that is loaded. */
  initialize?(object: DesignObject<Values>): void;
  /** All that `draw` may touch. Unless given, the box and a margin for borders. */
  inkBounds?(object: DesignObject<Values>, sheet?: number): Rect;
  /** The object or the part at a point. Unless given, its box decides. */
  hitTest?(object: DesignObject<Values>, x: number, y: number, sheet: number): PageObject | undefined;
  /** The part that a reference such as `Cells[2,3]` names; `name` is in lower case. See `DesignObject.part`. */
  child?(object: DesignObject<Values>, name: string, indices: readonly number[]): PageObject | undefined;
  /** For a part: where it is, and its reference within its parent; undefined once it is gone. */
  place?(part: DesignObject<Values>): { box: Rect; sheet: number; reference: string } | undefined;
  /** Hears of each change of a part, on undo too; without `attribute`, the part has come or gone. It must not throw. */
  onPartChange?(object: DesignObject<Values>, key: string | number, attribute?: string): void;
  /** How many pages it covers. It is asked after every edit of the object or its parts, so it must be cheap. */
  span?(object: DesignObject<Values>): number;
  /** Moves its values by `matrix`, as its page turns. Unless given, its frame turns and it is drawn as before. */
  transform?(object: DesignObject<Values>, matrix: Matrix): void;
  /** The right that changing an attribute needs; without a key, making or deleting it. Unless given, to modify. */
  rightToChange?(object: DesignObject<Values>, key?: string): Right | undefined;
  /** Values that a copy and design data hold besides those that differ from their defaults. */
  recordValues?(object: DesignObject<Values>): Readonly<Record<string, AttributeValue>>;
  /** Of a record's values, those that design data may hold. Unless given, all. */
  savedValues?(values: Readonly<Partial<Values>>): Readonly<Partial<Values>>;
  /** An attribute's value with any formula computed; undefined for the plain value. */
  evaluate?(object: DesignObject<Values>, key: string): AttributeValue | undefined;
}

/** An object of the type whose table is `Table`. */
export type ObjectOf<Table extends AttributeTable> = DesignObject<ValuesOf<Table>>;

/** A type, with the attributes that every object has added to its own. */
export function defineType<Table extends AttributeTable>(
  definition: ObjectType<ValuesOf<Table>> & { readonly attributes: Table },
): ObjectType & { readonly attributes: Table } {
  const type = {
    ...definition,
    attributes: { ...COMMON, ...(definition.isPart ? {} : IN_SECTION), ...definition.attributes },
  };
  // Only objects made from this type are ever handed to it, so it can be kept beside types with other values.
  return type as unknown as ObjectType & { readonly attributes: Table };
}
