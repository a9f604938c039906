import type { Table } from '@platen/content/structure';
import type { ExportedPage } from '../page/exported-page';
import { columnsOf } from '../page/spans';
import { textsOf } from '../page/table-grid';

const COLUMN_GAP = '  ';

function paddedRows(table: Table): string[] {
  const widths = table.columnEdges.slice(1).map(() => 0);
  for (const { column, columnSpan, text } of table.cells) {
    if (columnSpan === 1) widths[column] = Math.max(widths[column], text.length);
  }
  return textsOf(table).map((row) =>
    row
      .map((text, column) => text.padEnd(widths[column]))
      .join(COLUMN_GAP)
      .trimEnd(),
  );
}

/** A page's lines in reading order, with an empty one between paragraphs. Columns are parted by tabs or by spaces. */
export function plainPage(page: ExportedPage, usesTabs: boolean): string {
  const blocks = page.elements.map((element) => {
    if (element.kind !== 'table')
      return element.lines.map((line) => columnsOf(line).join(usesTabs ? '\t' : COLUMN_GAP));
    return usesTabs ? textsOf(element).map((row) => row.join('\t')) : paddedRows(element);
  });
  return blocks.map((lines) => `${lines.join('\n')}\n`).join('\n');
}
