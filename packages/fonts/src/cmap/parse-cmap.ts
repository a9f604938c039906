// Reads CMap files (Adobe Technical Note 5014) by their sections. Stated counts are ignored, as they are often wrong.
import { plainView } from '../bytes';
import { unicodeOfGlyphName } from '../encoding/glyph-list';
import { hexDigit, PostScriptScanner, Token } from '../postscript-scanner';
import { CMap } from './cmap';
import { predefinedCMap } from './predefined-cmaps';

/** A destination string may have 512 bytes (ISO 32000 9.10.3). */
const MAX_TEXT_UNITS = 256;

/** Reads one entry of a section, whose first code has been scanned. */
type EntryReader = (scanner: PostScriptScanner, cmap: CMap, low: number, high: number, length: number) => void;

/** Moves to the next operand. At the keyword that ends a section it stays put and returns false. */
function nextOperand(scanner: PostScriptScanner): boolean {
  const token = scanner.next();
  if (token === Token.Word) scanner.at = scanner.start;
  return token !== Token.Word && token !== Token.End;
}

const isInteger = ({ token, value }: PostScriptScanner) =>
  token === Token.Hex || (token === Token.Number && value === value >>> 0);

/** The current token as a code point or a string. */
function destination(scanner: PostScriptScanner): number | string {
  if (scanner.token === Token.Name) return unicodeOfGlyphName(scanner.text());
  if (scanner.token === Token.Text) return scanner.text();
  if (scanner.token !== Token.Hex) return isInteger(scanner) ? scanner.value : '';
  if (scanner.digits === 0) return '';
  if (scanner.digits <= 6) return scanner.value;
  let text = '';
  let unit = 0;
  for (let at = scanner.start, digits = 0; at < scanner.end && text.length < MAX_TEXT_UNITS; at++) {
    const digit = hexDigit(scanner.bytes[at]);
    if (digit < 0) continue;
    unit = ((unit << 4) | digit) & 0xffff;
    if (++digits % 4 === 0 && unit !== 0) text += String.fromCharCode(unit);
  }
  return text;
}

const codespace: EntryReader = (_, cmap, low, high, length) => cmap.addCodespace(length, low, high);

const cids: EntryReader = (scanner, cmap, low, high, length) => {
  if (nextOperand(scanner) && isInteger(scanner)) cmap.addCids(length, low, high, scanner.value);
};

const notdefs: EntryReader = (scanner, cmap, low, high) => {
  if (nextOperand(scanner) && isInteger(scanner)) cmap.addNotdefs(low, high, scanner.value);
};

const texts: EntryReader = (scanner, cmap, low, high) => {
  if (!nextOperand(scanner)) return;
  if (scanner.token !== Token.Mark) {
    cmap.addTexts(low, high, destination(scanner));
    return;
  }
  for (let code = low; nextOperand(scanner) && scanner.token !== Token.Mark; code++) {
    if (code <= high) cmap.addTexts(code, code, destination(scanner));
  }
};

const SECTIONS = new Map<string, EntryReader>([
  ['begincodespacerange', codespace],
  ['begincidchar', cids],
  ['begincidrange', cids],
  ['beginnotdefchar', notdefs],
  ['beginnotdefrange', notdefs],
  ['beginbfchar', texts],
  ['beginbfrange', texts],
]);

function readSection(scanner: PostScriptScanner, cmap: CMap, readEntry: EntryReader, hasRanges: boolean): void {
  while (nextOperand(scanner)) {
    if (scanner.token !== Token.Hex) continue;
    const low = scanner.value;
    const length = (scanner.digits + 1) >> 1;
    if (hasRanges && !(nextOperand(scanner) && isInteger(scanner))) continue;
    readEntry(scanner, cmap, low, scanner.value, length);
  }
}

/**
 * Parses an embedded CMap or a ToUnicode map, skipping whatever it cannot read.
 * A `usecmap` that names a predefined CMap sets `parent`.
 */
export function parseCMap(data: Uint8Array): CMap {
  const cmap = new CMap();
  const scanner = new PostScriptScanner(plainView(data));
  let lastName = '';
  while (scanner.next() !== Token.End) {
    if (scanner.token === Token.Name) {
      if (lastName === 'CMapName') cmap.name ||= scanner.text();
      lastName = scanner.text();
    } else if (scanner.token === Token.Number && lastName === 'WMode') {
      cmap.vertical = scanner.value === 1;
      lastName = '';
    } else if (scanner.token === Token.Word) {
      const word = scanner.text();
      const readEntry = SECTIONS.get(word);
      if (readEntry) readSection(scanner, cmap, readEntry, word.endsWith('range'));
      else if (word === 'usecmap') cmap.parentName = lastName;
      lastName = '';
    }
  }
  if (cmap.parentName) cmap.parent = predefinedCMap(cmap.parentName);
  return cmap;
}
