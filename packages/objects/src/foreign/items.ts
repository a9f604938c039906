// The state of a page's own objects. An item is immutable: an edit puts another in its place, and undoing the first.
import type { CellPlace } from '@platen/content/structure';
import type { Ref } from '@platen/pdf-parser';
import type { Matrix, Point } from '@platen/raster';
import type { AttributeValue } from '../attributes/attribute';
import type { FontSpec } from '../attributes/font-spec';
import type { Edges, PageObject } from '../model/page-object';
import type { ImageMark, PathMark } from './lift/marks';
import type { Flow } from './text/arrange';
import type { Letter } from './text/letter';

/** Attributes by their keys. */
export type Values = Readonly<Record<string, AttributeValue | undefined>>;

interface Shown {
  readonly typeId: number;
  /** Its first mark's place in paint order. */
  readonly order: number;
  /** 0 while it is painted in its own place; otherwise its rank above all else or, if negative, beneath it. */
  readonly level: number;
  /** In the frame. */
  readonly edges: Edges;
  /** The edges at which its marks or letters stand as they are. */
  readonly home: Edges;
  /** The attributes that have been set, where nothing else holds them. */
  readonly values: Values;
  /** The annotation that its Hyperlink made. */
  readonly link?: Ref;
  /** The id of the table that it is a cell or a rule of. */
  readonly table?: number;
}

/** A piece of text, a line, a paragraph or a cell. */
export interface TextItem extends Shown {
  readonly kind: 'text';
  /** In the order of reading, at `home`. */
  readonly letters: readonly Letter[];
  /** The same at `edges`. */
  readonly placed: readonly Letter[];
  /** On the first baseline at `home`: the look of the text, also while there is none. */
  readonly lead: Letter;
  readonly flow: Flow;
  /** The font that was asked for, which another face may stand in for. */
  readonly font?: FontSpec;
}

/** What a built-in type has drawn, in the place of a mark that could not show what was asked of it. */
export interface StandIn {
  readonly form: Ref;
  /** From the form's space to the frame, at `home`. */
  readonly matrix: Matrix;
  readonly vertices: readonly Point[];
}

/** A line, a frame, a polygon or a picture. */
export interface GraphicItem extends Shown {
  readonly kind: 'graphic';
  readonly mark: PathMark | ImageMark;
  readonly standIn?: StandIn;
}

/** A table. Its cells and rules are items of their own. */
export interface TableItem extends Shown {
  readonly kind: 'table';
  /** At `home`. */
  readonly columnEdges: readonly number[];
  readonly rowEdges: readonly number[];
  readonly cells: readonly (CellPlace & { readonly id: number })[];
  /** The edges of its cells, rules and shades at `home`, by their ids. */
  readonly places: ReadonlyMap<number, Edges>;
}

/** What has been deleted, has become a part of another text, or lives on as the design object `successor`. */
export interface GoneItem {
  readonly kind: 'gone';
  readonly successor?: PageObject;
}

export type ShownItem = TextItem | GraphicItem | TableItem;
export type Item = ShownItem | GoneItem;

export const GONE: GoneItem = { kind: 'gone' };

/** Items by their ids. */
export type Updates = Iterable<readonly [id: number, item: Item]>;
