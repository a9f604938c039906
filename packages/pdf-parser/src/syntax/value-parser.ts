import { Diagnostics } from '../diagnostics';
import { limitError } from '../limits';
import { type ByteSource, prefixSource } from '../source/byte-source';
import { startsWith } from '../source/search';
import { Dict } from '../values/dict';
import { PdfString } from '../values/pdf-string';
import { type ObjectStore, type PdfValue, Ref } from '../values/value';
import {
  CLASS,
  CLOSE_BRACKET,
  GREATER,
  isDigit,
  LESS,
  OPEN_BRACKET,
  OPEN_PAREN,
  REGULAR,
  SLASH,
  SPACE,
  startsNumber,
  ZERO,
} from './characters';
import { Lexer } from './lexer';

/** Words that no array or dictionary runs past, however it is damaged. */
const STOP_WORDS = ['endobj', 'stream', 'endstream', 'obj', 'startxref', 'xref', 'trailer'];
const LETTER_R = 0x52;

/** Builds values from tokens. It never fails on bad syntax: it keeps what it can and notes the first `fault`. */
export class ValueParser extends Lexer {
  fault: string | undefined = undefined;
  /** @internal The offset in the file of `bytes[0]`. */
  base = 0;
  /** How many more values the arrays and dictionaries of the current value may hold. */
  private valuesLeft = 0;

  constructor(
    bytes: Uint8Array,
    position: number,
    protected readonly store: ObjectStore,
  ) {
    super(bytes, position);
  }

  /** @internal The position as an offset in the file. */
  get offset(): number {
    return this.base + this.position;
  }

  /** @internal The next value, or null if none comes next. A dictionary is marked as being the object `ref`. */
  readValue(ref?: Ref): PdfValue {
    this.valuesLeft = this.store.diagnostics.limits.objectValues;
    return this.read(this.peek(), 0, ref) ?? null;
  }

  /** Gives undefined, and stays, at anything that starts no value. */
  private read(byte: number, depth: number, ref?: Ref): PdfValue | undefined {
    if (this.valuesLeft-- < 0) throw limitError(this.store.diagnostics.limits, 'objectValues', 'The size of an object');
    if (byte === SLASH) return this.readName();
    if (startsNumber(byte)) return this.readNumberOrRef(byte);
    if (byte === OPEN_BRACKET) return this.readArray(depth + 1);
    if (byte === LESS && this.bytes[this.position + 1] === LESS) return this.readDict(depth + 1, ref);
    if (byte === LESS || byte === OPEN_PAREN) return this.readString(byte === LESS);
    if (this.accept('true')) return true;
    if (this.accept('false')) return false;
    return this.accept('null') ? null : undefined;
  }

  private readNumberOrRef(first: number): number | Ref {
    const value = this.readNumber();
    const { bytes } = this;
    const end = bytes.length;
    let at = this.position;
    while (at < end && CLASS[bytes[at]] === SPACE) at++;
    if (at >= end || !isDigit(bytes[at]) || !isDigit(first)) return value;
    let generation = 0;
    while (at < end && isDigit(bytes[at])) generation = generation * 10 + bytes[at++] - ZERO;
    while (at < end && CLASS[bytes[at]] === SPACE) at++;
    if (at >= end || bytes[at] !== LETTER_R || !Number.isInteger(value)) return value;
    this.position = at + 1;
    return new Ref(value, generation, this.store);
  }

  private readString(isHex: boolean): PdfString {
    const close = isHex ? this.hexStringEnd() : this.literalStringEnd();
    if (close >= this.bytes.length) this.fault ??= 'a string is not closed';
    const written = close - this.position - 1;
    const out = new Uint8Array(isHex ? (written + 1) >> 1 : written);
    const length = isHex ? this.readHexString(close, out, 0) : this.readLiteralString(close, out, 0);
    return new PdfString(length === out.length ? out : out.slice(0, length));
  }

