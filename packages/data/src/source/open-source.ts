import { DEFAULT_LIMITS, limitError, readFileBytes } from '@platen/pdf-parser';
import { DataError, quoted, reading } from '../data-error';
import { connectionValue, isConnectionString, withoutPassword } from './connection-string';
import { readCsv } from './csv';
import { readAccess, readSqlite } from './databases';
import { fileSize, namesIn } from './drivers.platform';
import { readJson } from './json';
import { readOdbc } from './odbc';
import type { SourceOptions } from './options';
import { type DataRecord, type DataSource, RecordSet } from './record-set';

const DATA_FILE = /\.(?:mdb|accdb|sqlite3?|db3?|csv|tsv|txt|json|jsonl|ndjson)$/i;
const ACCESS_FILE = /\.(?:mdb|accdb)$/i;
const JSON_FILE = /\.(?:json|jsonl|ndjson)$/i;
const MOST_LISTED = 20;

function missingFile(path: string): DataError {
  const folder = path.replace(/[^/\\]*$/, '') || '.';
  const others = namesIn(folder).filter((name) => DATA_FILE.test(name));
  const list = others.length > 0 ? `; its folder has ${others.slice(0, MOST_LISTED).join(', ')}` : '';
  return new DataError('source', `There is no data file "${withoutPassword(path)}"${list}`);
}

/** A database is known by its first bytes, whatever it is called. */
function readFile(path: string, table: string, options: SourceOptions & { password?: string }): RecordSet {
  const { limits = DEFAULT_LIMITS } = options;
  const size = fileSize(path);
  if (size === undefined) throw missingFile(path);
  if (size > limits.importBytes) throw limitError(limits, 'importBytes', `The size of ${path}`);
  const bytes = readFileBytes(path);
  const start = String.fromCharCode(...bytes.subarray(0, 32));
  if (start.startsWith('SQLite format 3\0')) return readSqlite(path, table, options);
  if (/^.{4}Standard (?:Jet|ACE) DB/s.test(start)) return readAccess(bytes, path, table, options);
  if (ACCESS_FILE.test(path)) throw new DataError('source', `${path} is not an Access database`);
  const isJson = JSON_FILE.test(path) || (!DATA_FILE.test(path) && /^\s*[[{]/.test(start));
  return isJson ? readJson(bytes, path, table, options) : readCsv(bytes, path, options);
}

function readTable(source: string, table: string, options: SourceOptions): RecordSet {
  if (isConnectionString(source)) {
    // Microsoft's drivers exist only on Windows, and the file can be read without them.
    const path = connectionValue(source, /^(?:dbq|data source)$/);
    if (!path || !ACCESS_FILE.test(path)) return readOdbc(source, table, options);
    return readFile(path, table, { ...options, password: connectionValue(source, /pwd|password/) });
  }
  if (DATA_FILE.test(source) || /[/\\]/.test(source) || fileSize(source) !== undefined)
    return readFile(source, table, options);
  try {
    return readOdbc(`DSN=${source}`, table, options);
  } catch (error) {
    throw error instanceof DataError ? error.at(`There is no file ${quoted(withoutPassword(source))}`) : error;
  }
}

function readHost(source: Iterable<DataRecord> | DataSource, table: string, { limits }: SourceOptions): RecordSet {
  const label = 'the data source';
  return RecordSet.from('open' in source ? reading(label, () => source.open(table)) : source, label, limits);
}

/**
 * The source at a path (Access, SQLite, CSV or JSON), of an ODBC name or connection string, or a host's own. Nothing is
 * read or connected to before `open`, which throws a `DataError` that names what is missing and lists what there is.
 * @example for (const record of openSource('shop.sqlite').open('Orders')) console.log(record);
 */
export function openSource(
  source: string | Iterable<DataRecord> | DataSource,
  options: SourceOptions = {},
): { open(table?: string): RecordSet } {
  return {
    open: (table = '') =>
      typeof source === 'string' ? readTable(source, table, options) : readHost(source, table, options),
  };
}
