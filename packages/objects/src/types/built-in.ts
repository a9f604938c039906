// Everything that plugs into the model. This module is loaded when a document is first edited or its objects listed.
import { AnnotationProvider } from '../annotations/foreign/annotation-provider';
import { HIGHLIGHT } from '../annotations/highlight';
import { STICKY_NOTE } from '../annotations/sticky-note';
import { ForeignContent } from '../foreign/provider';
import { CHECK_BOX } from '../forms/check-box';
import { FIELD } from '../forms/field';
import { FLATTENED_FIELDS } from '../forms/flattened-fields';
import { SELECTION } from '../forms/selection';
import type { Compiler, ProviderKind } from '../model/hooks';
import type { ObjectType } from '../model/object-type';
import { REPORT_COMPILER } from '../report/compiler';
import { SECTION } from '../report/section-type';
import { CELL, ROW } from '../table/cell';
import { TABLE } from '../table/table';
import { FRAME } from './frame';
import { LINE } from './line';
import { PICTURE } from './picture';
import { POLYGON } from './polygon';
import { TEXT_BOX } from './text';

/** Shapes. */
const SHAPES = [LINE, FRAME, POLYGON] as const;

/** Text and pictures. */
const TYPESET = [TEXT_BOX, PICTURE] as const;

/** Fields and annotations. */
const FORMS = [FIELD, CHECK_BOX, SELECTION, STICKY_NOTE, HIGHLIGHT, FLATTENED_FIELDS] as const;

/** Tables and reports. */
const TABLES = [TABLE, ROW, CELL, SECTION] as const;

export const TYPES = [...SHAPES, ...TYPESET, ...FORMS, ...TABLES] satisfies ObjectType[];

/** The attribute tables of the built-in types, as a union. */
export type BuiltInTable = (typeof TYPES)[number]['attributes'];

/** What lifts a page's own content into objects. */
const CONTENT_PROVIDERS: ProviderKind[] = [ForeignContent];

/** What shows other makers' fields and annotations as objects. */
const ANNOTATION_PROVIDERS: ProviderKind[] = [AnnotationProvider];

/** In paint order. */
export const PROVIDERS = [...CONTENT_PROVIDERS, ...ANNOTATION_PROVIDERS];

/** In the order that they run. */
export const COMPILERS: Compiler[] = [REPORT_COMPILER];
