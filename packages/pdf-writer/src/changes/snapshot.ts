import { type Dict, type DirectValue, type PdfFile, parseValue, Ref, resolve, Stream } from '@platen/pdf-parser';
import { serialize } from '../syntax/value-writer';
import { ChangeSet } from './change-set';

/** A change set as plain data, which `structuredClone` and `postMessage` carry. It is for reading and drawing. */
export interface Snapshot {
  readonly objects: readonly { readonly num: number; readonly syntax: Uint8Array; readonly data?: Uint8Array }[];
  readonly trailer: readonly (readonly [key: string, syntax: Uint8Array])[];
  readonly firstNumber: number;
  readonly addedCount: number;
  readonly hasSoundTree: boolean;
}

/** Cloning a view would carry the whole buffer behind it. */
const alone = (bytes: Uint8Array) => (bytes.length === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes));

/** The edits as they are now, less those that the receiver `has` already. Imported streams are read into it. */
export function takeSnapshot(changes: ChangeSet, has?: (num: number, value: DirectValue) => boolean): Snapshot {
  const { trailer = {}, firstNumber, hasSoundTree } = changes.state;
  const wanted = [...changes.edits].filter(([num, { value }]) => !has?.(num, value));
  const objects = wanted.map(([num, { value }]) =>
    value instanceof Stream
      ? { num, syntax: serialize(value.dict), data: alone(value.encoded()) }
      : { num, syntax: serialize(value) },
  );
  const entries = Object.entries(trailer).map(([key, value]) => [key, serialize(value ?? null)] as const);
  return { objects, trailer: entries, firstNumber, addedCount: changes.addedCount, hasSoundTree };
}

/** The edited document again, from a snapshot and another opening of the same file. */
export function restoreSnapshot(file: PdfFile, snapshot: Snapshot): ChangeSet {
  const changes = new ChangeSet(file);
  const parse = (syntax: Uint8Array) => parseValue(syntax, changes).value;
  changes.changeState({ firstNumber: snapshot.firstNumber });
  changes.addedCount = snapshot.addedCount;
  for (const { num, syntax, data } of snapshot.objects) {
    const value = resolve(parse(syntax));
    changes.set(new Ref(num, 0, changes), data ? new Stream(value as Dict, data) : value);
  }
  for (const [key, syntax] of snapshot.trailer) changes.setTrailer({ [key]: parse(syntax) });
  changes.changeState({ hasSoundTree: snapshot.hasSoundTree });
  return changes;
}
