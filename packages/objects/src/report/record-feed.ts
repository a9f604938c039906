import type { DataRecord, DataSource, RecordSet } from '@platen/data';
import type { EditableDocument } from '../document/editable-document';
import { ModelError } from '../model-error';
import { conventionsOf, type Data, withData } from './with-data';

/** A host's own records: any iterable of them, or what opens a table by its name. */
export type HostSource = Iterable<DataRecord> | DataSource;

const CHOICES: Readonly<Record<string, RegExp>> = { dataDecimal: /^(point|comma|)$/i, dataDateOrder: /^(DMY|MDY|)$/i };

/**
 * A document's records, and how many of them have been fetched. The document stores only its source's name, without any
 * password. What is connected to is kept here, and so is never saved and never comes from a file.
 */
export class RecordFeed {
  fetched = 0;
  private hostSource: HostSource | undefined = undefined;
  /** For each name that has been stored, what the program gave. */
  private readonly given = new Map<string, string>();
  private opened: { readonly basis: string; readonly records: RecordSet } | undefined = undefined;

  constructor(private readonly document: EditableDocument) {}

  get host(): HostSource | undefined {
    return this.hostSource;
  }

  /** Takes the place of DataSource until that is set again. */
  set host(source: HostSource | undefined) {
    this.hostSource = source;
    this.opened = undefined;
    this.fetched = 0;
  }

  /** DataSource as the program gave it; undefined if it has not. */
  get connection(): string | undefined {
    return this.given.get(this.document.properties.values.dataSource) || undefined;
  }

  get isConnected(): boolean {
    return this.hostSource !== undefined || this.connection !== undefined;
  }

  /** Whether the last record has been fetched, or there is none. */
  get isAtEnd(): boolean {
    return !this.isConnected || withData((data) => !this.records(data).at(this.fetched));
  }

  /** The record that formulas read, from 0. */
  get current(): number {
    return Math.max(0, this.fetched - 1);
  }

  /** @internal Hears that one of the document's data attributes is being set, and returns what to store. */
  configure(key: string, value: string): string {
    if (CHOICES[key]?.test(value) === false) {
      const choices = key === 'dataDecimal' ? 'DataDecimal takes point, comma' : 'DataDateOrder takes DMY, MDY';
      throw new ModelError('argument', `${choices} or nothing, and not "${value}"`);
    }
    const stored = key === 'dataSource' ? withData((data) => data.withoutPassword(value)) : value;
    if (key === 'dataSource') {
      this.host = undefined;
      this.given.set(stored, value);
    }
    this.refresh();
    this.fetched = 0;
    return stored;
  }

  /** Has the source read anew. An iterator can be read only once, so its records stay. */
  refresh(): void {
    if (!this.isIterator) this.opened = undefined;
  }

  /** @internal @throws DataError */
  records(data: Data): RecordSet {
    const { document, hostSource, connection } = this;
    const { dataSource, dataTableOrView: table } = document.properties.values;
    const options = { ...conventionsOf(document), limits: document.environment.limits };
    const basis = JSON.stringify([dataSource, table, options.decimal, options.dateOrder, options.encoding]);
    if (this.opened && (this.opened.basis === basis || this.isIterator)) return this.opened.records;
    const source = hostSource ?? connection;
    if (source === undefined) {
      const reason = dataSource
        ? `the file names the data source "${dataSource}", which is not connected to until DataSource is set again`
        : 'there is no data source: set DataSource or DataSourceEx';
      throw new data.DataError('source', reason);
    }
    const records = data.openSource(source, options).open(table);
    this.opened = { basis, records };
    return records;
  }

  private get isIterator(): boolean {
    return this.hostSource !== undefined && 'next' in this.hostSource;
  }
}
