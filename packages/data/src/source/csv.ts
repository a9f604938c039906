// CSV as people save it. Papa Parse splits the text; what the file does not declare is worked out here.
import { DEFAULT_LIMITS } from '@platen/pdf-parser';
import Papa from 'papaparse';
import { DataError } from '../data-error';
import { NUMBERS } from '../values/numbers';
import type { Value } from '../values/value';
import { isRowOfUnits, typeColumns } from './column-types';
import { decodeData } from './decode-text';
import type { SourceOptions } from './options';
import { checkCount, keyOf, RecordSet } from './record-set';

/** A comma comes last, since it also stands in numbers and names. */
const DELIMITERS = ['\t', ';', '|', ','];
/** Splits nothing: for a file of one column. */
const NO_DELIMITER = '\x1f';
const TOTAL_LABEL = /^(?:(?:grand )?totals?|sum|summe|gesamt|totaal|totale):?$/i;
const ROWS_SURVEYED = 50;
const CHARACTERS_SURVEYED = 1 << 18;

type Cells = (string | null)[];

/** How many columns a row reaches. */
const reachOf = (cells: Cells) => cells.findLastIndex((cell) => cell !== null) + 1;
const filledIn = (cells: Cells) => cells.filter((cell) => cell !== null).length;
const hasNumbers = (cells: Cells) => cells.some((cell) => cell !== null && NUMBERS.read(cell));
const trimmed = (cells: readonly string[]): Cells => cells.map((cell) => cell.trim() || null);

/** The delimiter that splits the most of the first lines, and at least half of them. */
function findDelimiter(text: string): string {
  const sample = text.slice(0, CHARACTERS_SURVEYED);
  let best = { delimiter: NO_DELIMITER, score: 0 };
  for (const delimiter of DELIMITERS) {
    const options = { delimiter, newline: '\n', preview: ROWS_SURVEYED, skipEmptyLines: true } as const;
    const { data } = Papa.parse<string[]>(sample, options);
    const split = data.filter((cells) => cells.length > 1);
    const isDecimalComma = delimiter === ',' && data[0]?.length === 1 && NUMBERS.read(split[0]?.join(',') ?? '');
    const score = split.length / data.length;
    if (score >= 0.5 && score > best.score && !isDecimalComma) best = { delimiter, score };
  }
  return best.delimiter;
}

/** The header is the first row that is about as wide and as full as rows usually are. Above it are titles. */
function findHeader(rows: readonly Cells[]): number {
  const sample = rows.slice(0, ROWS_SURVEYED);
  const reaches = sample.filter((cells) => filledIn(cells) > 1).map(reachOf);
  const usual = reaches.sort((a, b) => a - b)[reaches.length >> 1] ?? 1;
  const fullest = Math.min(usual, Math.max(...sample.map(filledIn)));
  const first = sample.findIndex((cells) => reachOf(cells) >= usual && filledIn(cells) > fullest / 2);
  if (first <= 0) return 0;
  // A header that leaves its last names out is narrower than the first record, which its numbers give away.
  const [above, found] = [sample[first - 1], sample[first]];
  return filledIn(above) > 1 && hasNumbers(found) && !hasNumbers(above) ? first - 1 : first;
}

/** Names that differ, also where the header leaves one out or repeats it. */
function columnNames(header: Cells): string[] {
  const counts = new Map<string, number>();
  return header.map((cell, at) => {
    const name = cell?.replace(/\s+/g, ' ') ?? `Column${at + 1}`;
    const count = (counts.get(keyOf(name)) ?? 0) + 1;
    counts.set(keyOf(name), count);
    return count > 1 ? `${name}${count}` : name;
  });
}

/** Whether the last row is called a total and is one. As a record it would be counted twice. */
function endsWithTotal(records: readonly Value[][]): boolean {
  const last = records.at(-1) ?? [];
  const sumOf = (column: number) =>
    records.slice(0, -1).reduce((sum, { [column]: value }) => sum + (typeof value === 'number' ? value : 0), 0);
  return (
    last.some((value) => typeof value === 'string' && TOTAL_LABEL.test(value)) &&
    last.some((value, column) => typeof value === 'number' && Math.abs(value - sumOf(column)) < 0.005)
  );
}

/** The rows that are not empty, and the line on which each begins. */
function splitRows(whole: string, label: string, { limits = DEFAULT_LIMITS }: SourceOptions) {
  const [declaration = '', declared] = /^"?sep=([^\n"])"?\n/i.exec(whole) ?? [];
  const text = whole.slice(declaration.length);
  const delimiter = declared ?? findDelimiter(text);
  const [rows, lines]: [Cells[], number[]] = [[], []];
  let line = declared ? 2 : 1;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors }) {
      if (errors.some(({ code }) => code === 'MissingQuotes') || (errors.length > 0 && data.join().includes('\n'))) {
        throw new DataError('source', `${label}, line ${line}: a quote is not closed; inside quotes, write one as ""`);
      }
      const cells = trimmed(data);
      if (reachOf(cells) > 0) lines[rows.push(cells) - 1] = line;
      for (const cell of data) if (cell.includes('\n')) line += cell.split('\n').length - 1;
      line++;
      checkCount(rows.length - 1, label, limits);
    },
  });
  return { rows, lines };
}

/**
 * The records of a CSV file, with numbers and dates where a column holds them.
 * @throws DataError `source`, or `value` where a value can be read two ways; PdfError `limit`
 */
export function readCsv(bytes: Uint8Array, label = 'the CSV file', options: SourceOptions = {}): RecordSet {
  const text = decodeData(bytes, label, options.encoding);
  const { rows, lines } = splitRows(text, label, options);
  if (rows.length === 0)
    throw new DataError('source', `${label} is empty: it needs a line with the names of its columns`);
  const start = findHeader(rows);
  const header = rows[start];
  const kept = rows
    .map((_, at) => at)
    .filter((at) => at > start && header.some((cell, column) => cell !== rows[at][column]));
  const [first = [], ...later] = kept.slice(0, ROWS_SURVEYED).map((at) => rows[at]);
  if (isRowOfUnits(first, later)) kept.shift();
  const wide = kept.find((at) => reachOf(rows[at]) > header.length);
  if (wide !== undefined) {
    const counts = `${reachOf(rows[wide])} values under ${header.length} names`;
    throw new DataError(
      'source',
      `${label}, line ${lines[wide]}: ${counts}; put quotes around one that holds the separator`,
    );
  }
  const records: Value[][] = kept.map((at) => rows[at]);
  const width = kept.reduce((most, at) => Math.max(most, reachOf(rows[at])), reachOf(header));
  const columns = columnNames(header.slice(0, width));
  typeColumns(columns, records, options, (index) => `${label}, line ${lines[kept[index]]}`);
  if (endsWithTotal(records)) records.pop();
  return new RecordSet(label, columns, records);
}
