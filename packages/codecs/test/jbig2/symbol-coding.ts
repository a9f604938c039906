// Plain encoders for symbol dictionaries (T.88 6.5) and text regions (6.4).
import type { TableLayout } from '../../src/jbig2/huffman';
import { STANDARD_LAYOUTS } from '../../src/jbig2/standard-tables';
import type { Picture } from '../ccitt/pictures';
import { ArithmeticEncoder, BitWriter, type Contexts, homes, OOB, REFINEMENT_HOMES } from './coders';
import { join, mmr, u16, u32 } from './segments';

/** Huffman tables by the standard's names for the fields: a standard table's number, or a custom table. */
export type Tables = Record<string, number | TableLayout>;

const DEFAULT_TABLES: Tables = {
  DH: 4,
  DW: 2,
  SIZE: 1,
  AI: 1,
  EX: 1,
  FS: 6,
  DS: 8,
  DT: 11,
  RDW: 15,
  RDH: 15,
  RDX: 15,
  RDY: 15,
};

/** A symbol, or its refinement, whose top left corner is at (x, y). */
export interface Instance {
  id: number;
  x: number;
  y: number;
  refined?: Picture;
}

export interface Coding {
  /** Chooses Huffman coding. */
  tables?: Tables;
  refinementTemplate?: number;
  contexts?: Contexts;
}

export interface TextOptions extends Coding {
  stripBits?: number;
  /** Bottom left, top left, bottom right, top right. */
  corner?: number;
  isTransposed?: boolean;
  operator?: number;
  isBlack?: boolean;
  spacing?: number;
}

/** Writes a segment's fields in either coding. */
class FieldWriter {
  readonly arithmetic: ArithmeticEncoder;
  readonly huffman: BitWriter | undefined;
  private readonly tables: Tables;
  private readonly idLength: number;

  constructor(
    private readonly coding: Coding,
    private readonly symbols: readonly Picture[],
  ) {
    this.arithmetic = new ArithmeticEncoder(coding.contexts);
    this.huffman = coding.tables && new BitWriter();
    this.tables = { ...DEFAULT_TABLES, ...coding.tables };
    this.idLength = Math.max(Math.ceil(Math.log2(symbols.length)), coding.tables ? 1 : 0);
  }

  /** The flags that select a field's table, where the standard ones on offer start at `first`. */
  selection(name: string, first: number): number {
    const table = this.tables[name];
    if (!this.huffman) return 0;
    return typeof table === 'number' ? table - first : 3;
  }

  /** In Huffman coding, a field with a `length` is written as it is. */
  value(name: string, value: number, length?: number): void {
    const table = this.tables[name];
    if (!this.huffman) this.arithmetic.integer(name, value);
    else if (length) this.huffman.bits(value, length);
    else this.huffman.value(typeof table === 'number' ? STANDARD_LAYOUTS[table] : table, value);
  }

  /** Gives every symbol a code of one length, through the run code for that length (7.4.3.1.7). */
  symbolCodes(): void {
    for (let code = 0; code < 35; code++) this.huffman?.bits(Number(code === this.idLength || code === 32), 4);
    const count = this.symbols.length;
    const repeats = count >= 4 ? 3 : 0;
    this.huffman?.bits(0, count - repeats);
    if (repeats) this.huffman?.bits(0b100, 3);
    this.huffman?.bytes();
  }

  symbolId(id: number): void {
    if (this.huffman) this.huffman.bits(id, this.idLength);
    else this.arithmetic.symbolId(id, this.idLength);
  }

  /** Codes a refinement whose reference lies at (x + 1, y - 1). */
  refinement(picture: Picture, id: number, x: number, y: number): void {
    this.value('RDX', 1);
    this.value('RDY', -1);
    const encoder = this.huffman ? new ArithmeticEncoder(this.arithmetic.contexts) : this.arithmetic;
    encoder.refinement(picture, this.symbols[id], { template: this.coding.refinementTemplate, offset: [x + 1, y - 1] });
    if (this.huffman) this.sized(encoder.finish());
  }

  sized(bytes: Uint8Array, size = bytes.length): void {
    this.value('SIZE', size);
    this.huffman?.bytes(bytes);
  }

  /** Neighbours in the list share a strip where they can. */
  instances(instances: readonly Instance[], refines: boolean, options: TextOptions = {}): void {
    const { stripBits = 0, corner = 1, isTransposed, spacing = 0 } = options;
    let [strip, firstS, endS] = [-1, 0, 0];
    this.value('DT', 1);
    instances.forEach(({ id, x, y, refined }, index) => {
      const { width, height } = refined ?? this.symbols[id];
      const s = isTransposed ? y : x;
      const t = isTransposed ? x + (corner & 2 ? width - 1 : 0) : y + (corner & 1 ? 0 : height - 1);
      if (t >> stripBits === strip) {
        this.value('DS', s - endS - spacing);
      } else {
        if (index > 0) this.value('DS', OOB);
        this.value('DT', (t >> stripBits) - strip);
        this.value('FS', s - firstS);
        [strip, firstS] = [t >> stripBits, s];
      }
      endS = s + (isTransposed ? height : width) - 1;
      if (stripBits) this.value('IT', t - (strip << stripBits), stripBits);
      this.symbolId(id);
      if (refines) this.value('RI', refined ? 1 : 0, 1);
      if (!refined) return;
      const [dw, dh] = [width - this.symbols[id].width, height - this.symbols[id].height];
      this.value('RDW', dw);
      this.value('RDH', dh);
      this.refinement(refined, id, dw >> 1, dh >> 1);
    });
    this.value('DS', OOB);
  }

