import type { ByteSource } from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import { CUT_OFF, endsToken, IRREGULAR, isAt, type ObjectScanner, skipSpace } from '../syntax/object-scanner';

const FIRST_WINDOW = 512;
/** Room for the keywords around a value or after a stream's data, with the white space between them. */
const KEYWORD_ROOM = 48;
const LF = 0x0a;
const CR = 0x0d;

/** Where `word` ends, if it is the next thing after `at`; else `IRREGULAR`. */
function after(bytes: Uint8Array, at: number, word: string): number {
  const start = at < 0 ? at : skipSpace(bytes, at);
  return start >= 0 && isAt(bytes, start, word) ? start + word.length : IRREGULAR;
}

/** Like `after`, for a word that white space must stand before and after. */
function afterSpaced(bytes: Uint8Array, at: number, word: string): number {
  const end = after(bytes, at, word);
  if (end <= at + word.length) return IRREGULAR;
  const next = skipSpace(bytes, end);
  return next > end ? next : IRREGULAR;
}

/** Checks that an object in the file can be copied as it is, from `N 0 obj` to `endobj`, and finds its extent. */
export class StoredObject {
  /** In the file; `end` is past the white space after `endobj`. */
  start = 0;
  end = 0;
  isStream = false;
  /** Whether it is an object stream or an xref stream: a part of the file's structure, not of the document. */
  isStructural = false;
  private readonly source: ByteSource;

  constructor(
    private readonly changes: ChangeSet,
    private readonly scanner: ObjectScanner,
  ) {
    this.source = changes.file.source;
  }

  /** Whether the object `num` is at `offset` and plainly right. If so, the scanner holds its references. */
  scan(num: number, offset: number): boolean {
    const { source } = this;
    if (source.bytes) return this.scanIn(source.bytes, 0, offset, num) > 0;
    for (let size = FIRST_WINDOW; size <= this.changes.diagnostics.limits.decodedBytes; size *= 8) {
      const result = this.scanIn(source.read(offset, size), offset, 0, num);
      if (result !== CUT_OFF || offset + size >= source.length) return result > 0;
    }
    return false;
  }

  /** `bytes` start at `base` in the file. Returns the object's end in the file, `IRREGULAR` or `CUT_OFF`. */
  private scanIn(bytes: Uint8Array, base: number, from: number, num: number): number {
    const { scanner } = this;
    const start = skipSpace(bytes, from);
    const heading = after(bytes, afterSpaced(bytes, scanner.number(bytes, start), '0'), 'obj');
    if (heading < 0 || scanner.integer !== num || !endsToken(bytes[heading])) return IRREGULAR;
    const valueEnd = scanner.value(bytes, heading);
    if (valueEnd < 0) return valueEnd;
    if (valueEnd + KEYWORD_ROOM > bytes.length && base + bytes.length < this.source.length) return CUT_OFF;
    const keywordEnd = after(bytes, valueEnd, 'stream');
    this.isStream = keywordEnd >= 0;
    this.isStructural = false;
    this.start = base + start;
    this.end = this.isStream ? this.streamEnd(bytes, base, keywordEnd) : this.objectEnd(bytes, base, valueEnd);
    return this.end;
  }

  private objectEnd(bytes: Uint8Array, base: number, at: number): number {
    // After a dictionary, an array or a string, `endobj` needs no space before it.
    const isDelimited = at > 0 && (bytes[at - 1] === 0x3e || bytes[at - 1] === 0x5d || bytes[at - 1] === 0x29);
    const end = isDelimited && isAt(bytes, at, 'endobj') ? skipSpace(bytes, at + 6) : afterSpaced(bytes, at, 'endobj');
    return end < 0 || bytes[end - 1] > 0x20 ? IRREGULAR : base + end;
  }

  private streamEnd(bytes: Uint8Array, base: number, keywordEnd: number): number {
    const { source } = this;
    const { typeAt } = this.scanner;
    this.isStructural = after(bytes, typeAt, '/ObjStm') > 0 || after(bytes, typeAt, '/XRef') > 0;
    const lineEnd = bytes[keywordEnd] === CR ? keywordEnd + 1 : keywordEnd;
    const length = this.statedLength(bytes);
    if (bytes[lineEnd] !== LF || length < 0) return IRREGULAR;
    const dataEnd = base + lineEnd + 1 + length;
    if (dataEnd >= source.length) return IRREGULAR;
    const tail = source.bytes ?? source.read(dataEnd, KEYWORD_ROOM);
    const tailBase = source.bytes ? 0 : dataEnd;
    return this.objectEnd(tail, tailBase, after(tail, dataEnd - tailBase, 'endstream'));
  }

  private statedLength(bytes: Uint8Array): number {
    const { scanner, changes } = this;
    if (scanner.lengthAt < 0 || scanner.number(bytes, skipSpace(bytes, scanner.lengthAt)) < 0) return IRREGULAR;
    if (!scanner.isReference) return scanner.integer;
    const length = changes.fetch(scanner.integer);
    return typeof length === 'number' && Number.isInteger(length) ? length : IRREGULAR;
  }
}
