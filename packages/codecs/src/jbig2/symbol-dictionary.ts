// Symbol dictionaries (T.88 6.5, 7.4.2).
import { arithmeticField, beginArithmetic, type Field, huffmanField, required } from './fields';
import { decodeMmr, GenericCoding, readMovedPixels } from './generic';
import type { HuffmanTable } from './huffman';
import {
  arithmeticInstanceFields,
  huffmanInstanceFields,
  InstanceDecoder,
  type InstanceFields,
  type Layout,
} from './instances';
import { bitsFor, damaged, type Reader } from './reader';
import { RefinementCoding } from './refinement';
import { standardTable, tableSelector } from './standard-tables';
import { type Bitmap, Operator, STEP_WORK, type Workspace } from './workspace';

/** The arithmetic coding statistics that one dictionary hands to another (7.4.2.2). */
export interface Statistics {
  generic?: Uint8Array;
  refinement?: Uint8Array;
}

export interface SymbolDictionary {
  symbols: Bitmap[];
  statistics?: Statistics;
}

/** The most symbols that one segment may see. */
export const MAX_SYMBOLS = 2 ** 20;

type DictionaryFields = Record<'heightChange' | 'widthChange' | 'dataSize' | 'instanceCount' | 'exportRun', Field>;

/** Decodes the symbols of one height, taking their widths as it goes, and adds them to the list. */
type HeightClassDecoder = (height: number, widths: Iterable<number>) => void;

/** Table 17. */
const AGGREGATE_LAYOUT: Layout = {
  stripSize: 1,
  isTransposed: false,
  isTop: true,
  isRight: false,
  operator: Operator.or,
  spacing: 0,
};

/** 7.4.2.1.1. */
function readFlags(reader: Reader) {
  reader.skip(3);
  return {
    refinementTemplate: reader.bit(),
    template: reader.bits(2),
    retainsStatistics: reader.flag(),
    reusesStatistics: reader.flag(),
    instanceCountTable: reader.bit(),
    dataSizeTable: reader.bit(),
    widthTable: reader.bits(2),
    heightTable: reader.bits(2),
    aggregates: reader.flag(),
    isHuffman: reader.flag(),
  };
}

function huffmanFields(
  reader: Reader,
  flags: ReturnType<typeof readFlags>,
  custom: readonly HuffmanTable[],
): DictionaryFields {
  const select = tableSelector(custom);
  return {
    heightChange: huffmanField(reader, select(flags.heightTable, [4, 5])),
    widthChange: huffmanField(reader, select(flags.widthTable, [2, 3])),
    dataSize: huffmanField(reader, select(flags.dataSizeTable, [1])),
    instanceCount: huffmanField(reader, select(flags.instanceCountTable, [1])),
    exportRun: huffmanField(reader, standardTable(1)),
  };
}

function arithmeticFields(space: Workspace, reader: Reader): DictionaryFields {
  const field = () => arithmeticField(space, reader);
  beginArithmetic(space, reader.rest());
  return { heightChange: field(), widthChange: field(), dataSize: field(), instanceCount: field(), exportRun: field() };
}

/** Table 17, and 6.5.8.2.3 for the symbols' numbers. */
function huffmanAggregateFields(space: Workspace, reader: Reader, idLength: number): InstanceFields {
  const change = standardTable(15);
  const tables = {
    firstS: standardTable(6),
    nextS: standardTable(8),
    stripT: standardTable(11),
    widthChange: change,
    heightChange: change,
    refinementX: change,
    refinementY: change,
    refinementSize: standardTable(1),
  };
  return huffmanInstanceFields(space, reader, tables, () => reader.bits(Math.max(idLength, 1)), 0);
}

/** Symbols that are coded one by one, each by `fill` (6.5.8). */
function separateSymbols(space: Workspace, symbols: Bitmap[], fill: (symbol: Bitmap) => void): HeightClassDecoder {
  return (height, widths) => {
    for (const width of widths) {
      const symbol = space.createBitmap(width, height);
      fill(symbol);
      symbols.push(symbol);
    }
  };
}

