import type { Range } from '@e965/xlsx';
import type { Paragraph, Table } from '@platen/content/structure';
import { columnsOf } from '../page/spans';
import { textsOf } from '../page/table-grid';

/** A table that the next page may go on with. */
interface OpenTable {
  readonly columnEdges: readonly number[];
  readonly heading: string;
}

/** In points. */
const SAME_EDGE = 6;
/** More lines than this between two parts of a table are text of their own, not a page's head and foot. */
const MOST_RUNNING_LINES = 8;

/**
 * Lays pages out as rows of text. A table is kept clear of other text by empty rows, and one that runs over pages stays
 * in one piece under one heading, with the pages' own heads and feet after it. So it can be sorted as it is.
 */
export class SheetRows {
  readonly rows: string[][] = [];
  readonly merges: Range[] = [];
  /** In points. */
  readonly columnWidths: number[] = [];
  private table: OpenTable | undefined = undefined;
  /** The lines that have come since the open table. */
  private waiting: string[][] = [];
  /** How many of the waiting lines were there when the table was last added to. */
  private runningLines = 0;

  addPage(elements: readonly (Paragraph | Table)[]): void {
    let isFirstTable = true;
    for (const element of elements) {
      if (element.kind === 'table') {
        this.addTable(element, isFirstTable);
        isFirstTable = false;
      } else {
        for (const line of element.lines) this.waiting.push(columnsOf(line));
      }
    }
  }

  /** Ends the open table, and adds what has waited for that. */
  flush(): void {
    if (this.table && this.waiting.length > 0) this.rows.push([]);
    for (const row of this.waiting) this.rows.push(row);
    this.waiting = [];
    this.table = undefined;
    this.runningLines = 0;
  }

  private addTable(table: Table, isFirstOnPage: boolean): void {
    const { columnEdges, cells } = table;
    const rows = textsOf(table);
    const heading = rows[0].join('\t');
    const continues = isFirstOnPage && this.isContinuedBy(columnEdges, heading);
    const skipped = continues && heading === this.table?.heading ? 1 : 0;
    if (!continues) {
      this.flush();
      if (this.rows.length > 0) this.rows.push([]);
      this.table = { columnEdges, heading };
    }
    this.runningLines = this.waiting.length;
    const top = this.rows.length - skipped;
    for (const row of rows.slice(skipped)) this.rows.push(row);
    for (const { row, column: c, rowSpan, columnSpan } of cells) {
      if (row < skipped || rowSpan * columnSpan === 1) continue;
      this.merges.push({ s: { r: top + row, c }, e: { r: top + row + rowSpan - 1, c: c + columnSpan - 1 } });
    }
    columnEdges.slice(1).forEach((edge, column) => {
      this.columnWidths[column] = Math.max(this.columnWidths[column] ?? 0, edge - columnEdges[column]);
    });
  }

  private isContinuedBy(edges: readonly number[], heading: string): boolean {
    const { table } = this;
    if (table?.columnEdges.length !== edges.length) return false;
    const isAligned = edges.every((edge, index) => Math.abs(edge - table.columnEdges[index]) < SAME_EDGE);
    return (isAligned || heading === table.heading) && this.waiting.length - this.runningLines <= MOST_RUNNING_LINES;
  }
}
