import { cffFont, longs, sfnt, triangleGlyph, trueTypeFont, trueTypeTables, words } from '@platen/test-corpus/fonts';
import t from 'tap';
import { builtinFace, CffFont, FontError, type FontProgram, readFont } from '../src';
import { i32 } from '../src/bytes';
import { embeddingRights, faceCount, standaloneFont, subsetFont } from '../src/subset';
import { pathOf } from './path-of';

const looks = (font: FontProgram, glyphs: readonly number[]) =>
  glyphs.map((id) => [pathOf(font, id), font.advance(id)]);

/** The subset, after checking that its glyphs are those asked for. */
function checkedSubset(test: typeof t, font: FontProgram, glyphs: number[]): FontProgram {
  const subset = readFont(subsetFont(font, glyphs));
  test.same(looks(subset, [...glyphs.keys()]), looks(font, glyphs));
  return subset;
}

const composite = (...parts: number[]) => [
  ...words(-1, 0, 0, 0, 0),
  ...parts.flatMap((part, index) => words(index < parts.length - 1 ? 0x23 : 0x03, part, 100 * index, 50)),
];

t.test('TrueType: odd lengths, nested composites and repeats', async (t) => {
  t.equal(triangleGlyph(100).length % 2, 1);
  const font = readFont(trueTypeFont([[], ...[100, 200, 300].map(triangleGlyph), composite(1, 3), composite(4, 1)]));
  t.equal(checkedSubset(t, font, [0, 5, 2, 2]).glyphCount, 7, 'the parts are added once');
  const file = subsetFont(font, [0, 5]);
  const sum = Array.from({ length: file.length / 4 }, (_, index) => i32(file, 4 * index)).reduce((a, b) => (a + b) | 0);
  t.equal(sum >>> 0, 0xb1b0afba, 'the checksum is right');
  t.equal(readFont(subsetFont(readFont(trueTypeFont([[], composite(1)])), [0, 1])).glyphCount, 2, 'a cycle ends');
  t.throws(() => subsetFont(font, [1]), FontError);
});

t.test('every glyph of real faces survives', async (t) => {
  for (const name of ['Cousine-Italic', 'Symbol'] as const) {
    const font = builtinFace(name) as FontProgram;
    checkedSubset(
      t,
      font,
      Array.from({ length: font.glyphCount }, (_, index) => index && font.glyphCount - index),
    );
  }
});

t.test('CFF: subroutines, hint masks, arithmetic and accented glyphs', async (t) => {
  const square = '0 0 rmoveto 100 100 -100 hlineto endchar';
  const font = readFont(
    cffFont({
      glyphs: [
        { name: 'A', source: `50 ${square}` },
        { name: 'acute', source: '10 20 hstemhm 5 5 hintmask #0a 10 10 rmoveto -107 callsubr endchar' },
        { name: 'Aacute', source: '70 20 300 65 194 endchar' },
        { name: 'sum', source: '10 20 add 5 rmoveto 1200 -107 callgsubr endchar' },
      ],
      subrs: ['30 -107 callgsubr return'],
      globalSubrs: ['40 -20 hlineto return'],
    }),
  );
  const subset = checkedSubset(t, font, [0, 3, 2, 4, 1]) as CffFont;
  t.ok(subset instanceof CffFont && subset.isCidKeyed);
  t.same([...subset.charset], [0, 1, 2, 3, 4]);
  t.equal(subset.globalSubrs.count, 0);
  t.ok(subset.charStrings.item(2).includes(19), 'hints are kept');
  t.not(pathOf(subset, 1), pathOf(subset, 4), 'the accent is there');
});

t.test('CID-keyed CFF keeps the matrix of each sub-font', async (t) => {
  const source = '0 0 rmoveto 100 -107 callsubr endchar';
  const glyphs = [0, 1, 2].map((subfont) => ({ cid: 10 + subfont, subfont, source }));
  const subrs = ['100 -100 hlineto return'];
  const font = readFont(cffFont({ glyphs, subrs, subfontScales: [0.001, 0.002, 0.0005] }));
  checkedSubset(t, font, [0, 3, 2]);
  checkedSubset(t, readFont(cffFont({ glyphs: [{ name: 'a', source }], subrs, scale: 1 / 2048 })), [0, 1]);
});

t.test('a member of a collection becomes a file of its own', async (t) => {
  const first = sfnt(trueTypeTables([[], triangleGlyph(100)]), undefined, 20);
  const second = sfnt(trueTypeTables([[], triangleGlyph(700)]), undefined, 20 + first.length);
  const file = Uint8Array.from([
    ...Buffer.from('ttcf'),
    ...longs(0x10000, 2, 20, 20 + first.length),
    ...first,
    ...second,
  ]);
  const font = readFont(file, 1);
  t.equal(faceCount(file), 2);
  checkedSubset(t, font, [0, 1]);
  t.same(font.sfnt && looks(readFont(standaloneFont(font.sfnt)), [1]), looks(font, [1]));
});

t.test('embedding permissions', async (t) => {
  const rights = (flags: number) =>
    embeddingRights(readFont(trueTypeFont([[]], { 'OS/2': words(0, 0, 400, 5, flags) })));
  t.same([0, 2, 4, 6, 8, 0x100, 0x200].map(rights), ['subset', 'none', 'subset', 'subset', 'subset', 'whole', 'none']);
});
