import type { AttributeValue } from '../attributes/attribute';
import type { ObjectType } from './object-type';

/** An object apart from any page or document: what the clipboard holds, and design data stores. It is immutable. */
export interface ObjectRecord {
  readonly type: ObjectType;
  /** The attributes that differ from their defaults. */
  readonly values: Readonly<Record<string, AttributeValue>>;

  /** Clockwise quarter turns from the frame of its values to the displayed page. */
  readonly turns?: number;
  /** Whether it is painted beneath the page's own content. */
  readonly isBehind?: boolean;
  readonly parts?: readonly (readonly [key: string | number, part: ObjectRecord])[];
}
