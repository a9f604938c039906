// Finds the end of an object and the references in it without building it, so that it can be copied as bytes.
//
// One loop walks the tokens. Open arrays and dictionaries are bits of one integer, and references go to a typed array,
// so nothing is allocated. The scanner is strict where the parser is lenient: at anything that another reader might
// take differently (a malformed number, a key without a value, a generation other than 0) it gives up, and the object
// is parsed and written anew. So damage never reaches the output by this path.

/** The bytes are not plainly right. */
export const IRREGULAR = -1;
/** The bytes end before the value does. */
export const CUT_OFF = -2;

const OTHER = 0;
const SPACE = 1;
const DELIMITER = 2;
const NUMERIC = 3;
const ESCAPE = 4;
const KINDS = new Uint8Array(256);
for (const [kind, characters] of ['', '\0\t\n\f\r ', '()<>[]{}/%', '0123456789+-.', '#'].entries()) {
  for (const character of characters) KINDS[character.charCodeAt(0)] = kind;
}

const DEEPEST = 30;
/** Longer runs of digits overflow some readers' integers. */
const LONGEST_NUMBER = 18;
const KEYWORDS = ['true', 'false', 'null'];

const isHexDigit = (byte: number) => (byte >= 0x30 && byte <= 0x39) || ((byte | 32) >= 0x61 && (byte | 32) <= 0x66);

/** Whether a name, a number or a keyword stops at `byte`. */
export const endsToken = (byte: number) => KINDS[byte] === SPACE || KINDS[byte] === DELIMITER;

/** Whether `word` is at `at`. */
export function isAt(bytes: Uint8Array, at: number, word: string): boolean {
  if (at + word.length > bytes.length) return false;
  for (let i = 0; i < word.length; i++) if (bytes[at + i] !== word.charCodeAt(i)) return false;
  return true;
}

/** The first position from `from` that is not white space. */
export function skipSpace(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length && KINDS[bytes[at]] === SPACE) at++;
  return at;
}

function skipName(bytes: Uint8Array, from: number): number {
  for (let at = from + 1; at < bytes.length; at++) {
    const kind = KINDS[bytes[at]];
    if (kind === OTHER || kind === NUMERIC) continue;
    if (kind !== ESCAPE) return at;
    if (at + 2 >= bytes.length) return CUT_OFF;
    if (!isHexDigit(bytes[at + 1]) || !isHexDigit(bytes[at + 2])) return IRREGULAR;
  }
  return bytes.length;
}

function skipLiteralString(bytes: Uint8Array, from: number): number {
  for (let at = from, depth = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === 0x5c) at++;
    else if (byte === 0x28) depth++;
    else if (byte === 0x29 && --depth === 0) return at + 1;
  }
  return CUT_OFF;
}

function skipHexString(bytes: Uint8Array, from: number): number {
  for (let at = from + 1; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === 0x3e) return at + 1;
    if (!isHexDigit(byte) && KINDS[byte] !== SPACE) return IRREGULAR;
  }
  return CUT_OFF;
}

function skipKeyword(bytes: Uint8Array, at: number): number {
  for (const word of KEYWORDS) {
    const end = at + word.length;
    if (isAt(bytes, at, word)) return end === bytes.length || endsToken(bytes[end]) ? end : IRREGULAR;
  }
  return at + 5 > bytes.length ? CUT_OFF : IRREGULAR;
}

/** Scans one value at a time; its fields describe the last. */
export class ObjectScanner {
  references = new Int32Array(16);
  referenceCount = 0;
  /** Where the values of the outermost dictionary's /Length and /Type start, or -1. */
  lengthAt = -1;
  typeAt = -1;
  /** Set by `number`: the whole number read (-1 for any other), and whether it began a reference. */
  integer = -1;
  isReference = false;

