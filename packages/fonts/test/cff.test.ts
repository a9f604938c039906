import { cffFont, sfnt, words } from '@platen/test-corpus/fonts';
import t from 'tap';
import { readFont } from '../src';
import { pathOf } from './path-of';

const fontOf = (source: string, options = {}) => readFont(cffFont({ glyphs: [{ name: 'A', source }], ...options }));
const STROKE = '0 hmoveto 100 hlineto endchar';

t.test('each path operator draws what Technical Note 5177 says', async (t) => {
  const cases = [
    ['1 2 3 4 rlineto', 'L1 2 L4 6'],
    ['1 2 3 hlineto', 'L1 0 L1 2 L4 2'],
    ['1 2 vlineto', 'L0 1 L2 1'],
    ['1 2 3 4 5 6 rrcurveto', 'C1 2 4 6 9 12'],
    ['1 2 3 4 5 6 1 1 rcurveline', 'C1 2 4 6 9 12 L10 13'],
    ['1 1 1 2 3 4 5 6 rlinecurve', 'L1 1 C2 3 5 7 10 13'],
    ['9 1 2 3 4 hhcurveto', 'C1 9 3 12 7 12'],
    ['9 1 2 3 4 vvcurveto', 'C9 1 11 4 11 8'],
    ['1 2 3 4 1 2 3 4 5 hvcurveto', 'C1 0 3 3 3 7 C3 8 5 11 9 16'],
    ['1 2 3 4 5 vhcurveto', 'C0 1 2 4 6 9'],
    ['1 2 3 4 5 6 7 hflex', 'C1 0 3 3 7 3 C12 3 18 0 25 0'],
    ['1 1 1 1 1 1 2 2 2 2 2 2 50 flex', 'C1 1 2 2 3 3 C5 5 7 7 9 9'],
    ['1 2 3 4 5 6 7 8 9 hflex1', 'C1 2 4 6 9 6 C15 6 22 14 31 0'],
    ['5 1 5 1 5 1 5 1 5 1 7 flex1', 'C5 1 10 2 15 3 C20 4 25 5 32 0'],
    ['2000 -500 rlineto', 'L2000 -500'],
    ['6 3 div 4 mul 1 sub dup neg exch rlineto', 'L-7 7'],
    ['1 2 3 3 1 roll drop 5 0 put 0 get add rlineto', 'L3 6'],
    ['7 8 1 2 ifelse 0 index rlineto', 'L7 7'],
  ];
  for (const [source, path] of cases)
    t.equal(pathOf(fontOf(`0 hmoveto ${source} endchar`), 1), `M0 0 ${path} Z`, source);
});

t.test('a width comes first, and hint masks are skipped', async (t) => {
  const font = fontOf(`250 ${'1 1 '.repeat(8)}hstemhm 1 1 hintmask #0e #0e 5 vmoveto 10 hlineto endchar`);
  t.same([font.advance(1), pathOf(font, 1)], [0.35000000000000003, 'M0 5 L10 5 Z']);
  t.equal(fontOf(STROKE).advance(1), 0.5);
});

t.test('subroutines are biased, and cannot run for ever', async (t) => {
  const called = fontOf('0 hmoveto -107 callsubr endchar', {
    subrs: ['7 -107 callgsubr return'],
    globalSubrs: ['hlineto return'],
  });
  t.equal(pathOf(called, 1), 'M0 0 L7 0 Z');
  t.equal(pathOf(fontOf('-107 callsubr', { subrs: ['-107 callsubr'] }), 1), 'damaged');
  const subrs = Array.from({ length: 12 }, (_, i) => `${`${i - 106} callsubr `.repeat(i < 11 ? 20 : 0)}return`);
  t.equal(pathOf(fontOf('-107 callsubr', { subrs }), 1), 'damaged');
  t.equal(pathOf(fontOf('5 callsubr'), 1), 'damaged');
});

t.test('names, the encoding, and an accented glyph by endchar', async (t) => {
  const glyphs = [
    { name: 'A', code: 1, source: STROKE },
    { name: 'acute', code: 2, source: '0 vmoveto 10 vlineto endchar' },
    { name: 'Aacute', code: 3, source: '40 700 65 194 endchar' },
  ];
  const font = readFont(cffFont({ glyphs }));
  t.same(
    [font.name, font.builtinName(3), font.builtinName(65), font.glyphForUnicode(0xc1)],
    ['Sample', 'Aacute', undefined, 3],
  );
  t.equal(pathOf(font, 3), 'M0 0 L100 0 Z M40 700 L40 710 Z');
});

t.test('each sub-font of a CID-keyed font has its own matrix', async (t) => {
  const glyphs = [0, 1].map((subfont) => ({ cid: 900 - subfont, subfont, source: STROKE }));
  const ends = (options) => {
    const font = readFont(cffFont({ glyphs, ...options }));
    return [900, 899, 5].map((cid) => pathOf(font, font.glyphForCid(cid)).split(' ')[2]);
  };
  t.same(ends({ subfontScales: [undefined, 0.002] }), ['L100', 'L200', undefined]);
  t.same(ends({ scale: 0.001, subfontScales: [1, 0.5] }), ['L100', 'L50', undefined]);
  t.same(ends({ scale: 0.001, subfontScales: [0.001, undefined] }), ['L100', 'L100', undefined]);
});

t.test("without a matrix of its own, it takes OpenType's units", async (t) => {
  const tables = {
    'CFF ': [...cffFont({ glyphs: [{ name: 'A', source: STROKE }] })],
    head: words(...Array(9).fill(0), 2000),
  };
  t.equal(pathOf(readFont(sfnt(tables, 'OTTO')), 1), 'M0 0 L50 0 Z');
});

t.test('it is found inside OpenType, and after stray bytes', async (t) => {
  const bare = [...cffFont({ glyphs: [{ name: 'A', source: STROKE }] })];
  for (const bytes of [sfnt({ 'CFF ': bare }, 'OTTO'), Uint8Array.from([13, 10, ...bare])]) {
    t.equal(pathOf(readFont(bytes), 1), 'M0 0 L100 0 Z');
  }
});
