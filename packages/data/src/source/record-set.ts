import { DEFAULT_LIMITS, type Limits, limitError } from '@platen/pdf-parser';
import { DataError, missing, reading } from '../data-error';
import { toValue, type Value } from '../values/value';

/** One record: its values under the names of its columns. */
export type DataRecord = object;

/** Where records come from. Every built-in source is one, and a host may bring its own. */
export interface DataSource {
  /** The records of a table or view. The name is empty where none was given. */
  open(table: string): Iterable<DataRecord>;
}

/** Names ignore case and the spaces around them. */
export const keyOf = (name: string) => name.trim().normalize().toLowerCase();

/** The one of `names` that `wanted` means: the same, or else the same but for case; with none wanted, the only one. */
export function chooseTable(owner: string, wanted: string, names: readonly string[]): string {
  const found = names.includes(wanted) ? wanted : names.find((name) => keyOf(name) === keyOf(wanted));
  if (found === undefined && (wanted.trim() !== '' || names.length !== 1)) throw missing('table', wanted, owner, names);
  return found ?? names[0];
}

/** @throws PdfError `limit` */
export function checkCount(count: number, label: string, limits: Limits): void {
  if (count > limits.importRecords) throw limitError(limits, 'importRecords', `The number of records in ${label}`);
}

/** A table's records. They are read as far as they are asked for, once, and kept: totals go over them again. */
export class RecordSet implements Iterable<Record<string, Value>> {
  private readonly names: string[] = [];
  private readonly indices = new Map<string, number>();
  private failure: unknown = undefined;
  /** Its name in a source that has several. */
  readonly table: string | undefined;

  /** `label` names it in messages. @internal */
  constructor(
    private readonly label: string,
    columns: readonly string[],
    private readonly rows: (readonly Value[])[],
    table?: string,
    private unread?: Iterator<unknown>,
    private readonly limits: Limits = DEFAULT_LIMITS,
  ) {
    this.table = table;
    for (const name of columns) this.addColumn(name);
  }

  /** Any iterable of records. Its columns are the keys that turn up. @throws DataError `source` @internal */
  static from(records: Iterable<unknown>, label = 'the data source', limits?: Limits, table?: string): RecordSet {
    if (records instanceof RecordSet) return records;
    if (typeof records !== 'object' || typeof records?.[Symbol.iterator] !== 'function') {
      throw new DataError(
        'source',
        `The records of ${label} must be an iterable, such as an array, and not asynchronous`,
      );
    }
    return new RecordSet(
      label,
      [],
      [],
      table,
      reading(label, () => records[Symbol.iterator]()),
      limits,
    );
  }

  /** The columns met so far. */
  get columns(): readonly string[] {
    return this.names;
  }

  /** Reads all the records. */
  get count(): number {
    this.at(Infinity);
    return this.rows.length;
  }

  /** A record's values in the order of `columns`, from 0; undefined past the last. @throws DataError; PdfError `limit` */
  at(index: number): readonly Value[] | undefined {
    while (index >= this.rows.length && this.unread) this.readNext(this.unread);
    return this.rows[index];
  }

  /** Where a column is in each record. @throws DataError `source`, listing the columns */
  columnIndex(name: string): number {
    const find = () => this.indices.get(name) ?? this.names.findIndex((other) => keyOf(other) === keyOf(name));
    for (let width = -1; this.unread; this.at(this.rows.length)) {
      if (width !== this.names.length && find() >= 0) break;
      width = this.names.length;
    }
    // Records that are only keys and values tell nothing of their columns while there are none.
    if (find() < 0 && this.names.length > 0) throw missing('column', name, this.label, this.names);
    return find();
  }

  *[Symbol.iterator](): Iterator<Record<string, Value>> {
    for (let index = 0, row = this.at(0); row; row = this.at(++index)) {
      const values = row;
      yield Object.fromEntries(this.names.map((name, column) => [name, values[column] ?? null]));
    }
  }

  private addColumn(name: string): number {
    this.indices.set(name, this.names.length);
    return this.names.push(name) - 1;
  }

  /** An iterator that has thrown says next that it is done, so its failure is kept. */
  private readNext(unread: Iterator<unknown>): void {
    if (this.failure) throw this.failure;
    try {
      const row = reading(this.label, () => {
        const { done, value } = unread.next();
        return done ? undefined : this.rowOf(value);
      });
      if (row) this.rows.push(row);
      else this.unread = undefined;
    } catch (error) {
      this.failure = error;
      throw error;
    }
  }

  private rowOf(record: unknown): Value[] {
    const { limits, label, rows } = this;
    checkCount(rows.length + 1, label, limits);
    if (typeof record !== 'object' || record === null || Array.isArray(record)) {
      throw new DataError('source', `Record ${rows.length + 1} of ${label} is not an object with named values`);
    }
    const row = new Array<Value>(this.names.length);
    for (const [name, value] of record instanceof Map ? record : Object.entries(record)) {
      row[this.indices.get(String(name)) ?? this.addColumn(String(name))] = toValue(value);
    }
    return row;
  }
}
