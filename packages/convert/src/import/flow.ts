// A document that has no pages yet: what the readers make, and what is then flowed. Lengths are in points.
import type { FontSpec, PaperSize } from '@platen/objects';

export interface RunStyle {
  readonly font: FontSpec;
  /** 0x00BBGGRR, as is `background`, where -1 is none. */
  readonly color: number;
  readonly background: number;
  /** Above the baseline. */
  readonly rise: number;
  readonly isStruck: boolean;
  /** Empty if it is no link. */
  readonly link: string;
}

export interface Run {
  text: string;
  readonly style: RunStyle;
}

/** Stands in a header's or a footer's text for the number of the page. It is a code that is no character. */
export const PAGE_NUMBER = '\ufdd0';

export interface TabStop {
  /** From the left margin. */
  readonly position: number;
  readonly align: 'left' | 'center' | 'right';
}

export interface ParagraphFormat {
  readonly align: 'left' | 'center' | 'right' | 'justify';
  readonly leftIndent: number;
  readonly rightIndent: number;
  readonly firstIndent: number;
  readonly spaceBefore: number;
  readonly spaceAfter: number;
  /** As a multiple of what the fonts ask for. */
  readonly lineSpacing: number;
  /** In place of `lineSpacing`, unless it is 0. */
  readonly lineHeight: number;
  readonly tabs: readonly TabStop[];
}

export const PLAIN_FORMAT: ParagraphFormat = {
  align: 'left',
  leftIndent: 0,
  rightIndent: 0,
  firstIndent: 0,
  spaceBefore: 0,
  spaceAfter: 0,
  lineSpacing: 1,
  lineHeight: 0,
  tabs: [],
};

export interface FlowParagraph {
  readonly kind: 'paragraph';
  readonly format: ParagraphFormat;
  /** At least one, which may be empty. */
  readonly runs: readonly Run[];
}

export interface FlowPicture {
  readonly kind: 'picture';
  readonly format: ParagraphFormat;
  /** A PNG, JPEG or BMP file. */
  readonly bytes: Uint8Array;
  /** 0 where the file does not say. */
  readonly width: number;
  readonly height: number;
}

/** A cell as its row defines it. */
export interface CellFormat {
  /** From the left margin. */
  right: number;
  hasBorder: boolean;
  background: number;
  /** Which neighbour it is merged into. */
  joins: 'left' | 'above' | undefined;
}

export interface FlowRow {
  readonly left: number;
  readonly cells: readonly (CellFormat & { readonly paragraphs: readonly FlowParagraph[] })[];
}

export interface FlowTable {
  readonly kind: 'table';
  readonly rows: FlowRow[];
}

export type Block = FlowParagraph | FlowPicture | FlowTable | { readonly kind: 'page-break' };

/** More paragraphs and cells than pages hold on average, so that a reader can stop early at the limit on pages. */
export const MOST_BLOCKS_ON_PAGE = 200;

export interface PageSetup extends PaperSize {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** What stands in a page's top and bottom margins. */
export interface RunningText {
  readonly header: readonly Block[];
  readonly footer: readonly Block[];
}

export const NO_RUNNING_TEXT: RunningText = { header: [], footer: [] };

/** Blocks on one kind of page. It starts a page. */
export interface Section {
  readonly page: PageSetup;
  readonly running: RunningText;
  /** In place of `running` on the first page, as a letterhead is. */
  readonly opening?: RunningText;
  readonly blocks: Block[];
}

export interface Flow {
  readonly sections: readonly Section[];
  /** What had to be left out. */
  readonly warnings: readonly string[];
}

export function plainStyle(font: FontSpec): RunStyle {
  return { font, color: 0, background: -1, rise: 0, isStruck: false, link: '' };
}

export const textOfParagraph = ({ runs }: FlowParagraph): string => runs.map((run) => run.text).join('');

function linesOf(block: Block): string[] {
  if (block.kind === 'paragraph') return [textOfParagraph(block)];
  if (block.kind !== 'table') return [];
  return block.rows.map((row) => row.cells.map((cell) => cell.paragraphs.map(textOfParagraph).join(' ')).join('\t'));
}

/** A line for each paragraph and for each row of a table, with tabs between cells. */
export function textOf({ sections }: Flow): string {
  return sections.flatMap((section) => section.blocks.flatMap(linesOf)).join('\n');
}
