// What embedded files hold, as far as a preview needs it.

import { read, utils, type WorkSheet } from '@e965/xlsx';
import { decodeText, formatValue, readCsv, type SourceOptions, type Value } from '@platen/data';
import { ModelError } from '@platen/objects';
import { type Limits, limitError } from '@platen/pdf-parser';
import { unescapeXml } from '@platen/pdf-writer';
import { unzipSync } from 'fflate';
import { textOf } from '../import/flow';
import { readRtf } from '../import/rtf/read-rtf';

/** No box shows more. */
const MOST_ROWS = 500;
const MOST_COLUMNS = 64;
const MOST_CHARACTERS = 20_000;

const WORD_TOKEN = /<w:t(?:\s[^<>]*)?>([^<]*)|<w:(tab|br|cr)\s*\/>|<\/w:(p>\s*<\/w:tc|tr|p)>/g;

/** A sheet's cell: what it holds, and what it shows. */
export interface SheetCell {
  readonly value: Value;
  readonly text: string;
}

export type Sheet = readonly (readonly SheetCell[])[];

export const isZip = (bytes: Uint8Array) => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;
export const isCompoundFile = (bytes: Uint8Array) => bytes[0] === 0xd0 && bytes[1] === 0xcf;

/** Calls a library, whose failures are of no one class. */
function unpacking<T>(work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw new ModelError('argument', cause instanceof Error ? cause.message : String(cause), { cause });
  }
}

/** @throws PdfError `limit` if the archive says that it unpacks to too much */
function checkUnpackedSize(bytes: Uint8Array, limits: Limits): void {
  let size = bytes.length;
  const count = ({ originalSize }: { originalSize: number }) => {
    size += originalSize;
    return false;
  };
  if (isZip(bytes)) unpacking(() => unzipSync(bytes, { filter: count }));
  if (size > limits.importBytes) throw limitError(limits, 'importBytes', 'The size of the embedded file');
}

function cellsOf(sheet: WorkSheet | undefined): Sheet {
  if (!sheet?.['!ref']) return [];
  const { s: first, e: last } = utils.decode_range(sheet['!ref']);
  return Array.from({ length: Math.min(last.r - first.r + 1, MOST_ROWS) }, (_, row) =>
    Array.from({ length: Math.min(last.c - first.c + 1, MOST_COLUMNS) }, (_, column) => {
      const cell = sheet[utils.encode_cell({ r: first.r + row, c: first.c + column })];
      return { value: cell?.v ?? null, text: cell ? utils.format_cell(cell) : '' };
    }),
  );
}

function csvSheet(bytes: Uint8Array, options: SourceOptions): Sheet {
  const records = readCsv(bytes, 'the file', options);
  const rows = Array.from({ length: Math.min(records.count, MOST_ROWS) }, (_, index) => records.at(index) ?? []);
  const cellOf = (value: Value = null) => ({ value, text: formatValue(value, '') });
  const columns = records.columns.slice(0, MOST_COLUMNS);
  return [columns, ...rows].map((row) => columns.map((_, column) => cellOf(row[column])));
}

/** The first sheet of a workbook, or a CSV file. */
export function readSheet(bytes: Uint8Array, options: SourceOptions & { limits: Limits }): Sheet {
  checkUnpackedSize(bytes, options.limits);
  if (!isZip(bytes) && !isCompoundFile(bytes)) return csvSheet(bytes, options);
  // SheetJS hangs methods on the array that it is given, so it gets a view of its own.
  const book = unpacking(() => read(bytes.subarray(), { type: 'array', sheets: 0, sheetRows: MOST_ROWS }));
  return cellsOf(book.Sheets[book.SheetNames[0]]);
}

/** The runs, tabs and line ends of a DOCX file's body (ECMA-376, 17.3). A table's cells are parted by tabs. */
function docxText(bytes: Uint8Array): string | undefined {
  const [body] = Object.values(
    unpacking(() => unzipSync(bytes, { filter: ({ name }) => name === 'word/document.xml' })),
  );
  if (!body) return undefined;
  const pieces = Array.from(decodeText(body).matchAll(WORD_TOKEN), ([, text, mark, end]) =>
    text !== undefined ? unescapeXml(text) : mark === 'tab' || end?.endsWith('tc') ? '\t' : '\n',
  );
  return pieces.join('');
}

/** The start of the text of a DOCX, RTF or text file; undefined for any other kind. */
export function readDocumentText(bytes: Uint8Array, limits: Limits): string | undefined {
  checkUnpackedSize(bytes, limits);
  if (isZip(bytes)) return docxText(bytes)?.slice(0, MOST_CHARACTERS);
  const text = decodeText(bytes);
  if (text.startsWith('{\\rtf')) return textOf(readRtf(bytes, limits)).slice(0, MOST_CHARACTERS);
  return text.includes('\0') || text.startsWith('%PDF') ? undefined : text.slice(0, MOST_CHARACTERS);
}
