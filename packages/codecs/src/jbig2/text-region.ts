// Text region segments (T.88 7.4.3).
import { beginArithmetic, huffmanField } from './fields';
import { type HuffmanTable, tableOfLengths } from './huffman';
import {
  arithmeticInstanceFields,
  huffmanInstanceFields,
  InstanceDecoder,
  type InstanceFields,
  type InstanceTables,
} from './instances';
import { bitsFor, damaged, type Reader } from './reader';
import { RefinementCoding } from './refinement';
import { tableSelector } from './standard-tables';
import { type Bitmap, STEP_WORK, type Workspace } from './workspace';

const RUN_CODE_COUNT = 35;
const REPEAT_LAST = 32;
const SHORT_GAP = 33;

/** 7.4.3.1.2. */
function readTables(reader: Reader, custom: readonly HuffmanTable[]): InstanceTables {
  const flags = reader.bits(16);
  const select = tableSelector(custom);
  return {
    firstS: select(flags & 3, [6, 7]),
    nextS: select((flags >> 2) & 3, [8, 9, 10]),
    stripT: select((flags >> 4) & 3, [11, 12, 13]),
    widthChange: select((flags >> 6) & 3, [14, 15]),
    heightChange: select((flags >> 8) & 3, [14, 15]),
    refinementX: select((flags >> 10) & 3, [14, 15]),
    refinementY: select((flags >> 12) & 3, [14, 15]),
    refinementSize: select((flags >> 14) & 1, [1]),
  };
}

/** Reads the run-length coded lengths of the symbols' codes (7.4.3.1.7). */
function readSymbolCodes(reader: Reader, symbolCount: number): HuffmanTable {
  const runCodes = tableOfLengths(Array.from({ length: RUN_CODE_COUNT }, () => reader.bits(4)));
  const lengths: number[] = [];
  const repeat = (length: number | undefined, count: number) => {
    if (length === undefined) throw damaged('the first symbol code repeats an earlier one');
    for (let i = 0; i < count && lengths.length < symbolCount; i++) lengths.push(length);
  };
  while (lengths.length < symbolCount) {
    const code = runCodes.read(reader);
    if (code < REPEAT_LAST) lengths.push(code);
    else if (code === REPEAT_LAST) repeat(lengths.at(-1), 3 + reader.bits(2));
    else repeat(0, code === SHORT_GAP ? 3 + reader.bits(3) : 11 + reader.bits(7));
  }
  reader.align();
  return tableOfLengths(lengths);
}

/** Decodes what follows a text region segment's size and place. */
export function decodeTextRegion(
  space: Workspace,
  reader: Reader,
  target: Bitmap,
  symbols: readonly Bitmap[],
  customTables: readonly HuffmanTable[],
): void {
  const refinementTemplate = reader.bit();
  const spacing = reader.signed(5);
  const isBlack = reader.flag();
  const operator = reader.bits(2);
  const isTransposed = reader.flag();
  const isRight = reader.flag();
  const isTop = reader.flag();
  const stripBits = reader.bits(2);
  const refines = reader.flag();
  const tables = reader.flag() ? readTables(reader, customTables) : undefined;
  const refinement = refines ? new RefinementCoding(space, reader, refinementTemplate) : undefined;
  const count = reader.bits(32);

  let fields: InstanceFields;
  if (tables) {
    space.spend(symbols.length * STEP_WORK);
    const symbolId = huffmanField(reader, readSymbolCodes(reader, symbols.length));
    fields = huffmanInstanceFields(space, reader, tables, symbolId, stripBits);
  } else {
    beginArithmetic(space, reader.rest());
    fields = arithmeticInstanceFields(space, reader, bitsFor(symbols.length));
  }
  if (isBlack) space.kernel.fillBitmap(target.address);
  const layout = { stripSize: 1 << stripBits, isTransposed, isTop, isRight, operator, spacing };
  new InstanceDecoder(space, fields, symbols, refinement).draw(target, count, layout);
}
