import { PostScriptScanner, Token } from '../postscript-scanner';
import { CHARSTRING_KEY, decrypt } from './eexec';

const MAX_GLYPHS = 0xffff;

/** Where one charstring lies. It is decrypted in place when it first runs. */
export interface Charstring {
  start: number;
  readonly end: number;
  isDecrypted: boolean;
}

/**
 * The subroutines and charstrings of a Type 1 font. Each is written `dup index length RD bytes` or
 * `/name length RD bytes`, where `RD` is any name that the font chose, so they are recognized by that shape alone.
 */
export class PrivatePart {
  readonly subroutines = new Map<number, Charstring>();
  /** By glyph, with `.notdef` first, whether or not the font has it. */
  readonly glyphs: (Charstring | undefined)[] = [undefined];
  readonly names = ['.notdef'];
  private paddingLength = 4;

  /** `bytes` are changed later, so they must be a copy. */
  constructor(readonly bytes: Uint8Array) {
    const scanner = new PostScriptScanner(bytes);
    while (scanner.next() !== Token.End) {
      if (scanner.token !== Token.Name) continue;
      if (scanner.is('lenIV') && scanner.next() === Token.Number) this.paddingLength = scanner.value | 0;
      else if (scanner.is('Subrs')) this.readSubroutines(scanner);
      if (scanner.is('CharStrings')) this.readGlyphs(scanner);
    }
  }

  /** Makes the charstring ready to run. */
  open(charstring: Charstring): void {
    if (charstring.isDecrypted || this.paddingLength < 0) return;
    decrypt(this.bytes, charstring.start, charstring.end, CHARSTRING_KEY, this.bytes);
    charstring.start += this.paddingLength;
    charstring.isDecrypted = true;
  }

  private readSubroutines(scanner: PostScriptScanner): void {
    while (scanner.next() !== Token.End && !scanner.is('CharStrings')) {
      if (scanner.is('lenIV') && scanner.next() === Token.Number) this.paddingLength = scanner.value | 0;
      if (!scanner.is('dup') || scanner.next() !== Token.Number) continue;
      const index = scanner.value;
      const charstring = readCharstring(scanner);
      // A hybrid font has a second set, for high resolutions; either draws the same glyphs.
      if (charstring && !this.subroutines.has(index)) this.subroutines.set(index, charstring);
    }
  }

  private readGlyphs(scanner: PostScriptScanner): void {
    while (scanner.next() !== Token.End && this.glyphs.length < MAX_GLYPHS) {
      if (scanner.token === Token.Word && scanner.is('end') && this.glyphs.length > 1) return;
      if (scanner.token !== Token.Name) continue;
      if (scanner.is('Subrs')) this.readSubroutines(scanner);
      const name = scanner.text();
      const charstring = readCharstring(scanner);
      if (!charstring) continue;
      if (name === '.notdef') this.glyphs[0] ??= charstring;
      else {
        this.glyphs.push(charstring);
        this.names.push(name);
      }
    }
  }
}

/** Reads `length RD bytes`, or leaves the scanner where it was. */
function readCharstring(scanner: PostScriptScanner): Charstring | undefined {
  const { at } = scanner;
  const length = scanner.next() === Token.Number ? scanner.value : -1;
  if (!Number.isInteger(length) || length < 0 || scanner.next() !== Token.Word || isKeyword(scanner)) {
    scanner.at = at;
    return undefined;
  }
  const start = scanner.at + 1;
  scanner.at = Math.min(start + length, scanner.bytes.length);
  return { start, end: scanner.at, isDecrypted: false };
}

const isKeyword = (scanner: PostScriptScanner) => scanner.is('def') || scanner.is('dict') || scanner.is('index');
