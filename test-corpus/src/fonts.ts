// Assembles small font programs. It shares no code with the engine, so it can vouch for the readers.

type Bytes = readonly number[];

/** Big-endian 16-bit numbers. */
export const words = (...values: number[]): number[] => values.flatMap((value) => [(value >> 8) & 255, value & 255]);
/** Big-endian 32-bit numbers. */
export const longs = (...values: number[]): number[] => values.flatMap((value) => words(value >> 16, value));
const ascii = (text: string) => [...Buffer.from(text, 'latin1')];
const zeros = (count: number) => new Array<number>(count).fill(0);

/** Where each of `items` starts if they follow one another from `first`, and then where the last ends. */
function offsetsOf(items: readonly Bytes[], first: number): number[] {
  const offsets = [first];
  for (const item of items) offsets.push(offsets[offsets.length - 1] + item.length);
  return offsets;
}

/** A table directory and its tables, laid out for a file in which they start at `base`. */
export function sfnt(tables: Record<string, Bytes | undefined>, version = '\0\x01\0\0', base = 0): Uint8Array {
  const tags = Object.keys(tables).filter((tag) => tables[tag]);
  const bodies = tags.sort().map((tag) => tables[tag] ?? []);
  const padded = bodies.map((body) => [...body, ...zeros(-body.length & 3)]);
  const offsets = offsetsOf(padded, base + 12 + 16 * tags.length);
  const records = tags.flatMap((tag, i) => [...ascii(tag), ...longs(0, offsets[i], bodies[i].length)]);
  return Uint8Array.from([...ascii(version), ...words(tags.length, 0, 0, 0), ...records, ...padded.flat()]);
}

/** A `glyf` entry. A point is `[x, y]`, or `[x, y, 0]` off the curve. */
export function simpleGlyph(...contours: number[][][]): number[] {
  const points = contours.flat();
  const axis = (index: number) => points.map((point) => point[index]);
  const deltas = (index: number) => axis(index).map((value, i, all) => value - (all[i - 1] ?? 0));
  const ends = contours.map((_, i) => contours.slice(0, i + 1).flat().length - 1);
  const box = [Math.min(...axis(0)), Math.min(...axis(1)), Math.max(...axis(0)), Math.max(...axis(1))];
  const flags = points.map((point) => point[2] ?? 1);
  return [...words(contours.length, ...box, ...ends, 0), ...flags, ...words(...deltas(0), ...deltas(1))];
}

/** A `glyf` entry for a right triangle at the origin: tests tell glyphs apart by `size`. */
export const triangleGlyph = (size: number): number[] =>
  simpleGlyph([0, 1, 2].map((i) => [i === 1 ? size : 0, i === 2 ? size : 0]));

/** A `cmap` table. Each subtable is `[platform, encoding, bytes]`. */
export function cmapTable(...subtables: [number, number, Bytes][]): number[] {
  const bodies = subtables.map(([, , body]) => body);
  const offsets = offsetsOf(bodies, 4 + 8 * subtables.length);
  const records = subtables.flatMap(([platform, encoding], i) => [...words(platform, encoding), ...longs(offsets[i])]);
  return [...words(0, subtables.length), ...records, ...bodies.flat()];
}

/** A format 4 subtable with a segment for each `[code, glyph]`, in the order given. */
export function segmentMap(...pairs: [number, number][]): number[] {
  const all = [...pairs, [0xffff, 0]];
  const codes = all.map(([code]) => code);
  const deltas = all.map(([code, glyph]) => glyph - code);
  return words(
    4,
    16 + 8 * all.length,
    0,
    2 * all.length,
    0,
    0,
    0,
    ...codes,
    0,
    ...codes,
    ...deltas,
    ...zeros(all.length),
  );
}

/** A version 2 `post` table that names the glyphs from 1 on. */
export function postTable(names: readonly string[]): number[] {
  const strings = names.flatMap((name) => [name.length, ...ascii(name)]);
  return [...longs(0x20000), ...zeros(28), ...words(names.length + 1, 0, ...names.map((_, i) => 258 + i)), ...strings];
}

/** A `name` table with a family name, which is also the full and the PostScript name. */
export function nameTable(family: string): number[] {
  const records = [1, 4, 6].flatMap((id) => words(3, 1, 0x409, id, 2 * family.length, 0));
  return [...words(0, 3, 42), ...records, ...words(...ascii(family))];
}

