// Types of object that a host defines with a table and a function that sketches.

import { Matrix, Rect } from '@platen/raster';
import {
  type Attribute,
  type AttributeTable,
  type AttributeType,
  type AttributeValue,
  attribute,
  type Json,
} from '../attributes/attribute';
import { checkValue } from '../attributes/check-value';
import { COMMON } from '../attributes/groups';
import { findKey } from '../attributes/table-index';
import type { Environment } from '../document/environment';
import type { DesignObject } from '../model/design-object';
import { defineType, type ObjectType } from '../model/object-type';
import { IN_SECTION } from '../model/section';
import { TypeId } from '../model/type-id';
import { ModelError } from '../model-error';
import { fillBox } from '../types/paint';
import { playSketch, type Stroke } from './sketch';

const FIRST_HOST_ID = 1000;
const NAME = /^[a-z][a-z\d_]*$/i;

/** The types that a host's attributes can have, each with its default unless one is given. */
const BLANKS = { boolean: false, integer: 0, number: 0, length: 0, color: 0, font: '', text: '' } as const;
export type HostAttributeType = keyof typeof BLANKS;

/** A row of a host's table, in the model's units. */
export interface HostAttribute {
  readonly type: HostAttributeType;
  readonly default?: unknown;
  readonly min?: number;
  readonly max?: number;
  readonly description?: string;
}

type Sketcher = (object: DesignObject) => readonly Stroke[];

/** The object's last drawing: the width and height that it was made for, then its strokes. */
const LOOK = { $look: attribute('json', null, 'Its last drawing.', { hidden: true }) };

function rowOf(name: string, row: HostAttribute): Attribute {
  if (!Object.hasOwn(BLANKS, row?.type)) {
    throw new ModelError(
      'argument',
      `The type of the attribute ${name} must be one of ${Object.keys(BLANKS).join(', ')}`,
    );
  }
  const [min, max] = [row.min, row.max].map((bound) => (typeof bound === 'number' ? bound : undefined));
  const blank = attribute<AttributeType>(row.type, BLANKS[row.type], String(row.description ?? ''), { min, max });
  const initial =
    row.default ??
    (typeof blank.default === 'number' ? Math.min(Math.max(0, min ?? 0), max ?? Infinity) : blank.default);
  return { ...blank, default: checkValue(name, blank, initial) };
}

function tableOf(rows: Readonly<Record<string, HostAttribute>>): AttributeTable {
  const entries = Object.entries(rows).map(([name, row]) => {
    if (!NAME.test(name) || findKey(COMMON, name) || findKey(IN_SECTION, name) || /^[tT]oString$/.test(name)) {
      throw new ModelError('argument', `"${name}" cannot name an attribute: it is not a word, or every object has it`);
    }
    return [name.charAt(0).toLowerCase() + name.slice(1), rowOf(name, row)] as const;
  });
  return Object.fromEntries(entries);
}

/** The sketchers that a host has registered, by the names of their types. */
class Sketchers extends Map<string, Sketcher> {
  constructor(_environment: Environment) {
    super();
  }
}

function lookOf(object: DesignObject): readonly Json[] {
  const { box, type, document } = object;
  const sketch = document.environment.service(Sketchers).get(type.name);
  const look =
    sketch && type.id !== TypeId.Unknown
      ? [Rect.width(box), Rect.height(box), ...sketch(object)]
      : object.read('$look');
  return Array.isArray(look) ? look : [];
}

function hostType(id: number, name: string, table: AttributeTable): ObjectType {
  return defineType({
    id,
    name,
    description: "A host's own type.",
    attributes: { ...table, ...LOOK },
    hostDefinition: table as unknown as Json,

    draw(object, canvas) {
      const { box } = object;
      const [width, height, ...strokes] = lookOf(object);
      const stretch = (side: number, drawnFor: Json) => (Number(drawnFor) > 0 ? side / Number(drawnFor) : 1);
      fillBox(canvas, box, object.values.backColor);
      canvas.transform(
        new Matrix(stretch(Rect.width(box), width), 0, 0, stretch(Rect.height(box), height), box.x0, box.y0),
      );
      playSketch(canvas, strokes);
    },

    // All of its own values are kept, since the host may change their defaults.
    recordValues(object) {
      const own = Object.keys(table).map((key): [string, AttributeValue] => [key, object.read(key)]);
      return { ...Object.fromEntries(own), $look: lookOf(object) };
    },
  });
}

/** Adds a host's type, or replaces the one of that name. Returns its id. @throws ModelError `argument` */
export function registerHostType(
  environment: Environment,
  name: string,
  rows: Readonly<Record<string, HostAttribute>>,
  sketch: Sketcher,
): number {
  const { types } = environment;
  const earlier = types.find(name);
  if (!NAME.test(name) || (earlier && earlier.hostDefinition === undefined)) {
    throw new ModelError('argument', `"${name}" cannot name a type: it is not a word, or is a built-in type's`);
  }
  const sketchers = environment.service(Sketchers);
  const id = earlier?.id ?? FIRST_HOST_ID + sketchers.size;
  types.register(hostType(id, name, tableOf(rows)));
  sketchers.set(name, sketch);
  return id;
}

/** Stands in for a host's type that is not registered: its objects keep their data, and show their last drawing. */
export function absentHostType(name: string, rows: Json): ObjectType {
  return hostType(TypeId.Unknown, name, tableOf(rows as unknown as Record<string, HostAttribute>));
}
