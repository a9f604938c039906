import type { Diagnostics } from '../diagnostics';
import {
  CLASS,
  CLOSE_BRACKET,
  LESS,
  OPEN_BRACKET,
  OPEN_PAREN,
  REGULAR,
  SLASH,
  startsNumber,
} from '../syntax/characters';
import { emptyStore, ValueParser } from '../syntax/value-parser';
import { PdfString } from '../values/pdf-string';
import { toLatin1 } from '../values/text-encoding';
import type { PdfValue } from '../values/value';
import { readInlineImage } from './inline-image';
import { OPERATORS, operatorCode, UNKNOWN_OPERATOR } from './operators';

/** What a slot of the operand stack holds. An array is its items between `ArrayStart` and `ArrayEnd`. */
export const OperandKind = { Number: 0, Name: 1, String: 2, ArrayStart: 3, ArrayEnd: 4, Other: 5 } as const;

const NUMBER = 0;
const CHAR_SPACING = OPERATORS.indexOf('Tc');
const WORD_SPACING = OPERATORS.indexOf('Tw');
const BEGIN_IMAGE = OPERATORS.indexOf('BI');
/** Far more than the longest real TJ array; past it the stack starts again, so junk cannot fill memory. */
const MOST_OPERANDS = 1 << 18;

function grown<T extends Uint8Array | Int32Array | Float64Array>(old: T, larger: T): T {
  larger.set(old);
  return larger;
}

/**
 * Splits a content stream into operators (ISO 32000-2, 7.8.2). Operands wait on a stack of typed arrays that the next
 * operator reuses, so numbers, strings and arrays allocate nothing.
 *
 * @example
 * const lexer = new ContentLexer(stream.decode());
 * for (let code = lexer.next(); code >= 0; code = lexer.next()) console.log(OPERATORS[code], lexer.operands());
 */
export class ContentLexer extends ValueParser {
  /** The slots in use. */
  count = 0;
  kinds = new Uint8Array(64);
  /** A number's value; 0 for any other slot. */
  numbers = new Float64Array(64);
  /** The decoded bytes of the strings on the stack. */
  text = new Uint8Array(256);
  /** How much of `text` is in use. */
  textLength = 0;
  /** Where the string in slot `i` starts (`2 * i`) and ends (`2 * i + 1`) in `text`. */
  ranges = new Int32Array(128);
  /** Where the operator's first operand starts; the operator itself ends at `position`. */
  operandsOffset = 0;
  operatorOffset = 0;
  /** The components of a colour space that an inline image names, which tell where its data ends. */
  componentsOf: ((colorSpace: PdfValue) => number | undefined) | undefined = undefined;

  private readonly values: PdfValue[] = [];

  constructor(bytes: Uint8Array, diagnostics?: Diagnostics) {
    super(bytes, 0, emptyStore(diagnostics));
  }

  /** Starts on another stream, keeping the stack's memory. */
  reset(bytes: Uint8Array): void {
    this.bytes = bytes;
    this.position = 0;
    this.fault = undefined;
  }

  /** Reads up to the next operator and returns its code, an index of `OPERATORS`; -1 at the end. */
  next(): number {
    this.count = 0;
    this.textLength = 0;
    let byte = this.peek();
    this.operandsOffset = this.position;
    for (; byte >= 0; byte = this.peek()) {
      if (this.count === this.kinds.length) this.growStack();
      if (startsNumber(byte)) {
        this.kinds[this.count] = NUMBER;
        this.numbers[this.count++] = this.readNumber();
      } else if (CLASS[byte] !== REGULAR) {
        this.readDelimited(byte);
      } else {
        const code = this.readOperator();
        if (code >= 0) return code;
      }
    }
    return -1;
  }

  private growStack(): void {
    if (this.count >= MOST_OPERANDS) {
      this.fault ??= 'an operator has too many operands';
      this.count = 0;
      this.textLength = 0;
      return;
    }
    this.kinds = grown(this.kinds, new Uint8Array(this.count * 4));
    this.numbers = grown(this.numbers, new Float64Array(this.count * 4));
    this.ranges = grown(this.ranges, new Int32Array(this.count * 8));
  }

  private push(kind: number): void {
    this.kinds[this.count] = kind;
    this.numbers[this.count++] = 0;
  }

