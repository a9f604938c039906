import { utils, type WorkSheet, write } from '@e965/xlsx';
import { type EditableDocument, ModelError } from '@platen/objects';
import { chosen } from '../choices';
import { Export, type ExportOptions } from '../export';
import { readPages } from '../page/exported-page';
import { cellOf, dateOrderOf } from './cell-values';
import { SheetRows } from './sheet-rows';

export interface ExcelOptions extends ExportOptions {
  /** Unless given, `xlsx` if the name ends so, and else `xls`. */
  readonly format?: 'xls' | 'xlsx';
  /** Gives each page a sheet of its own. */
  readonly sheetPerPage?: boolean;
  /** Says that the document writes its numbers like 1.234,5. */
  readonly decimalComma?: boolean;
}

/** What a sheet holds. In the older format, SheetJS writes a string only if it fits one record. */
const CAPACITY = {
  xls: { rows: 65_536, columns: 256, characters: 4000 },
  xlsx: { rows: 1_048_576, columns: 16_384, characters: 32_767 },
};
const POINTS_IN_CHARACTER = 4.5;
const WIDEST_COLUMN = 100;

function sizeOf(rows: readonly string[][]): (typeof CAPACITY)['xls'] {
  const size = { rows: rows.length, columns: 1, characters: 0 };
  for (const row of rows) {
    size.columns = Math.max(size.columns, row.length);
    for (const text of row) size.characters = Math.max(size.characters, text.length);
  }
  return size;
}

function worksheetOf(
  { rows, merges, columnWidths }: SheetRows,
  format: 'xls' | 'xlsx',
  toCell: (text: string) => unknown,
): WorkSheet {
  const size = sizeOf(rows);
  for (const measure of ['rows', 'columns', 'characters'] as const) {
    if (size[measure] <= CAPACITY[format][measure]) continue;
    const what = measure === 'characters' ? 'characters in a cell' : `${measure} in a sheet`;
    const remedy = format === 'xls' ? 'name the file .xlsx' : 'export fewer pages, or a sheet for each';
    throw new ModelError(
      'failed',
      `An .${format} file holds ${CAPACITY[format][measure]} ${what}, and ${size[measure]} are needed: ${remedy}`,
    );
  }
  return {
    // A range cannot be empty, and the writer expects each row in it.
    '!data': (rows.length > 0 ? rows : [[]]).map((row) => row.map((text) => (text ? toCell(text) : undefined))),
    '!ref': utils.encode_range({ r: 0, c: 0 }, { r: Math.max(0, size.rows - 1), c: size.columns - 1 }),
    '!merges': merges,
    '!cols': columnWidths.map((width) => ({ wch: Math.min(Math.ceil(width / POINTS_IN_CHARACTER), WIDEST_COLUMN) })),
  } as WorkSheet;
}

/**
 * Writes the pages as a workbook: tables as cells, and other text a line to a row. Returns the file's name in a list.
 * @example exportExcel(document, 'report.xlsx', { sheetPerPage: true })
 */
export function exportExcel(document: EditableDocument, name: string, options: ExcelOptions = {}): string[] {
  const format = chosen('format', options.format ?? (/\.xlsx$/i.test(name) ? 'xlsx' : 'xls'), ['xls', 'xlsx']);
  const { sheetPerPage = false, decimalComma = false } = options;
  const job = new Export(document, options);
  const sheets = new Map<string, SheetRows>();
  readPages(job, (page) => {
    const title = sheetPerPage ? `Page ${page.index + 1}` : 'Sheet1';
    const sheet = sheets.get(title) ?? new SheetRows();
    sheets.set(title, sheet);
    sheet.addPage(page.elements);
  });
  for (const sheet of sheets.values()) sheet.flush();
  const order = dateOrderOf([...sheets.values()].flatMap((sheet) => sheet.rows.flat()));
  const book = utils.book_new();
  for (const [title, sheet] of sheets) {
    utils.book_append_sheet(
      book,
      worksheetOf(sheet, format, (text) => cellOf(text, decimalComma, order)),
      title,
    );
  }
  // Without the shared table, the older format cuts strings at 255 characters.
  const file = write(book, { type: 'array', bookType: format, bookSST: true, compression: true });
  job.write(name, (sink) => sink.write(new Uint8Array(file)));
  return job.files;
}