  /** Where the value that starts at or after `from` ends; or `IRREGULAR`, or `CUT_OFF`. */
  value(bytes: Uint8Array, from: number): number {
    const end = bytes.length;
    let depth = 0;
    /** A bit for each open container, the innermost lowest: 1 for a dictionary. */
    let containers = 0;
    let wantsKey = false;
    this.referenceCount = 0;
    this.lengthAt = -1;
    this.typeAt = -1;
    for (let at = from; at < end; ) {
      const byte = bytes[at];
      const kind = KINDS[byte];
      if (kind === SPACE) {
        at++;
        continue;
      }
      if (byte === 0x2f) {
        const start = at;
        at = skipName(bytes, at);
        if (wantsKey && at >= 0) {
          if (depth === 1) this.noteKey(bytes, start, at);
          wantsKey = false;
          continue;
        }
      } else if (wantsKey) {
        if (at + 1 >= end) return CUT_OFF;
        if (byte !== 0x3e || bytes[at + 1] !== 0x3e) return IRREGULAR;
        at += 2;
        depth--;
        containers >>= 1;
      } else if (kind === NUMERIC) {
        at = this.number(bytes, at);
        if (this.isReference) at = depth === 0 ? IRREGULAR : this.noteReference(at);
      } else if (byte === 0x5b || (byte === 0x3c && at + 1 < end && bytes[at + 1] === 0x3c)) {
        if (++depth > DEEPEST) return IRREGULAR;
        wantsKey = byte === 0x3c;
        containers = (containers << 1) | (wantsKey ? 1 : 0);
        at += wantsKey ? 2 : 1;
        continue;
      } else if (byte === 0x5d) {
        if (depth-- === 0 || (containers & 1) === 1) return IRREGULAR;
        containers >>= 1;
        at++;
      } else {
        at = byte === 0x28 ? skipLiteralString(bytes, at) : (byte === 0x3c ? skipHexString : skipKeyword)(bytes, at);
      }
      if (at < 0 || depth === 0) return at;
      wantsKey = (containers & 1) === 1;
    }
    return CUT_OFF;
  }

  /** Where the number, or the reference of generation 0, at `from` ends; or `IRREGULAR`. */
  number(bytes: Uint8Array, from: number): number {
    const end = bytes.length;
    let at = from;
    let value = 0;
    this.isReference = false;
    for (; at < end; at++) {
      const digit = bytes[at] - 0x30;
      if (digit >>> 0 > 9) break;
      value = value * 10 + digit;
    }
    if (at - from > LONGEST_NUMBER) return IRREGULAR;
    if (at < end && !endsToken(bytes[at])) return this.fraction(bytes, from, at);
    this.integer = at > from ? value : -1;
    const generation = skipSpace(bytes, at);
    if (generation + 2 >= end || bytes[generation] !== 0x30) return at;
    const letter = skipSpace(bytes, generation + 1);
    if (letter === generation + 1 || letter >= end || bytes[letter] !== 0x52) return at;
    this.isReference = true;
    return letter + 1 === end || endsToken(bytes[letter + 1]) ? letter + 1 : IRREGULAR;
  }

  /** The rest of a number that has a sign or a point. Its leading digits end at `rest`. */
  private fraction(bytes: Uint8Array, from: number, rest: number): number {
    let at = rest;
    let digits = rest - from;
    let hasPoint = false;
    this.integer = -1;
    if (at === from && (bytes[at] === 0x2d || bytes[at] === 0x2b)) at++;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte >= 0x30 && byte <= 0x39) digits++;
      else if (byte === 0x2e && !hasPoint) hasPoint = true;
      else return digits > 0 && endsToken(byte) && (hasPoint || digits <= LONGEST_NUMBER) ? at : IRREGULAR;
    }
    return digits > 0 ? at : CUT_OFF;
  }

  private noteKey(bytes: Uint8Array, start: number, end: number): void {
    if (end - start === 7 && isAt(bytes, start, '/Length')) this.lengthAt = end;
    else if (end - start === 5 && isAt(bytes, start, '/Type')) this.typeAt = end;
  }

  private noteReference(end: number): number {
    if (this.integer <= 0 || this.integer > 0x7fffffff) return IRREGULAR;
    if (this.referenceCount === this.references.length) {
      const larger = new Int32Array(this.referenceCount * 8);
      larger.set(this.references);
      this.references = larger;
    }
    this.references[this.referenceCount++] = this.integer;
    return end;
  }
}