  private pushValue(kind: number, value: PdfValue): void {
    while (this.values.length < this.count) this.values.push(null);
    this.values[this.count] = value;
    this.push(kind);
  }

  private readDelimited(byte: number): void {
    if (byte === OPEN_PAREN) this.pushString(false);
    else if (byte === SLASH) this.pushValue(OperandKind.Name, this.readName());
    else if (byte === LESS && this.bytes[this.position + 1] !== LESS) this.pushString(true);
    else if (byte === LESS) this.pushValue(OperandKind.Other, this.readValue());
    else {
      this.position++;
      if (byte === OPEN_BRACKET) this.push(OperandKind.ArrayStart);
      else if (byte === CLOSE_BRACKET) this.push(OperandKind.ArrayEnd);
      else this.fault ??= `there is a stray "${String.fromCharCode(byte)}"`;
    }
  }

  private pushString(isHex: boolean): void {
    const close = isHex ? this.hexStringEnd() : this.literalStringEnd();
    const start = this.textLength;
    const needed = start + close - this.position;
    if (needed > this.text.length) this.text = grown(this.text, new Uint8Array(needed * 2));
    const end = isHex ? this.readHexString(close, this.text, start) : this.readLiteralString(close, this.text, start);
    this.ranges[2 * this.count] = start;
    this.ranges[2 * this.count + 1] = end;
    this.textLength = end;
    this.push(OperandKind.String);
  }

  /** Returns -1 after a word that ends no operation, such as `true`. */
  private readOperator(): number {
    const { bytes } = this;
    const start = this.position;
    let at = start;
    let packed = 0;
    do packed = (packed << 8) | bytes[at++];
    while (at < bytes.length && CLASS[bytes[at]] === REGULAR);
    this.operatorOffset = start;
    this.position = at;
    const code = at - start <= 3 ? operatorCode(packed) : UNKNOWN_OPERATOR;
    if (code === UNKNOWN_OPERATOR) return this.readOtherWord(start, at);
    if ((code === CHAR_SPACING || code === WORD_SPACING) && this.count > 1 && this.isInArray()) {
      // Some producers set spacing in the middle of a TJ array, which must not lose the strings before it.
      this.count--;
      return -1;
    }
    if (code === BEGIN_IMAGE) {
      this.count = 0;
      this.pushValue(OperandKind.Other, readInlineImage(this, this.store.diagnostics, this.componentsOf));
    }
    return code;
  }

  private isInArray(): boolean {
    return this.kinds[0] === OperandKind.ArrayStart && this.kinds[this.count - 2] !== OperandKind.ArrayEnd;
  }

  private readOtherWord(start: number, end: number): number {
    const word = end - start <= 5 ? toLatin1(this.bytes, start, end) : '';
    if (word === 'true' || word === 'false' || word === 'null') {
      this.pushValue(OperandKind.Other, word === 'null' ? null : word === 'true');
      return -1;
    }
    return UNKNOWN_OPERATOR;
  }

  /** The operator as it is spelled in the stream. */
  get word(): string {
    return toLatin1(this.bytes, this.operatorOffset, Math.min(this.position, this.operatorOffset + 32));
  }

  /** The name in a slot, or undefined if it holds something else. */
  name(slot: number): string | undefined {
    const isName = slot >= 0 && slot < this.count && this.kinds[slot] === OperandKind.Name;
    return isName ? (this.values[slot] as string) : undefined;
  }

  /** The operands as values. For BI, the image as a `Stream` with its abbreviations spelled out. */
  operands(): PdfValue[] {
    const open: PdfValue[][] = [[]];
    for (let slot = 0; slot < this.count; slot++) {
      const kind = this.kinds[slot];
      const list = open[open.length - 1];
      if (kind === OperandKind.ArrayEnd) {
        if (open.length > 1) open.pop();
      } else if (kind === OperandKind.ArrayStart) {
        if (open.length <= this.store.diagnostics.limits.nestingDepth) list.push(open[open.push([]) - 1]);
      } else if (kind === OperandKind.String) {
        list.push(new PdfString(this.text.slice(this.ranges[2 * slot], this.ranges[2 * slot + 1])));
      } else {
        list.push(kind === NUMBER ? this.numbers[slot] : this.values[slot]);
      }
    }
    return open[0];
  }
}
