import type { Block, CellFormat, FlowParagraph, FlowPicture, Run, RunStyle } from '../flow';
import { fromTwips, type Paragraphs } from './formatting';

const newCell = (): CellFormat => ({ right: 0, hasBorder: false, background: -1, joins: undefined });
/** For a cell that its row does not define. */
const USUAL_CELL_WIDTH = 72;
/** In twips, and far past any paper: LibreOffice gives some tables' edges as shares of this. */
const FARTHEST_CELL_EDGE = 0xffff;
const BORDER_STYLES = /^brdr(s|th|db|dot|dash|hair|triple|inset|outset)$/;

/** Gathers one stretch of text, such as the body or a header, into blocks. */
export class Story {
  blocks: Block[] = [];
  private runs: Run[] = [];
  /** Pictures in a row go after its table, since a cell holds only text. */
  private pictures: FlowPicture[] = [];
  private isAfterBlock = false;
  private cell: FlowParagraph[] = [];
  private cells: FlowParagraph[][] = [];
  private rowLeft = 0;
  private formats: CellFormat[] = [];
  private format = newCell();
  private isAtCellBorder = false;

  get hasOpenText(): boolean {
    return this.runs.length > 0;
  }

  addText(text: string, style: RunStyle): void {
    const last = this.runs.at(-1);
    if (last?.style === style) last.text += text;
    else if (text) this.runs.push({ text, style });
  }

  /** `style` sets the height of an empty paragraph. */
  endParagraph(format: Paragraphs, style: RunStyle, isInCell = format.isInTable): void {
    const isLeftOver = this.isAfterBlock && !this.hasOpenText;
    const paragraph = {
      kind: 'paragraph',
      format,
      runs: this.hasOpenText ? this.runs : [{ text: '', style }],
    } as const;
    this.runs = [];
    this.isAfterBlock = false;
    if (isInCell) {
      this.cell.push(paragraph);
      return;
    }
    this.leaveTable();
    if (format.startsPage && this.blocks.length > 0) this.blocks.push({ kind: 'page-break' });
    if (!isLeftOver) this.blocks.push(paragraph);
  }

  /** Adds what cannot stand in a line, between the parts of the paragraph that it interrupts. */
  interrupt(block: FlowPicture | { readonly kind: 'page-break' }, format: Paragraphs, style: RunStyle): void {
    if (format.isInTable) {
      if (block.kind === 'picture') this.pictures.push(block);
      return;
    }
    this.finish(format, style);
    this.blocks.push(block);
    this.isAfterBlock = true;
  }

  endCell(format: Paragraphs, style: RunStyle): void {
    this.endParagraph(format, style, true);
    this.cells.push(this.cell);
    this.cell = [];
  }

  endRow(): void {
    let right = this.rowLeft;
    const cells = this.cells.map((paragraphs, index) => {
      const format = this.formats[index] ?? newCell();
      right = format.right > right + 1 ? format.right : right + USUAL_CELL_WIDTH;
      return { ...format, right, paragraphs };
    });
    this.cells = [];
    if (cells.length === 0) return;
    const last = this.blocks.at(-1);
    if (last?.kind === 'table') last.rows.push({ left: this.rowLeft, cells });
    else this.blocks.push({ kind: 'table', rows: [{ left: this.rowLeft, cells }] });
  }

  /** Takes a control word that may define a row. `colorOf` reads the colour table. */
  defineRow(word: string, value: number, colorOf: (number: number) => number | undefined): void {
    const { format } = this;
    if (word === 'trowd') [this.formats, this.format, this.rowLeft] = [[], newCell(), 0];
    else if (word === 'trleft') this.rowLeft = fromTwips(value);
    else if (word === 'clcbpat') format.background = colorOf(value) ?? -1;
    else if (word === 'clmrg') format.joins = 'left';
    else if (word === 'clvmrg') format.joins = 'above';
    else if (word === 'cellx') {
      this.formats.push({ ...format, right: Math.min(value, FARTHEST_CELL_EDGE) / 20 });
      this.format = newCell();
    } else if (this.isAtCellBorder && BORDER_STYLES.test(word)) format.hasBorder = true;
    this.isAtCellBorder = word.startsWith('clbrdr') || (this.isAtCellBorder && word.startsWith('brdr'));
  }

  /** Ends whatever is open, and gives the blocks. */
  finish(format: Paragraphs, style: RunStyle): Block[] {
    if (this.hasOpenText) this.endParagraph(format, style, false);
    this.leaveTable();
    return this.blocks;
  }

  private leaveTable(): void {
    if (this.cell.length > 0) this.cells.push(this.cell.splice(0));
    this.endRow();
    for (const picture of this.pictures.splice(0)) this.blocks.push(picture);
  }
}
