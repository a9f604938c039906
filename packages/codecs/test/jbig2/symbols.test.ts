import { seededRandom } from '@platen/test-corpus';
import t from 'tap';
import { linesOf } from '../../src/jbig2/huffman';
import { STANDARD_LAYOUTS } from '../../src/jbig2/standard-tables';
import { Picture } from '../ccitt/pictures';
import type { Contexts } from './coders';
import { type CaseOptions, decoder, decodesTo } from './oracles';
import { join, page, regionHeader, segment } from './segments';
import { compose, dictionaryData, type Instance, type TextOptions, tableData, textData } from './symbol-coding';

const random = seededRandom(7);
const glyph = (width: number, height: number) => new Picture(width, height, () => random() < 0.6);
const symbols = [glyph(3, 5), glyph(7, 5), glyph(6, 6), glyph(35, 6), glyph(9, 8)];
const globals = segment(1, 0, dictionaryData(symbols));
const SIZE = { width: 90, height: 70 };

/** Three lines of five symbols, or three columns, with the given corners level. */
function lines({ corner = 1, isTransposed }: TextOptions, set = symbols): Instance[] {
  return [0, 1, 2].flatMap((line) =>
    set.map(({ width, height }, id) => {
      const [s, across] = [id * 11 + line, 8 + line * 24];
      return isTransposed
        ? { id, x: across - (corner & 2 ? width - 1 : 0), y: s }
        : { id, x: s, y: across - (corner & 1 ? 0 : height - 1) };
    }),
  );
}

/** A page with one text region, which refers to all of `dictionaries`, numbered from 1. */
function textCase(
  name: string,
  set: Picture[],
  instances: Instance[],
  options: TextOptions & CaseOptions,
  dictionaries = [1],
  size = SIZE,
): void {
  const expected = compose(
    new Picture(size.width, size.height, () => !!options.isBlack),
    set,
    instances,
    options.operator,
  );
  const region = segment(70000, 6, join(regionHeader(size), textData(set, instances, options)), dictionaries);
  decodesTo(name, expected, [page(size), region], { globals, ...options });
}

for (const isTransposed of [false, true]) {
  for (const corner of [0, 1, 2, 3]) {
    const options = { corner, isTransposed, operator: corner, isBlack: corner % 2 === 1, spacing: corner * 3 - 5 };
    textCase(`text ${JSON.stringify(options)}`, symbols, lines(options), options);
  }
}

const uneven = lines({}).map((instance) => ({ ...instance, y: instance.y + (instance.id % 4) }));
const refined = lines({}).map((instance, i) => {
  const { width, height } = symbols[instance.id];
  return i % 4 ? instance : { ...instance, refined: glyph(width + (i % 3) - 1, height + 2) };
});

for (const [name, tables] of Object.entries({ arithmetic: undefined, Huffman: {} })) {
  textCase(`${name} text in strips`, symbols, uneven, { tables, stripBits: 2 });
  const single = [symbols[0]];
  textCase(`${name} text of one symbol`, single, lines({}, single), {
    tables,
    globals: segment(1, 0, dictionaryData(single)),
  });
  for (const refinementTemplate of [0, 1]) {
    const coding = { tables, refinementTemplate };
    textCase(`${name} text refined by template ${refinementTemplate}`, symbols, refined, {
      ...coding,
      oracle: tables ? 'pdfimages' : 'pdfium',
    });

    const pair = [
      { id: 0, x: 0, y: 0 },
      { id: 5, x: 4, y: 2, refined: glyph(5, 6) },
    ];
    const made = [glyph(6, 7), compose(new Picture(10, 9), symbols, pair), glyph(11, 9)];
    const parts = [[{ id: 2, x: 0, y: 0 }], pair, [{ id: 6, x: 0, y: 0 }]];
    const both = join(globals, segment(2, 0, dictionaryData(made, { ...coding, input: symbols, parts }), [1]));
    textCase(
      `${name} aggregates by template ${refinementTemplate}`,
      made,
      lines({}, made),
      { globals: both, oracle: tables ? 'pdfimages' : 'pdfium' },
      [2],
    );
  }
}