/** Symbols that are coded side by side in one bitmap, in MMR or not at all (6.5.9). */
function collectiveSymbols(space: Workspace, symbols: Bitmap[], reader: Reader, dataSize: Field): HeightClassDecoder {
  return (height, widthsToCome) => {
    const widths = [...widthsToCome];
    const totalWidth = widths.reduce((sum, width) => sum + width, 0);
    const all = space.createBitmap(totalWidth, height);
    const size = required(dataSize);
    if (size === 0) readUncompressed(space, reader, all);
    else decodeMmr(space, reader.take(size), [all]);
    let x = 0;
    for (const width of widths) {
      symbols.push(space.crop(all, x, 0, width, height));
      x += width;
    }
  };
}

function readUncompressed(space: Workspace, reader: Reader, target: Bitmap): void {
  const stride = Math.ceil(target.width / 8);
  const bytes = reader.take(stride * target.height);
  if (bytes.length < stride * target.height) throw damaged('a segment ends too early');
  space.spendOn(target);
  const data = space.store(bytes);
  for (let y = 0; y < target.height; y++) space.kernel.importRow(target.address, y, data + y * stride);
}

/** Decodes height classes until they have given `count` symbols (6.5.5). */
function decodeHeightClasses(space: Workspace, fields: DictionaryFields, count: number, decode: HeightClassDecoder) {
  let left = count;
  function* widths(): Generator<number> {
    for (let width = fields.widthChange(); !Number.isNaN(width); width += fields.widthChange()) {
      if (left-- === 0) throw damaged('a dictionary has more symbols than it says');
      yield width;
    }
  }
  for (let height = 0; left > 0; ) {
    space.spend(STEP_WORK);
    height += required(fields.heightChange);
    decode(height, widths());
  }
}

/** Reads runs of symbols that are in turn left out and exported (6.5.10). */
function exported(space: Workspace, symbols: readonly Bitmap[], exportRun: Field): Bitmap[] {
  const result: Bitmap[] = [];
  for (let at = 0, isExported = false; at < symbols.length; isExported = !isExported) {
    space.spend(STEP_WORK);
    const end = at + required(exportRun);
    if (end < at || end > symbols.length) throw damaged('a dictionary exports symbols that it lacks');
    if (isExported) for (let i = at; i < end; i++) result.push(symbols[i]);
    at = end;
  }
  return result;
}

/** Decodes a symbol dictionary segment, given the symbols and statistics of those that it refers to. */
export function decodeSymbolDictionary(
  space: Workspace,
  reader: Reader,
  input: SymbolDictionary,
  customTables: readonly HuffmanTable[],
): SymbolDictionary {
  const flags = readFlags(reader);
  const { isHuffman, template } = flags;
  if (flags.reusesStatistics && !input.statistics) throw damaged('a dictionary reuses contexts that none retained');
  const reused = flags.reusesStatistics ? input.statistics : undefined;
  const generic = isHuffman
    ? undefined
    : new GenericCoding(space, template, readMovedPixels(reader, template), reused?.generic);
  const refinement = flags.aggregates
    ? new RefinementCoding(space, reader, flags.refinementTemplate, reused?.refinement)
    : undefined;
  // The count of exported symbols follows from the runs at the end.
  reader.skip(32);
  const newCount = reader.bits(32);
  const symbols = [...input.symbols];
  if (symbols.length + newCount > MAX_SYMBOLS) throw damaged('a dictionary has too many symbols');

  const fields = isHuffman ? huffmanFields(reader, flags, customTables) : arithmeticFields(space, reader);
  let decodeClass: HeightClassDecoder;
  if (refinement) {
    const instanceFields = isHuffman ? huffmanAggregateFields : arithmeticInstanceFields;
    const idLength = bitsFor(symbols.length + newCount);
    const instances = new InstanceDecoder(space, instanceFields(space, reader, idLength), symbols, refinement);
    decodeClass = separateSymbols(space, symbols, (symbol) => {
      const count = required(fields.instanceCount);
      if (count === 1) instances.refineWhole(symbol);
      else instances.draw(symbol, count, AGGREGATE_LAYOUT);
    });
  } else if (generic) {
    decodeClass = separateSymbols(space, symbols, (symbol) => generic.decode(symbol));
  } else {
    decodeClass = collectiveSymbols(space, symbols, reader, fields.dataSize);
  }
  decodeHeightClasses(space, fields, newCount, decodeClass);
  return {
    symbols: exported(space, symbols, fields.exportRun),
    statistics: flags.retainsStatistics ? { generic: generic?.retain(), refinement: refinement?.retain() } : undefined,
  };
}
