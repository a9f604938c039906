// Design data as JSON: see docs/design-data.md. All that is read is checked as if a user had set it.
import {
  asStream,
  Dict,
  isRecoverable,
  type Limits,
  limitError,
  type PdfArray,
  type Ref,
  Stream,
  WorkSpentError,
} from '@platen/pdf-parser';
import type { AttributeTable, AttributeValue, FileValue, Json } from '../attributes/attribute';
import { checkValue } from '../attributes/check-value';
import type { Output } from '../compose/output';
import type { EditableDocument } from '../document/editable-document';
import { absentHostType } from '../host/host-type';
import type { ObjectRecord } from '../model/object-record';
import { ModelError } from '../model-error';

const VERSION = 1;
const WORK_PER_BYTE = 4;

export type JsonObject = { readonly [key: string]: Json | undefined };

function damaged(what: string): never {
  throw new ModelError('failed', what);
}

/** `value` if it is a JSON object, or an empty one if it is missing. @throws ModelError */
export function jsonObject(value: Json | undefined): JsonObject {
  if (value === undefined) return {};
  return typeof value === 'object' && value && !Array.isArray(value)
    ? (value as JsonObject)
    : damaged('an object was expected');
}

/** `value` if it is a JSON array, or an empty one if it is missing. @throws ModelError */
export function jsonArray(value: Json | undefined): readonly Json[] {
  return Array.isArray(value) ? value : value === undefined ? [] : damaged('an array was expected');
}

/** A path's folders tell of the machine that it is on, so they stay out of a file. */
const baseName = (path: string) => path.replace(/^.*[/\\]/s, '');

/** Writes one page's or one document's design data. */
export class DesignWriter {
  private readonly files: Ref[] = [];

  constructor(private readonly output: Output) {}

  values(table: AttributeTable, values: Readonly<Record<string, AttributeValue>>): JsonObject {
    const json: Record<string, Json> = {};
    for (const key in values) {
      const { type, transient } = table[key];
      const value = values[key];
      if (transient) continue;
      if (type === 'file' && value)
        json[key] = { name: baseName((value as FileValue).name), file: this.file((value as FileValue).bytes) };
      else json[key] = type === 'bytes' && value ? { file: this.file(value as Uint8Array) } : (value as Json);
    }
    return json;
  }

  object({ type, values, turns, isBehind, parts }: ObjectRecord): JsonObject {
    return {
      type: type.name,
      host: type.hostDefinition,
      values: this.values(type.attributes, type.savedValues?.(values) ?? values),
      turns: turns || undefined,
      behind: isBehind || undefined,
      parts: parts?.length ? parts.map(([key, part]) => [key, this.object(part)]) : undefined,
    };
  }

  /** The private dictionary that holds `json` and the files that it refers to. */
  finish(json: JsonObject): Dict {
    const Design = new Stream(Dict.EMPTY, new TextEncoder().encode(JSON.stringify({ version: VERSION, ...json })));
    return Dict.of({ Design, Files: this.files.length > 0 ? this.files : null });
  }

  private file(bytes: Uint8Array): number {
    const ref = this.output.once(bytes, () => new Stream(Dict.EMPTY, bytes));
    return this.files.includes(ref) ? this.files.indexOf(ref) : this.files.push(ref) - 1;
  }
}

/** The JSON of a private dictionary. Once parsed it takes many times as much memory, and is paid for accordingly. */
export function designBytes({ changes }: EditableDocument, entry: Dict | undefined): Uint8Array {
  const bytes = entry?.stream('Design')?.decode() ?? new Uint8Array(0);
  changes.diagnostics.work.spend(bytes.length * WORK_PER_BYTE);
  return bytes;
}

/** Refuses what would make converting a value to a text or a number throw: endless nesting, and a member `toString`. */
function checkShape(json: Json, limits: Limits, depth = 0): void {
  if (typeof json !== 'object' || json === null) return;
  if (depth > limits.nestingDepth) throw limitError(limits, 'nestingDepth', 'Its nesting');
  if (Object.hasOwn(json, 'toString')) damaged('it has a member "toString"');
  for (const member of Object.values(json)) checkShape(member as Json, limits, depth + 1);
}

/** Reads one private dictionary. */
export class DesignReader {
  readonly json: JsonObject;
  private readonly files: PdfArray;
  private readonly decoded = new Map<Stream, Uint8Array>();

  /** @throws ModelError */
  constructor(
    private readonly document: EditableDocument,
    entry: Dict,
  ) {
    this.files = entry.array('Files') ?? [];
    // A decoder refuses shared memory, which the file may lie in.
    const text = new TextDecoder().decode(designBytes(document, entry).slice());
    try {
      this.json = jsonObject(JSON.parse(text));
    } catch (error) {
      throw error instanceof SyntaxError ? new ModelError('failed', 'it is not JSON', { cause: error }) : error;
    }
    checkShape(this.json as Json, document.environment.limits);
    if (this.json.version !== VERSION)
      damaged(`it is of version ${this.json.version}, and only ${VERSION} can be read`);
  }

  /** Attributes that the table does not have are left out. */
  values(table: AttributeTable, json: Json | undefined): Record<string, AttributeValue> {
    const known = Object.entries(jsonObject(json)).filter(
      ([key]) => Object.hasOwn(table, key) && !table[key].transient,
    );
    const entries = known.map(([key, value]) => {
      const { type } = table[key];
      if ((type !== 'file' && type !== 'bytes') || value === null) return [key, checkValue(key, table[key], value)];
      const { name, file } = jsonObject(value);
      return [key, checkValue(key, table[key], type === 'file' ? { name, bytes: this.file(file) } : this.file(file))];
    });
    return Object.fromEntries(entries);
  }

  object(json: Json, isPart = false): ObjectRecord {
    const { type: name, host, values, turns = 0, behind, parts } = jsonObject(json);
    const absent = () =>
      host ? absentHostType(String(name), jsonObject(host)) : damaged(`it has an object of the unknown type ${name}`);
    const type = this.document.environment.types.find(String(name)) ?? absent();
    if (Boolean(type.isPart) !== isPart || (isPart && parts)) damaged(`a ${type.name} is out of place`);
    return {
      type,
      values: this.values(type.attributes, values),
      turns: Number(turns) & 3,
      isBehind: behind === true,
      parts: jsonArray(parts).map((entry) => {
        const [key, part] = jsonArray(entry);
        return [typeof key === 'number' ? key : String(key), this.object(part, true)];
      }),
    };
  }

  /** A JPEG's stream is also its picture's, so only the filters before an image codec are undone. */
  private file(index: Json | undefined): Uint8Array {
    const stream = asStream(typeof index === 'number' ? this.files[index] : null) ?? damaged('a file is missing');
    const bytes = this.decoded.get(stream) ?? stream.decodeToImage().data;
    this.decoded.set(stream, bytes);
    return bytes;
  }
}

/** The result of `read`; or, where the data cannot be used, undefined and a warning. */
export function readOrWarn<T>(document: EditableDocument, owner: string, dict: Dict, read: () => T): T | undefined {
  try {
    return document.changes.diagnostics.work.bound(read);
  } catch (error) {
    if (!(error instanceof ModelError || error instanceof WorkSpentError || isRecoverable(error))) throw error;
    const message = `The design data of ${owner} is ignored, and the PDF is shown as it is: ${error.message}`;
    document.changes.diagnostics.warn('design-data', message, dict.ref?.num);
    return undefined;
  }
}
