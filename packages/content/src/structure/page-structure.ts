import type { Rect } from '@platen/raster';
import type { TextLine } from '../text/text-structure';

/** A page as a person would describe it. Lengths are in points from the top left of the displayed page. */
export interface PageStructure {
  /** In reading order. */
  readonly elements: readonly (Paragraph | Table)[];
  /** The size that most of the text has; 0 where there is none. */
  readonly bodySize: number;
}

/** Lines that are read as one text. */
export interface Paragraph {
  readonly kind: 'paragraph';
  /** Its lines joined, with words that were broken at a line's end made whole. */
  readonly text: string;
  readonly box: Rect;
  readonly lines: readonly TextLine[];
  /** 0 for body text; from 1 to 3 for a heading, judged by this page alone. */
  readonly headingLevel: number;
  readonly align: 'left' | 'center' | 'right' | 'justify';
  /** How much further in the first line starts than the others. It is negative where it hangs. */
  readonly indent: number;
  /** From one baseline to the next. */
  readonly lineHeight: number;
}

/** Text in rows and columns. */
export interface Table {
  readonly kind: 'table';
  readonly box: Rect;
  /** Whether lines part its cells, rather than white space. */
  readonly isRuled: boolean;
  /** One more than it has columns, from the left. */
  readonly columnEdges: readonly number[];
  /** One more than it has rows, from the top. */
  readonly rowEdges: readonly number[];
  /** Row by row, empty ones too. A slot that another cell spans has none. */
  readonly cells: readonly TableCell[];
}

/** Where a cell stands in its table. Rows and columns count from 0. */
export interface CellPlace {
  readonly row: number;
  readonly column: number;
  readonly rowSpan: number;
  readonly columnSpan: number;
}

/** One cell of a table. */
export interface TableCell extends CellPlace {
  readonly box: Rect;
  /** Its lines joined. */
  readonly text: string;
  readonly lines: readonly TextLine[];
  readonly align: 'left' | 'center' | 'right';
}
