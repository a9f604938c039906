// Small fonts that use much of each format.
import {
  cffFont,
  cmapTable,
  longs,
  nameTable,
  postTable,
  segmentMap,
  sfnt,
  simpleGlyph,
  triangleGlyph,
  trueTypeFont,
  trueTypeTables,
  type1Font,
  words,
} from '@platen/test-corpus/fonts';
import type { Dice } from '../dice';

const SHARED_OPERATORS =
  'hstem vstem vmoveto rlineto hlineto vlineto rrcurveto callsubr return endchar rmoveto hmoveto vhcurveto hvcurveto div';
const TYPE1_OPERATORS = `${SHARED_OPERATORS} closepath hsbw seac sbw callothersubr pop setcurrentpoint`.split(' ');
const TYPE2_OPERATORS =
  `${SHARED_OPERATORS} hintmask cntrmask rcurveline rlinecurve vvcurveto hhcurveto callgsubr and or not abs add sub
  neg eq drop put get ifelse random mul sqrt dup exch index roll hflex flex hflex1 flex1`.split(/\s+/);
const OPERANDS = [0, 1, 2, 3, -1, 14, 48, 65, -107, -106, 500, 32767, -32768];

/** `source`, or with dice a run of any operators on any operands. */
function program(source: string, operators: readonly string[], dice?: Dice): string {
  if (!dice?.oneIn(2)) return source;
  const operands = () => Array.from({ length: dice.below(dice.oneIn(9) ? 60 : 7) }, () => dice.pick(OPERANDS));
  return Array.from({ length: 1 + dice.below(9) }, () => [...operands(), dice.pick(operators)].join(' ')).join(' ');
}

export function trueTypeSamples(): Uint8Array[] {
  const curved = simpleGlyph(
    [
      [0, 0],
      [300, 700, 0],
      [600, 700, 0],
      [600, 0],
    ],
    [
      [9, 9],
      [50, 90],
      [90, 9],
    ],
  );
  const composite = (first: number) =>
    words(-1, 0, 0, 900, 900, 0x2b, first, 10, 10, 0x2000, 0x81, 1, 0, 1, 0x4000, 0, 0, 0x4000);
  const glyphs = [triangleGlyph(100), triangleGlyph(500), curved, composite(2), composite(3)];
  const maps: [number, number, number[]][] = [
    [3, 1, segmentMap([65, 1], [66, 2])],
    [3, 10, [...words(12, 0), ...longs(28, 0, 1, 65, 68, 1)]],
    [0, 3, words(6, 14, 0, 65, 2, 1, 2)],
    [3, 0, segmentMap([0xf041, 3])],
  ];
  const named = { post: postTable(['A', 'B', 'C', 'D']), name: nameTable('Sample') };
  const member = sfnt(trueTypeTables(glyphs), undefined, 16);
  return [
    ...maps.map((map) => trueTypeFont(glyphs, { ...named, cmap: cmapTable(map) })),
    Uint8Array.from([...Buffer.from('ttcf'), ...longs(0x10000, 1, 16), ...member]),
  ];
}

/** Name-keyed, CID-keyed and OpenType. With dice, some charstrings are random. */
export function cffSamples(dice?: Dice): Uint8Array[] {
  const code = (source: string) => program(source, TYPE2_OPERATORS, dice);
  const sources = [
    '9 0 20 hstemhm hintmask #80 10 20 rmoveto -107 callsubr -107 callgsubr endchar',
    '0 hmoveto 1 2 3 4 5 6 7 hflex 90 90 90 90 hvcurveto endchar',
    '10 10 65 66 endchar',
  ].map(code);
  const routines = { subrs: [code('500 0 rlineto return')], globalSubrs: [code('0 500 rlineto return')] };
  const named = cffFont({
    ...routines,
    glyphs: sources.map((source, i) => ({ source, name: 'ABC'[i], code: 65 + i })),
  });
  const keyed = sources.map((source, i) => ({ source, cid: i + 1, subfont: i & 1 }));
  return [
    named,
    cffFont({ ...routines, glyphs: keyed, scale: 0.5, subfontScales: [0.002, 0.001] }),
    sfnt({ 'CFF ': [...named], cmap: cmapTable([3, 1, segmentMap([65, 1])]) }, 'OTTO'),
  ];
}

/** In each container. With dice, some charstrings are random. */
export function type1Samples(dice?: Dice): Uint8Array[] {
  const code = (source: string) => program(source, TYPE1_OPERATORS, dice);
  const glyphs = {
    A: code('0 600 hsbw 10 20 rmoveto 0 callsubr 0 500 rlineto closepath endchar'),
    B: code('0 600 hsbw 0 1 3 callothersubr pop callsubr 1 2 3 4 5 6 rrcurveto endchar'),
    C: code('0 600 hsbw 0 10 10 65 66 seac'),
  };
  const font = { glyphs, subrs: [code('500 0 rlineto return')] };
  return [
    type1Font(font),
    type1Font({ ...font, container: 'pfb', encoding: { 65: 'A', 66: 'C' } }),
    type1Font({ ...font, container: 'hex', lenIV: -1 }),
  ];
}

export const CMAP = `/CIDInit /ProcSet findresource begin /90ms-RKSJ-H usecmap /CMapName /Sample def /WMode 0 def
2 begincodespacerange <00> <80> <8140> <ffff> endcodespacerange
1 begincidchar <41> 1 endcidchar 2 begincidrange <42> <50> 2 <8140> <81ff> 3 endcidrange
1 beginnotdefrange <00> <1f> 1 endnotdefrange 2 beginbfchar <41> <00660069> <20> /space endbfchar
3 beginbfrange <42> <43> [<0041> <d83dde00>] <44> <ff> <0061> <0000> <ffffffff> <10ffff> endbfrange endcmap`;
