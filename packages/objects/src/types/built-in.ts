// Everything that plugs into the model. This module is loaded when a document is first edited or its objects listed.
import { AnnotationProvider } from '../annotations/foreign/annotation-provider';
import { HIGHLIGHT } from '../annotations/highlight';
import { STICKY_NOTE } from '../annotations/sticky-note';
import { ForeignContent } from '../foreign/provider';
import { CHECK_BOX } from '../forms/check-box';
import { FIELD } from '../forms/field';
import { FLATTENED_FIELDS } from '../forms/flattened-fields';
import { SELECTION } from '../forms/selection';
import type { ProviderKind } from '../model/object-provider';
import type { ObjectType } from '../model/object-type';
import { SECTION } from '../report/section-type';
import { CELL, ROW } from '../table/cell';
import { TABLE } from '../table/table';
import { FRAME } from './frame';
import { LINE } from './line';
import { PICTURE } from './picture';
import { POLYGON } from './polygon';
import { TEXT_BOX } from './text';

export const TYPES = [
  LINE,
  FRAME,
  POLYGON,
  TEXT_BOX,
  PICTURE,
  FIELD,
  CHECK_BOX,
  SELECTION,
  STICKY_NOTE,
  HIGHLIGHT,
  FLATTENED_FIELDS,
  TABLE,
  ROW,
  CELL,
  SECTION,
] as const satisfies ObjectType[];

/** The attribute tables of the built-in types, as a union. */
export type BuiltInTable = (typeof TYPES)[number]['attributes'];

/** In paint order: a page's own content, then other makers' fields and annotations. */
export const PROVIDERS: readonly ProviderKind[] = [ForeignContent, AnnotationProvider];
