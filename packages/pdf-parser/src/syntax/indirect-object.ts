import { isRecoverable } from '../pdf-error';
import type { ByteSource } from '../source/byte-source';
import { findForward } from '../source/search';
import { Dict } from '../values/dict';
import { type ObjectStore, type PdfValue, Ref } from '../values/value';
import { CR, LF } from './characters';
import { Lexer } from './lexer';
import { emptyStore, parseAt, type ValueParser } from './value-parser';

/** `N G obj` and the value after it (ISO 32000-2, 7.3.10). */
export interface IndirectObject {
  readonly ref: Ref;
  /** For a stream, its dictionary. */
  readonly value: PdfValue;
  /** The offset just past the value. */
  readonly end: number;
  /** Where a stream's data starts; -1 for any other object. */
  readonly dataOffset: number;
  readonly fault: string | undefined;
}

/** Steps over the line end after `stream`, which some producers pad with spaces or write as a lone CR. */
function skipToData(parser: ValueParser): void {
  const { bytes } = parser;
  let at = parser.position;
  while (bytes[at] === 0x20 || bytes[at] === 9) at++;
  if (bytes[at] === CR) parser.position = bytes[at + 1] === LF ? at + 2 : at + 1;
  else if (bytes[at] === LF) parser.position = at + 1;
}

/** The object at `offset`, or undefined if no object starts there. */
export function readIndirectObject(source: ByteSource, offset: number, store: ObjectStore): IndirectObject | undefined {
  return parseAt(source, offset, store, (parser) => {
    const num = parser.acceptInteger();
    const gen = parser.acceptInteger();
    if (gen < 0 || !parser.accept('obj')) return undefined;
    const ref = new Ref(num, gen, store);
    const value = parser.readValue(ref);
    const end = parser.offset;
    let dataOffset = -1;
    if (parser.accept('endobj')) return { ref, value, end, dataOffset, fault: parser.fault };
    if (value instanceof Dict && parser.accept('stream')) {
      skipToData(parser);
      dataOffset = parser.offset;
    } else {
      parser.fault ??= 'endobj is missing';
    }
    return { ref, value, end, dataOffset, fault: parser.fault };
  });
}

/** The object at `offset` as it is written, if one can be read there. Its references lead nowhere. */
export function writtenObject(source: ByteSource, offset: number): IndirectObject | undefined {
  try {
    return readIndirectObject(source, offset, emptyStore());
  } catch (error) {
    if (!isRecoverable(error)) throw error;
    return undefined;
  }
}

/** Whether `endstream` follows `length` bytes of data at `offset`. */
export function isStreamLength(source: ByteSource, offset: number, length: number | undefined): length is number {
  if (length === undefined || !Number.isInteger(length) || length < 0 || offset + length > source.length) return false;
  return new Lexer(source.read(offset + length, 48)).accept('endstream');
}

/** The length of the data at `offset`, found by looking for its end. */
export function findStreamLength(source: ByteSource, offset: number): number {
  let end = findForward(source, 'end', offset);
  for (; end >= 0; end = findForward(source, 'end', end + 3)) {
    const rest = new Lexer(source.read(end + 3, 6));
    if (rest.accept('stream') || rest.accept('obj')) break;
  }
  if (end < 0) return source.length - offset;
  const [beforeLast, last] = source.read(end - 2, 2);
  const lineEnd = last === LF && beforeLast === CR ? 2 : last === LF || last === CR ? 1 : 0;
  return Math.max(0, end - lineEnd - offset);
}