  private checkDepth(depth: number): void {
    const { limits } = this.store.diagnostics;
    if (depth > limits.nestingDepth) throw limitError(limits, 'nestingDepth', 'The nesting of an object');
  }

  private readArray(depth: number): PdfValue[] {
    this.checkDepth(depth);
    const items: PdfValue[] = [];
    this.position++;
    for (let byte = this.peek(); byte !== CLOSE_BRACKET; byte = this.peek()) {
      const item = this.read(byte, depth);
      if (item !== undefined) items.push(item);
      else if (this.atDictEnd(byte) || !this.skipJunk(byte)) {
        this.fault ??= 'an array is not closed';
        return items;
      }
    }
    this.position++;
    return items;
  }

  private readDict(depth: number, ref: Ref | undefined): Dict {
    this.checkDepth(depth);
    const slots: PdfValue[] = [];
    this.position += 2;
    for (;;) {
      const byte = this.peek();
      if (byte === SLASH) {
        const key = this.readName();
        const value = this.read(this.peek(), depth);
        if (value !== undefined) slots.push(key, value);
        else this.fault ??= `/${key} has no value`;
      } else if (this.atDictEnd(byte)) {
        this.position += 2;
        break;
      } else if (this.read(byte, depth) !== undefined) {
        this.fault ??= 'a dictionary has a value without a key';
      } else if (!this.skipJunk(byte)) {
        this.fault ??= 'a dictionary is not closed';
        break;
      }
    }
    return new Dict(slots, ref);
  }

  private atDictEnd(byte: number): boolean {
    return byte === GREATER && this.bytes[this.position + 1] === GREATER;
  }

  /** Steps over a token that belongs nowhere; false at the end of the data or of the object. */
  private skipJunk(byte: number): boolean {
    if (byte < 0) return false;
    if (CLASS[byte] === REGULAR && STOP_WORDS.some((word) => startsWith(this.bytes, this.position, word))) return false;
    this.fault ??= 'there is a stray token';
    this.skipWord();
    return true;
  }
}

/** A store with no objects, for syntax that stands outside any file. */
export function emptyStore(diagnostics = new Diagnostics()): ObjectStore {
  return { diagnostics, fetch: () => null };
}

/** Parses one value from PDF syntax, such as `<< /S /URI >>`. `fault` says what was wrong with it, if anything was. */
export function parseValue(bytes: Uint8Array, store = emptyStore()): { value: PdfValue; fault?: string } {
  const parser = new ValueParser(bytes, 0, store);
  const value = parser.readValue();
  return { value, fault: parser.fault ?? (parser.peek() < 0 ? undefined : 'something follows the value') };
}

const FIRST_WINDOW = 1024;
/** A parse that stops this near the end of its window may have been cut short. */
const WINDOW_MARGIN = 64;

/**
 * Runs `parse` at `offset`. Memory is parsed in place; any other source through a window that grows until it was wide
 * enough, so `parse` may run more than once and must have no effects.
 */
export function parseAt<T>(
  source: ByteSource,
  offset: number,
  store: ObjectStore,
  parse: (parser: ValueParser) => T,
): T {
  const { overlap, limits } = store.diagnostics;
  const reach = overlap.reach(offset);
  const readable = reach < source.length - offset ? prefixSource(source, offset + reach) : source;
  const { bytes, length } = readable;
  for (let size = FIRST_WINDOW; ; size *= 8) {
    const parser = new ValueParser(bytes ?? readable.read(offset, size), bytes ? Math.min(offset, length) : 0, store);
    if (!bytes) parser.base = offset;
    try {
      const result = parse(parser);
      if (bytes || offset + size >= length || parser.position < size - WINDOW_MARGIN) return result;
    } finally {
      overlap.note(offset, parser.offset - offset, source.length);
    }
    if (size > limits.decodedBytes) throw limitError(limits, 'decodedBytes', `The object at offset ${offset}`);
  }
}
