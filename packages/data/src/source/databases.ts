// Access and SQLite. A table is read whole and its file let go of, so nothing has to be closed.
import { DEFAULT_LIMITS } from '@platen/pdf-parser';
import { reading } from '../data-error';
import { toValue, type Value } from '../values/value';
import { openAccess, withSqlite } from './drivers.platform';
import type { SourceOptions } from './options';
import { checkCount, chooseTable, RecordSet } from './record-set';

/** The types that mdb-reader gives as text, to keep every digit. */
const DECIMAL_TYPES = new Set(['currency', 'numeric']);
const SQLITE_TABLES = `SELECT name FROM sqlite_master WHERE type IN ('table', 'view') AND name NOT GLOB 'sqlite_*' ORDER BY 1`;

/** A name as SQL must have it, whatever it holds. */
export const identifier = (name: string, quote = '"') => quote + name.replaceAll(quote, quote + quote) + quote;

export function readAccess(
  bytes: Uint8Array,
  label: string,
  wanted: string,
  { limits = DEFAULT_LIMITS, password }: SourceOptions & { password?: string },
): RecordSet {
  return reading(label, () => {
    const database = openAccess(bytes, password);
    const table = database.getTable(chooseTable(label, wanted, database.getTableNames()));
    const columns = table.getColumns();
    checkCount(table.rowCount, label, limits);
    const rows = table.getData().map((record) =>
      columns.map(({ name, type }) => {
        const value = record[name];
        return toValue(typeof value === 'string' && DECIMAL_TYPES.has(type) ? Number(value) : value);
      }),
    );
    return new RecordSet(`${table.name} in ${label}`, table.getColumnNames(), rows, table.name);
  });
}

export function readSqlite(path: string, wanted: string, { limits = DEFAULT_LIMITS }: SourceOptions): RecordSet {
  return reading(path, () =>
    withSqlite(path, (database) => {
      const namesFrom = (query: string, ...values: string[]) =>
        database.all(query, values).map(({ name }) => String(name));
      const table = chooseTable(path, wanted, namesFrom(SQLITE_TABLES));
      const columns = namesFrom('SELECT name FROM pragma_table_xinfo(?) WHERE hidden <> 1', table);
      const list = columns.map((name, at) => `${identifier(name)} AS c${at}`).join();
      const statement = database.prepare(`SELECT ${list} FROM ${identifier(table)}`);
      const rows: Value[][] = [];
      try {
        for (const record of statement.iterate())
          checkCount(rows.push(Object.values(record).map(toValue)), path, limits);
      } finally {
        statement.finalize();
      }
      return new RecordSet(`${table} in ${path}`, columns, rows, table);
    }),
  );
}
