// What the databases need of Node. Each driver is loaded when a source of its kind is first opened.
import type * as ChildProcess from 'node:child_process';
import type * as Fs from 'node:fs';
import type MdbReader from 'mdb-reader';
import type * as Sqlite from 'node-sqlite3-wasm';
import { DataError } from '../data-error';

const fs = (): typeof Fs => process.getBuiltinModule?.('node:fs') ?? require('node:fs');

/** The size of a file; undefined if there is none at that path. */
export function fileSize(path: string): number | undefined {
  return fs().existsSync(path) ? fs().statSync(path).size : undefined;
}

/** The names in a folder; none if it is not there. */
export function namesIn(folder: string): string[] {
  return fs().existsSync(folder) && fs().statSync(folder).isDirectory() ? fs().readdirSync(folder) : [];
}

export function openAccess(bytes: Uint8Array, password: string | undefined): MdbReader {
  // mdb-reader is an ES module, and the API is synchronous.
  if (!(process.features as { require_module?: boolean }).require_module) {
    throw new DataError('source', 'Access files need Node 20.19, 22.12 or later');
  }
  const Reader: typeof MdbReader = require('mdb-reader').default;
  return new Reader(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), { password });
}

/**
 * Calls `use` with a database that is open for reading. The driver locks a file by making a folder beside it, and cannot
 * read a write-ahead log unless it has the file to itself, so it is given a copy.
 */
export function withSqlite<T>(path: string, use: (database: Sqlite.Database) => T): T {
  const { Database }: typeof Sqlite = require('node-sqlite3-wasm');
  const { tmpdir }: typeof import('node:os') = process.getBuiltinModule?.('node:os') ?? require('node:os');
  const folder = fs().mkdtempSync(`${tmpdir()}/platen-`);
  let database: Sqlite.Database | undefined;
  try {
    for (const end of ['', '-wal']) {
      if (fs().existsSync(path + end)) fs().copyFileSync(path + end, `${folder}/copy${end}`);
    }
    database = new Database(`${folder}/copy`, { readOnly: true });
    database.exec('PRAGMA locking_mode = EXCLUSIVE');
    return use(database);
  } finally {
    database?.close();
    fs().rmSync(folder, { recursive: true, force: true });
  }
}

function odbcModule(): string {
  try {
    return require.resolve('odbc');
  } catch (cause) {
    const others = 'Access, SQLite, CSV and JSON files need nothing more';
    throw new DataError('source', `ODBC sources need the package odbc: run "npm install odbc". ${others}`, { cause });
  }
}

/**
 * Runs `script` in a process of its own, and gives what it prints; undefined if that is over `mostBytes`. The odbc
 * package is asynchronous and native, and its drivers are anyone's: this way they are waited for, and cannot crash the
 * host. The request goes through a pipe, where no list of processes shows its password.
 */
export function runWithOdbc(script: string, request: object, mostBytes: number): string | undefined {
  const { spawnSync }: typeof ChildProcess =
    process.getBuiltinModule?.('node:child_process') ?? require('node:child_process');
  const input = JSON.stringify({ ...request, module: odbcModule() });
  const options = { input, maxBuffer: mostBytes, env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } };
  const { error, status, signal, stdout } = spawnSync(
    process.execPath,
    ['--input-type=commonjs', '-e', script],
    options,
  );
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOBUFS') return undefined;
  if (status === 0) return stdout.toString();
  throw new DataError('source', `The ODBC driver stopped: ${error?.message ?? signal ?? `status ${status}`}`);
}
