import { DEFAULT_LIMITS, type Limits, limitError } from '@platen/pdf-parser';
import { DataError } from '../data-error';
import type { Value } from '../values/value';
import { secretsIn, withoutPassword } from './connection-string';
import { identifier } from './databases';
import { runWithOdbc } from './drivers.platform';
import type { SourceOptions } from './options';
import { checkCount, chooseTable, RecordSet } from './record-set';

/**
 * Reads a request from standard input, and prints the answer as JSON: without `queries` the source's tables, else the
 * result of the first query that works. It is text because a bundler or a loader would rewrite a function.
 */
const SCRIPT = `
const plain = (value) => (typeof value === 'bigint' ? String(value) : typeof value === 'object' ? null : value);
async function answer() {
  const { module: path, connectionString, queries } = JSON.parse(Buffer.concat(await process.stdin.toArray()));
  const connection = await require(path).connect({ connectionString, loginTimeout: 30 });
  const query = (earlier, next) => earlier.catch((error) => connection.query(next).catch(() => Promise.reject(error)));
  try {
    const result = await (queries
      ? queries.slice(1).reduce(query, connection.query(queries[0]))
      : connection.tables(null, null, null, null));
    const columns = result.columns.map(({ name }) => name);
    return { columns, rows: result.map((record) => columns.map((name) => plain(record[name]))) };
  } finally {
    await connection.close();
  }
}
answer()
  .catch((error) => ({ error: error.odbcErrors?.map(({ message }) => message).join('; ') || error.message }))
  .then((result) => process.stdout.write(JSON.stringify(result)));
`;

/** The standard's, and MySQL's. */
const QUOTES = ['"', '`'];
/** The columns of the result of SQLTables. */
const [SCHEMA, NAME, KIND] = [1, 2, 3];

interface Answer {
  readonly columns: string[];
  readonly rows: Value[][];
  readonly error?: string;
}

function ask(connectionString: string, label: string, limits: Limits, queries?: string[]): Answer {
  const printed = runWithOdbc(SCRIPT, { connectionString, queries }, limits.importBytes);
  if (printed === undefined) throw limitError(limits, 'importBytes', `The size of ${label}`);
  const answer: Answer = JSON.parse(printed.slice(printed.search(/\{"(?:columns|error)":/)));
  if (answer.error === undefined) return answer;
  const reason = secretsIn(connectionString).reduce((text, secret) => text.replaceAll(secret, '…'), answer.error);
  throw new DataError('source', `Cannot read ${label}: ${reason}`);
}

/** The name that reaches the query is the source's own, never the caller's. A table may be named with its schema. */
export function readOdbc(connection: string, wanted: string, { limits = DEFAULT_LIMITS }: SourceOptions): RecordSet {
  const label = `the ODBC source "${withoutPassword(connection)}"`;
  const listed = ask(connection, label, limits).rows.filter((row) => !/system|index/i.test(String(row[KIND])));
  const paths = listed.map((row) => [row[SCHEMA], row[NAME]].filter(Boolean).map(String));
  const isQualified =
    wanted.includes('.') && !listed.some((row) => String(row[NAME]).toLowerCase() === wanted.toLowerCase());
  const names = paths.map((path) => (isQualified ? path : path.slice(-1)).join('.'));
  const path = paths[names.indexOf(chooseTable(label, wanted, names))];
  const queries = QUOTES.map((quote) => `SELECT * FROM ${path.map((name) => identifier(name, quote)).join('.')}`);
  const { columns, rows } = ask(connection, label, limits, queries);
  checkCount(rows.length, label, limits);
  return new RecordSet(`${path.at(-1)} in ${label}`, columns, rows, path.at(-1));
}
