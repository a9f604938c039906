import { DataError, reading } from '../data-error';
import { decodeData } from './decode-text';
import type { SourceOptions } from './options';
import { chooseTable, RecordSet } from './record-set';

/** One value, or with JSON Lines one on each line. */
function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const lines = text.split('\n').filter((line) => line.trim() !== '');
    if (lines.length < 2 || !lines.every((line) => /^\s*\{.*\}\s*$/.test(line))) throw error;
    return lines.map((line) => JSON.parse(line));
  }
}

/** An array of records is one table. An object's arrays are its tables; one that has no array is a single record. */
export function readJson(bytes: Uint8Array, label: string, table: string, options: SourceOptions): RecordSet {
  const json = reading(label, () => parse(decodeData(bytes, label, options.encoding)));
  if (typeof json !== 'object' || json === null) throw new DataError('source', `${label} holds no array of records`);
  const tables = new Map(Array.isArray(json) ? [] : Object.entries(json).filter(([, value]) => Array.isArray(value)));
  if (tables.size === 0) return RecordSet.from(Array.isArray(json) ? json : [json], label, options.limits);
  const name = chooseTable(label, table, [...tables.keys()]);
  return RecordSet.from(tables.get(name), `${name} in ${label}`, options.limits, name);
}