  finish(): Buffer {
    return (this.huffman ?? this.arithmetic).finish();
  }
}

/** What the instances look like. */
export function compose(
  target: Picture,
  symbols: readonly Picture[],
  instances: readonly Instance[],
  operator = 0,
): Picture {
  for (const { id, x, y, refined } of instances) target.draw(refined ?? symbols[id], x, y, operator);
  return target;
}

/** What follows a text region's header. */
export function textData(
  symbols: readonly Picture[],
  instances: readonly Instance[],
  options: TextOptions = {},
): Buffer {
  const {
    tables,
    stripBits = 0,
    corner = 1,
    isTransposed,
    operator = 0,
    isBlack,
    spacing = 0,
    refinementTemplate = 0,
  } = options;
  const refines = instances.some(({ refined }) => refined);
  const writer = new FieldWriter(options, symbols);
  writer.symbolCodes();
  writer.instances(instances, refines, options);
  const coding = (tables ? 1 : 0) | (refines ? 2 : 0) | (refinementTemplate << 15);
  const layout = (stripBits << 2) | (corner << 4) | (isTransposed ? 64 : 0) | (operator << 7) | (isBlack ? 512 : 0);
  const offers = Object.entries({ FS: 6, DS: 8, DT: 11, ...(refines && { RDW: 14, RDH: 14, RDX: 14, RDY: 14 }) });
  const selections = offers.reduce((flags, [name, first], i) => flags | (writer.selection(name, first) << (i * 2)), 0);
  return join(
    u16(coding | layout | ((spacing & 31) << 10)),
    tables ? u16(selections) : [],
    refines && refinementTemplate === 0 ? REFINEMENT_HOMES.flat() : [],
    u32(instances.length),
    writer.finish(),
  );
}

export interface DictionaryOptions extends Coding {
  /** The symbols of the dictionaries that it refers to. They are not exported again. */
  input?: readonly Picture[];
  /** What each symbol is made of. A single part is refined into the symbol. */
  parts?: readonly Instance[][];
  template?: number;
  isUncompressed?: boolean;
  reusesContexts?: boolean;
}

/** A symbol dictionary segment's data. Neighbours in the list share a height class where they can. */
export function dictionaryData(symbols: readonly Picture[], options: DictionaryOptions = {}): Buffer {
  const { input = [], parts, tables, template = 0, refinementTemplate = 0, contexts, reusesContexts } = options;
  const writer = new FieldWriter(options, [...input, ...symbols]);
  let members: Picture[] = [];
  symbols.forEach((symbol, i) => {
    if (members.length === 0) writer.value('DH', symbol.height - (symbols[i - 1]?.height ?? 0));
    writer.value('DW', symbol.width - (members.at(-1)?.width ?? 0));
    members.push(symbol);
    if (parts) writeAggregate(writer, symbol, parts[i]);
    else if (!tables) writer.arithmetic.generic(symbol, { template });
    if (symbols[i + 1]?.height === symbol.height) return;
    writer.value('DW', OOB);
    if (tables && !parts) writeCollective(writer, members, options.isUncompressed);
    members = [];
  });
  writer.value('EX', input.length);
  writer.value('EX', symbols.length);
  const coding = (tables ? 1 : 0) | (parts ? 2 : 0) | (template << 10) | (refinementTemplate << 12);
  const selections = (writer.selection('DH', 4) << 2) | (writer.selection('DW', 2) << 4);
  return join(
    u16(coding | selections | (reusesContexts ? 256 : 0) | (contexts ? 512 : 0)),
    tables ? [] : homes(template).flat(),
    parts && refinementTemplate === 0 ? REFINEMENT_HOMES.flat() : [],
    u32(symbols.length, symbols.length),
    writer.finish(),
  );
}

function writeAggregate(writer: FieldWriter, symbol: Picture, parts: readonly Instance[]): void {
  writer.value('AI', parts.length);
  if (parts.length > 1) {
    writer.instances(parts, true);
  } else {
    writer.symbolId(parts[0].id);
    writer.refinement(symbol, parts[0].id, 0, 0);
  }
}

function writeCollective(writer: FieldWriter, members: readonly Picture[], isUncompressed = false): void {
  const all = members.reduce((left, right) =>
    left.crop(0, 0, left.width + right.width, left.height).draw(right, left.width, 0),
  );
  if (isUncompressed) writer.sized(all.pack().data, 0);
  else writer.sized(mmr(all));
}

/** A code table segment's data (B.2). */
export function tableData({ low, high = 0, ranges, lower = 0, upper = 0, outOfBand }: TableLayout): Buffer {
  const writer = new BitWriter();
  for (const length of [...ranges, lower, upper, ...(outOfBand ? [outOfBand] : [])]) writer.bits(length, 4);
  return join([0x36 | (outOfBand ? 1 : 0)], u32(low, high), writer.finish());
}
