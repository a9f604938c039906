import { latin1, matches } from './bytes';

/** The kinds of token. `Mark` is one of `[ ] { } << >>`. */
export enum Token {
  End,
  Number,
  Name,
  Word,
  Hex,
  Text,
  Mark,
}

const SPACE = 1;
const DELIMITER = 2;
const CLASSES = new Uint8Array(256);
for (const byte of [0, 9, 10, 12, 13, 32]) CLASSES[byte] = SPACE;
for (const character of '()<>[]{}/%') CLASSES[character.charCodeAt(0)] = DELIMITER;

const MAX_TEXT_LENGTH = 256;
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const RADIX = /^(\d\d?)#(\w+)$/;

/** Whether the byte is PostScript white space. */
export const isSpace = (byte: number): boolean => CLASSES[byte] === SPACE;

/** The value of a hexadecimal digit, or -1. */
export function hexDigit(byte: number): number {
  if (byte >= 0x30 && byte <= 0x39) return byte - 0x30;
  const letter = byte | 0x20;
  return letter >= 0x61 && letter <= 0x66 ? letter - 0x57 : -1;
}

/** Splits the PostScript of Type 1 fonts and CMaps into tokens, without making an object or a string for each. */
export class PostScriptScanner {
  token = Token.End;
  /** Where the current token's content starts and ends, without its slash or brackets. */
  start = 0;
  end = 0;
  /** The value of a number, or of the last four bytes of a hexadecimal string. */
  value = 0;
  /** How many digits a hexadecimal string has. */
  digits = 0;

  constructor(
    readonly bytes: Uint8Array,
    public at = 0,
  ) {}

  next(): Token {
    this.token = this.scan();
    return this.token;
  }

  /** Whether the current token is spelt `word`. */
  is(word: string): boolean {
    return this.end - this.start === word.length && matches(this.bytes, this.start, word);
  }

  text(): string {
    return latin1(this.bytes, this.start, Math.min(this.end, this.start + MAX_TEXT_LENGTH));
  }

  /** Reads the numbers of the array or procedure that comes next. */
  numberArray(): number[] {
    const numbers: number[] = [];
    if (this.next() === Token.Mark) while (this.next() === Token.Number) numbers.push(this.value);
    return numbers;
  }

  private scan(): Token {
    const { bytes } = this;
    const at = this.skipBlanks();
    this.start = at;
    this.end = at;
    if (at >= bytes.length) return Token.End;
    const byte = bytes[at];
    if (CLASSES[byte] !== DELIMITER) return this.scanWord(at);
    if (byte === 0x2f) {
      this.takeRegular(at + 1);
      return Token.Name;
    }
    if (byte === 0x28) return this.scanText(at + 1);
    const isDoubled = (byte === 0x3c || byte === 0x3e) && bytes[at + 1] === byte;
    if (byte === 0x3c && !isDoubled) return this.scanHex(at + 1);
    this.end = at + (isDoubled ? 2 : 1);
    this.at = this.end;
    return Token.Mark;
  }

  private skipBlanks(): number {
    const { bytes } = this;
    let { at } = this;
    while (at < bytes.length) {
      if (CLASSES[bytes[at]] === SPACE) at++;
      else if (bytes[at] !== 0x25) break;
      else while (at < bytes.length && bytes[at] !== 10 && bytes[at] !== 13) at++;
    }
    this.at = at;
    return at;
  }

  private takeRegular(start: number): void {
    const { bytes } = this;
    let at = start;
    while (at < bytes.length && CLASSES[bytes[at]] === 0) at++;
    this.start = start;
    this.end = at;
    this.at = at;
  }

  private scanWord(start: number): Token {
    this.takeRegular(start);
    const { bytes, end } = this;
    if (bytes[start] > 0x39) return Token.Word;
    let value = 0;
    let at = start;
    for (; at < end && bytes[at] >= 0x30 && bytes[at] <= 0x39; at++) value = value * 10 + bytes[at] - 0x30;
    if (at < end) value = parseNumber(this.text());
    if (Number.isNaN(value)) return Token.Word;
    this.value = value;
    return Token.Number;
  }

  private scanHex(start: number): Token {
    const { bytes } = this;
    let value = 0;
    let digits = 0;
    let at = start;
    for (; at < bytes.length && bytes[at] !== 0x3e; at++) {
      const digit = hexDigit(bytes[at]);
      if (digit < 0) continue;
      value = (value << 4) | digit;
      digits++;
    }
    this.value = value >>> 0;
    this.digits = digits;
    return this.finishString(start, at, Token.Hex);
  }

  private scanText(start: number): Token {
    const { bytes } = this;
    let at = start;
    for (let depth = 1; at < bytes.length; at++) {
      if (bytes[at] === 0x5c) at++;
      else if (bytes[at] === 0x28) depth++;
      else if (bytes[at] === 0x29 && --depth === 0) break;
    }
    return this.finishString(start, at, Token.Text);
  }

  private finishString(start: number, end: number, token: Token): Token {
    this.start = start;
    this.end = end;
    this.at = end + 1;
    return token;
  }
}

function parseNumber(text: string): number {
  if (DECIMAL.test(text)) return Number(text);
  const radix = RADIX.exec(text);
  return radix ? Number.parseInt(radix[2], Number(radix[1])) : Number.NaN;
}