const dictionaries = [
  { template: 1 },
  { template: 2 },
  { template: 3 },
  { tables: { DW: 3 } },
  { tables: { DH: 5, DW: 3 }, isUncompressed: true },
];
for (const options of dictionaries) {
  textCase(`dictionary ${JSON.stringify(options)}`, symbols, lines({}), {
    globals: segment(1, 0, dictionaryData(symbols, options)),
  });
}

const contexts: Contexts = new Map();
const retaining = dictionaryData(symbols.slice(0, 2), { contexts });
for (const name of contexts.keys()) if (!name.startsWith('GB')) contexts.delete(name);
const reusing = dictionaryData(symbols.slice(2), { contexts, reusesContexts: true, input: symbols.slice(0, 2) });
const chain = join(segment(1, 0, retaining), segment(2, 0, reusing, [1]));
textCase('retained contexts', symbols, lines({}), { globals: chain, oracle: 'pdfium' }, [1, 2]);

const singles = join(...symbols.map((symbol, i) => segment(i + 1, 0, dictionaryData([symbol]))));
textCase('five referred segments', symbols, lines({}), { globals: singles, oracle: 'pdfimages' }, [1, 2, 3, 4, 5]);

const overhanging = [
  { id: 3, x: -33, y: 0 },
  { id: 3, x: 70, y: 66 },
  { id: 4, x: 500, y: 66 },
];
textCase('symbols beyond the edges', symbols, overhanging, {});

const customS = { low: -4, high: 4, ranges: [2, 2, 2, 2], lower: 2, upper: 3, outOfBand: 3 };
const customT = { low: 0, high: 2, ranges: [1, 1], upper: 1 };
const withTables = join(globals, segment(2, 53, tableData(customS)), segment(3, 53, tableData(customT)));
textCase(
  'custom tables',
  symbols,
  lines({}),
  { tables: { DS: customS, DT: customT }, globals: withTables, oracle: 'pdfium' },
  [1, 2, 3],
);

/** A value from each line of a standard table. */
function sampleValues(table: number): number[] {
  const used = linesOf(STANDARD_LAYOUTS[table]).filter((line) => line.prefixLength > 0 && !Number.isNaN(line.base));
  return used.map(({ base, direction, rangeLength }) => base + (rangeLength ? direction : 0));
}

for (const table of [6, 7]) {
  const instances = sampleValues(table).flatMap((x, i) => [
    { id: 0, x: 2100, y: i * 2 },
    { id: 1, x: 2100 + x, y: i * 2 + 1 },
  ]);
  textCase(`every line of table B.${table}`, symbols, instances, { tables: { FS: table } }, [1], {
    width: 4200,
    height: 36,
  });
}
for (const table of [8, 9, 10]) {
  const instances = sampleValues(table).flatMap((gap, y) => [
    { id: 0, x: 40, y },
    { id: 1, x: 42 + gap, y },
  ]);
  textCase(`every line of table B.${table}`, symbols, instances, { tables: { DS: table } }, [1], {
    width: 4300,
    height: 26,
  });
}
for (const table of [11, 12, 13]) {
  let y = -1;
  const instances = sampleValues(table).map((step) => {
    y += step;
    return { id: 0, x: 0, y };
  });
  textCase(`every line of table B.${table}`, symbols, instances, { tables: { DT: table } }, [1], {
    width: 8,
    height: y + 5,
  });
}

t.test('a text region without its dictionary is reported', async (t) => {
  const data = join(page(SIZE), segment(11, 6, join(regionHeader(SIZE), textData(symbols, lines({}))), [1]));
  t.equal(decoder.decode(data, { globals }).damage, undefined);
  t.equal(decoder.decode(data, { globals: new Uint8Array(globals) }).damage, undefined, 'the same globals again');
  t.match(decoder.decode(data).damage, /not in its dictionaries/);
});
