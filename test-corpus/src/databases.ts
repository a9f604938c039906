// Databases for tests of data sources.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Database } from 'node-sqlite3-wasm';
import { scratchFolder } from './tools';

/** A new SQLite file, made by `sql`. */
export function sqliteFile(sql: string): string {
  const path = join(scratchFolder(), 'data.sqlite');
  const database = new Database(path);
  database.exec(sql);
  database.close();
  return path;
}

/** The connection string for an SQLite file, through Debian's libsqliteodbc. */
export const odbcConnection = (path: string) => `Driver=SQLite3;Database=${path}`;

/** Options for a test that needs the optional package odbc, which `.ci/run` installs. */
export function needsOdbc(): { skip?: string } {
  try {
    require.resolve('odbc');
    return {};
  } catch (cause) {
    if (process.env.CI) throw new Error('The package odbc is not installed, and CI is set', { cause });
    return { skip: 'not installed: the package odbc' };
  }
}

interface AccessTable {
  readonly path: string;
  readonly table: string;
  readonly firstColumn: string;
  readonly firstValue: string;
}

function firstTableOf(path: string): AccessTable {
  const Reader: typeof import('mdb-reader').default = require('mdb-reader').default;
  const database = new Reader(readFileSync(path));
  const [table] = database.getTableNames();
  const [[firstColumn, value]] = Object.entries(database.getTable(table).getData()[0]);
  return { path, table, firstColumn, firstValue: String(value) };
}

/** No JavaScript library writes Access files, so tests use those in the folder that PLATEN_ACCESS_SAMPLES names. */
export function accessSamples(): { options: { skip?: string }; tables: AccessTable[] } {
  const folder = process.env.PLATEN_ACCESS_SAMPLES;
  if (!folder) return { options: { skip: 'PLATEN_ACCESS_SAMPLES names no folder of Access files' }, tables: [] };
  const names = readdirSync(folder).filter((name) => /\.(mdb|accdb)$/.test(name));
  return { options: {}, tables: names.map((name) => firstTableOf(join(folder, name))) };
}
