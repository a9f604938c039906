import { seededRandom } from '@platen/test-corpus';
import { longs, trueTypeFont, words } from '@platen/test-corpus/fonts';
import t from 'tap';
import { builtinFace, type FontProgram, readFont, registry, type Sfnt } from '../src';
import { embeddingLevels, lineBreaks, needsShaping, PairFeatures, Shaper, scriptOf, visualOrder } from '../src/shaping';

const tablesOf = (font: FontProgram | undefined) => font?.sfnt as Sfnt;

t.test('Latin text loads no library', async (t) => {
  t.notOk(needsShaping('Příliš “žluťoučký” — Привет 中文'));
  t.same(embeddingLevels('ab'), Uint8Array.of(0, 0));
  t.notMatch(registry.loaded().join(), /shaping/);
  t.same(['e\u0301', 'שלום', 'नमस्ते'].map(needsShaping), [true, true, true]);
  t.same([...'aب1\u0301'].map(scriptOf), ['Latin', 'Arabic', '', '']);
});

t.test('pairs are kerned and ligated as HarfBuzz does it', async (t) => {
  const shaper = Shaper.create() as Shaper;
  const alphabets = { latn: 'AFLPTVWYafilorvy.,1', cyrl: 'АГТУао.' };
  let kerned = 0;
  for (const name of ['Arimo-Regular', 'Tinos-Italic'] as const) {
    const font = builtinFace(name) as FontProgram;
    for (const [script, alphabet] of Object.entries(alphabets)) {
      const features = new PairFeatures(tablesOf(font), script);
      const pairs = [...alphabet].flatMap((left) => [...alphabet].map((right) => left + right));
      const ours = pairs.map((pair) => {
        const [left, right] = [...pair].map((letter) => font.glyphForUnicode(letter.charCodeAt(0)));
        const ligature = features.ligatures(left).find(({ rest }) => rest.join() === String(right));
        kerned += Number(features.kerning(left, right) !== 0);
        return ligature
          ? [ligature.glyph, font.advance(ligature.glyph)]
          : [left, font.advance(left) + features.kerning(left, right)];
      });
      const theirs = pairs.map((pair) => shaper.shape(tablesOf(font), pair, 0, 2, false)[0]);
      t.same(
        ours,
        theirs.map(({ glyph, advance }) => [glyph, advance]),
        `${name}, ${script}`,
      );
    }
  }
  t.ok(kerned > 50);
});

t.test('the kern table serves a font without GPOS', async (t) => {
  const kern = [
    ...words(0, 1, 0, 26, 1, 2, 0, 0, 0),
    ...longs(0x10002),
    ...words(-80),
    ...longs(0x20001),
    ...words(30),
  ];
  const features = new PairFeatures(tablesOf(readFont(trueTypeFont([[], [], []], { kern }))));
  t.same([features.kerning(1, 2), features.kerning(2, 1), features.kerning(2, 2)], [-0.08, 0.03, 0]);
});

t.test('damaged layout tables give some answer', async (t) => {
  const random = seededRandom(7);
  const original = tablesOf(builtinFace('Arimo-Regular'));
  for (let round = 0; round < 20; round++) {
    const [GPOS, GSUB] = ['GPOS', 'GSUB'].map((tag) => Uint8Array.from(original.table(tag)?.subarray(0, 4000) ?? []));
    for (const table of [GPOS, GSUB]) for (let i = 0; i < 60; i++) table[Math.floor(random() * 600)] = random() * 256;
    const features = new PairFeatures(tablesOf(readFont(trueTypeFont([[]], { GPOS, GSUB }))));
    t.ok(Number.isFinite(features.kerning(36, 57)) && Array.isArray(features.ligatures(73)));
  }
});

t.test('bidi', async (t) => {
  const shown = (text: string) => visualOrder([...(embeddingLevels(text) ?? [])]).map((index) => text[index]);
  t.same(shown('ab אב 12 ג'), [...'ab ', 'ג', ...' 12 ', 'ב', 'א']);
  t.same(shown('אב cd'), [...'cd ', 'ב', 'א']);
  t.same(embeddingLevels('א😀ב'), Uint8Array.of(1, 1, 1, 1), 'a pair of surrogates stays together');
});

t.test('line breaks', async (t) => {
  t.same([...(lineBreaks('中文，字') ?? [])], [1, 3, 4], 'none before a comma');
  t.ok(lineBreaks('สวัสดีครับ')?.has(6), 'between Thai words');
});
