import { DataError } from '../data-error';
import { decodeData } from './decode-text';
import type { SourceOptions } from './options';
import { chooseTable, RecordSet } from './record-set';

/** `text` starts on line `firstLine` of the file. */
function parseValue(text: string, label: string, firstLine: number): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    if (!(cause instanceof SyntaxError)) throw cause;
    // V8 gives either a position or an excerpt, which may hold line breaks.
    const [, reason = cause.message, position] = /^(.*) at position (\d+)/s.exec(cause.message) ?? [];
    const before = text.trim().includes('\n') ? position && text.slice(0, Number(position)) : '';
    const place = before === undefined ? label : `${label}, line ${firstLine + before.split('\n').length - 1}`;
    throw new DataError('source', `Cannot read ${place}: ${reason.replace(/\s+/g, ' ')}`, { cause });
  }
}

/** One value, or with JSON Lines one on each line. */
function parse(text: string, label: string): unknown {
  if (text.trim() === '') throw new DataError('source', `${label} is empty: it needs an array of records`);
  const isLines = /^\s*\{.*\}[ \t]*\n\s*\{/.test(text);
  if (!isLines) return parseValue(text, label, 1);
  return text.split('\n').flatMap((line, at) => (line.trim() === '' ? [] : [parseValue(line, label, at + 1)]));
}

/** An array of records is one table. An object's arrays are its tables; one that has no array is a single record. */
function tableIn(json: object, label: string, wanted: string, { limits }: SourceOptions): RecordSet {
  const tables = new Map(Array.isArray(json) ? [] : Object.entries(json).filter(([, value]) => Array.isArray(value)));
  if (tables.size === 0) return RecordSet.from(Array.isArray(json) ? json : [json], label, limits);
  const name = chooseTable(label, wanted, [...tables.keys()]);
  return RecordSet.from(tables.get(name), `${name} in ${label}`, limits, name);
}

export function readJson(bytes: Uint8Array, label: string, table: string, options: SourceOptions): RecordSet {
  const json = parse(decodeData(bytes, label, options.encoding), label);
  if (typeof json !== 'object' || json === null) throw new DataError('source', `${label} holds no array of records`);
  const records = tableIn(json, label, table, options);
  // Once all are read, each record has every column, also one that only later records name.
  records.at(Infinity);
  return records;
}
