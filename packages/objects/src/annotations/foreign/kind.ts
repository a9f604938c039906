import type { Right } from '@platen/pdf-parser';
import type { AttributeTable, AttributeValue, ValuesOf } from '../../attributes/attribute';
import { attribute } from '../../attributes/attribute';
import { COMMON } from '../../attributes/groups';
import type { ObjectRecord } from '../../model/object-record';
import type { ForeignAnnotation } from './foreign-annotation';

/** How one attribute is read from an annotation's dictionary, and written to it. */
export interface Binding<Value = AttributeValue> {
  get(object: ForeignAnnotation): Value;
  /** Missing for a read-only attribute. */
  set?(object: ForeignAnnotation, value: Value): void;
}

/** The attributes that `ForeignAnnotation` itself sees to. */
export const PLACED = {
  ...COMMON,
  annotation: attribute('boolean', true, 'Whether it is saved as an annotation, as it always is.', { readOnly: true }),
};

/** A binding for every attribute of a table but those of its place. */
export type Bindings<Table extends AttributeTable> = {
  readonly [Key in Exclude<keyof Table, keyof typeof PLACED> | 'backColor' | 'hyperlink']: Binding<
    ValuesOf<Table & typeof PLACED>[Key]
  >;
};

/** What one sort of field or annotation is as an object. */
export interface Kind {
  /** As generated references spell it: `Link` gives `acLink1`. */
  readonly name: string;
  readonly typeId: number;
  readonly attributes: AttributeTable;
  readonly bindings: Readonly<Record<string, Binding>>;
  rightToChange(object: ForeignAnnotation, key?: string): Right;
  /** Builds its appearance for a new size. Unless given, the one that it has is stretched. */
  refit?(object: ForeignAnnotation): void;
  /** Turns the record of its attributes into that of a design object like it. */
  copy?(object: ForeignAnnotation, values: ObjectRecord['values']): ObjectRecord['values'];
}