/** The tables of a TrueType font of 1000 units, whose glyphs, from glyph 0, are 600 wide. */
export function trueTypeTables(glyphs: readonly Bytes[]): Record<string, Bytes | undefined> {
  return {
    head: [
      ...longs(0x10000, 0, 0, 0x5f0f3cf5),
      ...words(0, 1000),
      ...zeros(16),
      ...words(0, 0, 1000, 1000, 0, 0, 2, 1, 0),
    ],
    hhea: [...longs(0x10000), ...words(800, -200), ...zeros(26), ...words(glyphs.length)],
    maxp: [...longs(0x10000), ...words(glyphs.length, 255, 16, 255, 16, 2), ...zeros(12), ...words(8, 8)],
    hmtx: glyphs.flatMap((glyph) => [...words(600), glyph[2] ?? 0, glyph[3] ?? 0]),
    loca: longs(...offsetsOf(glyphs, 0)),
    glyf: glyphs.flat(),
  };
}

/** A TrueType font. `tables` are added, or replace or remove those of `trueTypeTables`. */
export const trueTypeFont = (glyphs: readonly Bytes[], tables: Record<string, Bytes | undefined> = {}): Uint8Array =>
  sfnt({ ...trueTypeTables(glyphs), ...tables });

/** Operators by their one-byte code, then by the code that follows the escape, 12. */
const OPERATORS = [
  `- hstem - vstem vmoveto rlineto hlineto vlineto rrcurveto closepath callsubr return - hsbw endchar - - - hstemhm
  hintmask cntrmask rmoveto hmoveto vstemhm rcurveline rlinecurve vvcurveto hhcurveto - callgsubr vhcurveto hvcurveto`,
  `dotsection - - and or not seac sbw - abs add sub div - neg eq callothersubr pop drop - put get ifelse random mul - sqrt
  dup exch index roll - - setcurrentpoint hflex flex hflex1 flex1`,
].map((names) => names.split(/\s+/));

/** Assembles a charstring of either type from source such as `10 20 rmoveto`. `#ff` is a raw byte. */
function charstring(source: string, type: 1 | 2): number[] {
  return source.split(/\s+/).flatMap((word) => {
    const value = Number(word);
    if (word.startsWith('#')) return [Number.parseInt(word.slice(1), 16)];
    if (Math.abs(value) <= 107) return [value + 139];
    if (Math.abs(value) <= 1131) return words((value > 0 ? 247 : 251) * 256 + Math.abs(value) - 108);
    if (!Number.isNaN(value)) return type === 1 ? [255, ...longs(value)] : [28, ...words(value)];
    const [plain, escaped] = OPERATORS.map((names) => names.indexOf(word));
    if (plain < 0 && escaped < 0) throw new Error(`No charstring operator ${word}`);
    return plain >= 0 ? [plain] : [12, escaped];
  });
}

const cffIndex = (items: readonly Bytes[]) =>
  items.length === 0 ? words(0) : [...words(items.length), 2, ...words(...offsetsOf(items, 1)), ...items.flat()];

const dictInteger = (value: number) => [29, ...longs(value)];

function dictReal(value: number): number[] {
  const nibbles = `${String(value).replace('.', 'a').replace('-', 'e')}ff`;
  return [30, ...Buffer.from(nibbles.slice(0, nibbles.length & ~1), 'hex')];
}

const matrixEntry = (scale?: number) => (scale ? [...[scale, 0, 0, scale, 0, 0].flatMap(dictReal), 12, 7] : []);

export interface CffOptions {
  /** From glyph 1 on. A font with `cid`s is CID-keyed. */
  glyphs: { source: string; name?: string; code?: number; cid?: number; subfont?: number }[];
  /** Numbered from -107. */
  subrs?: string[];
  globalSubrs?: string[];
  /** The scale of the Top DICT's matrix, and of each sub-font's. */
  scale?: number;
  subfontScales?: (number | undefined)[];
}

