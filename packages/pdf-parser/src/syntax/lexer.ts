import { startsWith } from '../source/search';
import {
  BACKSLASH,
  CLASS,
  CLOSE_PAREN,
  CR,
  DOT,
  GREATER,
  hexValue,
  isDigit,
  LF,
  MINUS,
  NINE,
  OPEN_PAREN,
  PERCENT,
  PLUS,
  REGULAR,
  SPACE,
  ZERO,
} from './characters';
import { nameAt } from './names';

const POWERS_OF_TEN = Float64Array.from({ length: 16 }, (_, exponent) => 10 ** exponent);
/** The largest real that a reader need know (ISO 32000-2, Annex C); clamping keeps infinities out of the engine. */
const LARGEST = 3.403e38;
const ESCAPED = new Map([
  [0x6e, LF],
  [0x72, CR],
  [0x74, 9],
  [0x62, 8],
  [0x66, 12],
]);

/** Reads the tokens of ISO 32000-2, 7.2 and 7.3 in place. A `read…` method expects to stand on its token. */
export class Lexer {
  constructor(
    public bytes: Uint8Array,
    public position = 0,
  ) {}

  /** @internal Skips white space and comments, and returns the byte that it stops on: -1 at the end. */
  peek(): number {
    const { bytes } = this;
    const end = bytes.length;
    for (let at = this.position; at < end; at++) {
      const byte = bytes[at];
      if (CLASS[byte] === SPACE) continue;
      if (byte !== PERCENT) {
        this.position = at;
        return byte;
      }
      while (at + 1 < end && bytes[at + 1] !== LF && bytes[at + 1] !== CR) at++;
    }
    this.position = end;
    return -1;
  }

  /** @internal Steps over `word` if it comes next. */
  accept(word: string): boolean {
    if (this.peek() < 0 || !startsWith(this.bytes, this.position, word)) return false;
    this.position += word.length;
    return true;
  }

  /** @internal The unsigned integer that comes next, or -1 if none does. */
  acceptInteger(): number {
    if (!isDigit(this.peek())) return -1;
    const { bytes } = this;
    let at = this.position;
    let value = 0;
    while (at < bytes.length && isDigit(bytes[at])) value = value * 10 + bytes[at++] - ZERO;
    this.position = at;
    return value;
  }

  /** @internal Steps over regular characters, or over one of another kind. */
  skipWord(): void {
    const { bytes } = this;
    let at = this.position + 1;
    if (CLASS[bytes[at - 1]] === REGULAR) while (at < bytes.length && CLASS[bytes[at]] === REGULAR) at++;
    this.position = at;
  }

  /** @internal */
  readNumber(): number {
    const { bytes } = this;
    const end = bytes.length;
    let at = this.position;
    let byte = bytes[at];
    let negative = false;
    // Some producers write "--5" for -5.
    while (byte === MINUS || byte === PLUS) {
      negative ||= byte === MINUS;
      byte = ++at < end ? bytes[at] : 0;
    }
    let value = 0;
    while (byte >= ZERO && byte <= NINE) {
      value = value * 10 + (byte - ZERO);
      byte = ++at < end ? bytes[at] : 0;
    }
    if (byte === DOT) {
      let places = 0;
      byte = ++at < end ? bytes[at] : 0;
      while (byte >= ZERO && byte <= NINE) {
        if (places < 15) {
          value = value * 10 + (byte - ZERO);
          places++;
        }
        byte = ++at < end ? bytes[at] : 0;
      }
      value /= POWERS_OF_TEN[places];
    }
    this.position = at;
    if (CLASS[byte] === REGULAR) value = this.readNumberTail(value);
    if (value > LARGEST) value = LARGEST;
    return negative ? 0 - value : value;
  }

  /** What careless producers glue to a number: printf's "e-17", which counts, or "0.00-12" and "1.2.3", which does not. */
  private readNumberTail(value: number): number {
    const { bytes } = this;
    let at = this.position;
    if ((bytes[at] | 0x20) === 0x65) {
      const sign = bytes[at + 1] === MINUS ? -1 : bytes[at + 1] === PLUS ? 1 : 0;
      if (sign === 0 || !isDigit(bytes[at + 2])) return value;
      this.position = at + 2;
      return value * 10 ** (sign * Math.min(this.acceptInteger(), 38));
    }
    while (isDigit(bytes[at]) || bytes[at] === MINUS || bytes[at] === DOT) at++;
    this.position = at;
    return value;
  }

  /** @internal */
  readName(): string {
    const { bytes } = this;
    const end = bytes.length;
    const start = this.position + 1;
    let at = start;
    let hash = 0;
    for (; at < end; at++) {
      const byte = bytes[at];
      if (CLASS[byte] !== REGULAR) break;
      hash = (Math.imul(hash, 31) + byte) | 0;
    }
    this.position = at;
    return nameAt(bytes, start, at, hash);
  }

  /** @internal Where the literal string at `position` closes: the offset of its last parenthesis, or the end. */
  protected literalStringEnd(): number {
    const { bytes } = this;
    const end = bytes.length;
    let depth = 0;
    for (let at = this.position; at < end; at++) {
      const byte = bytes[at];
      if (byte === BACKSLASH) at++;
      else if (byte === OPEN_PAREN) depth++;
      else if (byte === CLOSE_PAREN && --depth === 0) return at;
    }
    return end;
  }

  /** @internal Decodes the literal string that closes at `close` into `out` from `to`, and returns where it ends there. */
  protected readLiteralString(close: number, out: Uint8Array, to: number): number {
    const { bytes } = this;
    let length = to;
    for (let at = this.position + 1; at < close; ) {
      let byte = bytes[at++];
      if (byte === BACKSLASH && at < close) {
        byte = bytes[at++];
        if (byte === CR && bytes[at] === LF) at++;
        if (byte === CR || byte === LF) continue;
        if (byte >> 3 === 6) {
          byte -= ZERO;
          for (let more = 2; more > 0 && bytes[at] >> 3 === 6; more--) byte = byte * 8 + bytes[at++] - ZERO;
        } else if (byte > BACKSLASH) {
          byte = ESCAPED.get(byte) ?? byte;
        }
      }
      // A bare CR should read as LF (7.3.4.2), but producers leave it unescaped in binary strings, so it is kept.
      out[length++] = byte;
    }
    this.position = Math.min(close + 1, bytes.length);
    return length;
  }

  /** @internal Where the hexadecimal string at `position` closes. */
  protected hexStringEnd(): number {
    const { bytes } = this;
    let at = this.position;
    while (at < bytes.length && bytes[at] !== GREATER) at++;
    return at;
  }

  /** @internal Like `readLiteralString`. */
  protected readHexString(close: number, out: Uint8Array, to: number): number {
    const { bytes } = this;
    let length = to;
    let high = -1;
    for (let at = this.position + 1; at < close; at++) {
      const digit = hexValue(bytes[at]);
      if (digit < 0) continue;
      if (high < 0) {
        high = digit;
      } else {
        out[length++] = high * 16 + digit;
        high = -1;
      }
    }
    if (high >= 0) out[length++] = high * 16;
    this.position = Math.min(close + 1, bytes.length);
    return length;
  }
}
