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

/** No free library writes Access files, so these tests run on those in the folder that PLATEN_ACCESS_SAMPLES names. */
export function accessSamples(): { options: { skip?: string }; tables: { path: string; table: string }[] } {
  const folder = process.env.PLATEN_ACCESS_SAMPLES;
  if (!folder) return { options: { skip: 'PLATEN_ACCESS_SAMPLES names no folder of Access files' }, tables: [] };
  const Reader: typeof import('mdb-reader').default = require('mdb-reader').default;
  const paths = readdirSync(folder).flatMap((name) => (/\.(mdb|accdb)$/.test(name) ? join(folder, name) : []));
  return {
    options: {},
    tables: paths.map((path) => ({ path, table: new Reader(readFileSync(path)).getTableNames()[0] })),
  };
}