/** A bare CFF font, whose default width is 500 and nominal width 100. */
export function cffFont({ glyphs, subrs = [], globalSubrs = [], scale, subfontScales = [undefined] }: CffOptions) {
  const isCid = glyphs.some((glyph) => glyph.cid);
  const assemble = (sources: string[]) => cffIndex(sources.map((source) => charstring(source, 2)));
  const privateDict = [...dictInteger(500), 20, ...dictInteger(100), 21, ...dictInteger(18), 19];
  const strings = isCid ? ['Adobe', 'Identity'] : glyphs.map((glyph) => glyph.name ?? '');
  // Offsets have a fixed size, so a first pass with zeros finds them.
  const parts = (at: number[]): number[][] => {
    const entry = (part: number, ...operator: number[]) => [...dictInteger(at[part]), ...operator];
    const privateEntry = [...dictInteger(privateDict.length), ...entry(4, 18)];
    const cidEntries = [...[391, 392, 0].flatMap(dictInteger), 12, 30, ...entry(5, 12, 36), ...entry(2, 12, 37)];
    const top = [
      ...(isCid ? cidEntries : [...entry(2, 16), ...privateEntry]),
      ...entry(1, 15),
      ...entry(3, 17),
      ...matrixEntry(scale),
    ];
    return [
      [1, 0, 4, 2, ...[[ascii('Sample')], [top], strings.map(ascii)].flatMap(cffIndex), ...assemble(globalSubrs)],
      [0, ...words(...glyphs.map((glyph, i) => glyph.cid ?? 391 + i))],
      [0, isCid ? 0 : glyphs.length, ...glyphs.map((glyph) => glyph.subfont ?? glyph.code ?? 0)],
      assemble(['endchar', ...glyphs.map((glyph) => glyph.source)]),
      [...privateDict, ...assemble(subrs)],
      cffIndex(subfontScales.map((own) => [...privateEntry, ...matrixEntry(own)])),
    ];
  };
  return Uint8Array.from(parts(offsetsOf(parts(zeros(6)), 0)).flat());
}

function encrypt(plain: Bytes, key: number, padding: number): number[] {
  let state = key;
  return [...zeros(padding), ...plain].map((byte) => {
    const cipher = byte ^ (state >> 8);
    state = ((cipher + state) * 52845 + 22719) % 65536;
    return cipher;
  });
}

export interface Type1Options {
  /** Charstring source by glyph name. */
  glyphs: Record<string, string>;
  subrs?: string[];
  /** Glyph names by code; StandardEncoding unless given. */
  encoding?: Record<number, string>;
  /** More clear text. */
  header?: string;
  /** -1 leaves the charstrings unencrypted. */
  lenIV?: number;
  container?: 'binary' | 'hex' | 'pfb';
}

/** A Type 1 font of 1000 units. */
export function type1Font({ glyphs, subrs = [], encoding, header = '', lenIV = 4, container }: Type1Options) {
  const binary = (source: string) => {
    const bytes = lenIV < 0 ? charstring(source, 1) : encrypt(charstring(source, 1), 4330, lenIV);
    return `${bytes.length} RD ${String.fromCharCode(...bytes)}`;
  };
  const puts = Object.entries(encoding ?? {}).map(([code, name]) => `dup ${code} /${name} put\n`);
  const custom = `256 array 0 1 255 {1 index exch /.notdef put} for\n${puts.join('')}readonly`;
  const clear = ascii(`%!PS-AdobeFont-1.0: Sample\n12 dict begin /FontName /Sample def /FontType 1 def ${header}
/FontMatrix [0.001 0 0 0.001 0 0] readonly def /FontBBox {0 0 1000 1000} def
/Encoding ${encoding ? custom : 'StandardEncoding'} def\ncurrentdict end\ncurrentfile eexec\n`);
  const all = Object.entries({ '.notdef': '0 500 hsbw endchar', ...glyphs });
  const secret = ascii(`dup /Private 8 dict dup begin /lenIV ${lenIV} def\n/Subrs ${subrs.length} array
${subrs.map((source, i) => `dup ${i} ${binary(source)} NP\n`).join('')}ND\n2 index /CharStrings ${all.length} dict dup begin
${all.map(([name, source]) => `/${name} ${binary(source)} ND\n`).join('')}end end mark currentfile closefile\n`);
  const cipher = encrypt(secret, 55665, 4);
  const segment = (type: number, bytes: Bytes) => [0x80, type, ...longs(bytes.length).reverse(), ...bytes];
  if (container === 'pfb') return Uint8Array.from([...segment(1, clear), ...segment(2, cipher), 0x80, 3]);
  const hex = Buffer.from(cipher).toString('hex').replace(/.{64}/g, '$&\n');
  return Uint8Array.from([...clear, ...(container === 'hex' ? ascii(hex) : cipher)]);
}

/** A sink that writes an outline as SVG path data in thousandths of an em, and the function that returns it. */
export function pathRecorder() {
  const commands: string[] = [];
  const record =
    (letter: string) =>
    (...values: number[]) => {
      commands.push(letter + values.map((value) => Math.round(value * 1000) || 0).join(' '));
    };
  const sink = {
    moveTo: record('M'),
    lineTo: record('L'),
    quadTo: record('Q'),
    curveTo: record('C'),
    close: record('Z'),
  };
  return { sink, path: () => commands.join(' ') };
}
