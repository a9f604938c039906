import { RangeMap } from './range-map';

const MAX_CODE_LENGTH = 4;
const MAX_CODESPACES = 256;

interface Codespace {
  length: number;
  low: number;
  high: number;
}

/** How many leading bytes of the code at `at` fall within the codespace range. Each byte has its own bounds. */
function matchingBytes({ length, low, high }: Codespace, bytes: Uint8Array, at: number, end: number): number {
  let count = 0;
  for (let shift = 8 * (length - 1); shift >= 0 && at + count < end; shift -= 8, count++) {
    const byte = bytes[at + count];
    if (byte < ((low >>> shift) & 0xff) || byte > ((high >>> shift) & 0xff)) break;
  }
  return count;
}

/** Maps character codes to CIDs, to Unicode text, or to both (ISO 32000 9.7.5 and 9.10.3). */
export class CMap {
  name = '';
  vertical = false;
  /** The name that `usecmap` gave, if any. */
  parentName: string | undefined = undefined;
  /** Answers for the codes that this map lacks. */
  parent: CMap | undefined = undefined;
  private readonly codespaces: Codespace[] = [];
  /** By code length, less one: `<20>` and `<0020>` are different codes. */
  private readonly cids: (RangeMap | undefined)[] = [];
  private readonly notdefs = new RangeMap();
  /** A value is a code point or, if negative, the complement of an index into `strings`. */
  private readonly texts = new RangeMap();
  private readonly strings: string[] = [];

  /** The length of every code, or 0 if they differ. Without codespace ranges, codes take two bytes. */
  get fixedLength(): number {
    const spaces = this.allCodespaces();
    const length = spaces[0]?.length ?? 2;
    return spaces.every((space) => space.length === length) ? length : 0;
  }

  /** Whether any code maps to a CID. */
  get hasCids(): boolean {
    return this.cids.length > 0 || this.parent?.hasCids === true;
  }

  /** The length of the code at `at`. An invalid code is as long as the range that it matches best (9.7.6.3). */
  codeLength(bytes: Uint8Array, at: number, end: number): number {
    let length = 2;
    let best = -1;
    for (const space of this.allCodespaces()) {
      const count = matchingBytes(space, bytes, at, end);
      if (count === space.length) return count;
      if (count > best || (count === best && space.length < length)) {
        best = count;
        length = space.length;
      }
    }
    return Math.min(length, end - at);
  }

  /** The CID of a code of `length` bytes, or undefined. */
  cid(code: number, length: number): number | undefined {
    const ranges = this.cids[length - 1];
    const index = ranges ? ranges.find(code) : -1;
    if (ranges && index >= 0) return ranges.valueAt(index) + code - ranges.lowAt(index);
    const inherited = this.parent?.cid(code, length);
    if (inherited !== undefined) return inherited;
    const notdef = this.notdefs.find(code);
    return notdef < 0 ? undefined : this.notdefs.valueAt(notdef);
  }

  /** The text of a code, or undefined. The code's length does not count, since producers often get it wrong. */
  text(code: number): string | undefined {
    const index = this.texts.find(code);
    if (index < 0) return this.parent?.text(code);
    const value = this.texts.valueAt(index);
    const step = code - this.texts.lowAt(index);
    if (value >= 0) return value + step <= 0x10ffff ? String.fromCodePoint(value + step) : undefined;
    const text = this.strings[~value];
    return text && text.slice(0, -1) + String.fromCharCode(text.charCodeAt(text.length - 1) + step);
  }

  /** @internal */
  addCodespace(length: number, low: number, high: number): void {
    if (length < 1 || length > MAX_CODE_LENGTH || this.codespaces.length >= MAX_CODESPACES) return;
    this.codespaces.push({ length, low, high });
  }

  /** @internal */
  addCids(length: number, low: number, high: number, cid: number): void {
    if (length < 1 || length > MAX_CODE_LENGTH) return;
    const ranges = this.cids[length - 1] ?? new RangeMap();
    this.cids[length - 1] = ranges;
    ranges.add(low, high, cid);
  }

  /** @internal */
  addNotdefs(low: number, high: number, cid: number): void {
    this.notdefs.add(low, high, cid);
  }

  /** @internal `text` is that of the code `low`, as a code point or a string. */
  addTexts(low: number, high: number, text: number | string): void {
    this.texts.add(low, high, typeof text === 'number' ? text : ~(this.strings.push(text) - 1));
  }

  private allCodespaces(): readonly Codespace[] {
    return this.codespaces.length > 0 || !this.parent ? this.codespaces : this.parent.allCodespaces();
  }
}
