import { writeFileSync } from 'node:fs';
import { needs, runTool, scratchFolder } from '@platen/test-corpus';
import { cmapTable, nameTable, segmentMap, triangleGlyph, trueTypeFont, words } from '@platen/test-corpus/fonts';
import t from 'tap';
import {
  baseEncoding,
  builtinFace,
  registry,
  SystemFonts,
  standardFont,
  unicodeOfDingbatName,
  unicodeOfGlyphName,
} from '../src';
import { cffStandardStrings, expertEncoding } from '../src/encoding/glyph-names';

t.test('the standard 14 are known by their aliases, and measure without a font file', async (t) => {
  const names = {
    'Arial,BoldItalic': 'Helvetica-BoldOblique',
    'ABCDEF+TimesNewRomanPS-ItalicMT': 'Times-Italic',
    'Times New Roman': 'Times-Roman',
    CourierNewPSMT: 'Courier',
    SymbolMT: 'Symbol',
    ZapfDingbats: 'ZapfDingbats',
    'Arial-Black': undefined,
    ArialNarrow: undefined,
  };
  for (const [alias, name] of Object.entries(names)) t.equal(standardFont(alias)?.name, name, alias);
  const widths = [
    ['Helvetica', 'W'],
    ['Times-Bold', 'Euro'],
    ['Courier-Bold', 'i'],
    ['Symbol', 'alpha'],
    ['Symbol', 'A'],
  ];
  t.strictSame(
    widths.map(([font, glyph]) => standardFont(font).width(glyph)),
    [0.944, 0.5, 0.6, 0.631, undefined],
  );
  t.same(registry.loaded(), []);
});

t.test("the built-in faces have the standard fonts' glyphs and widths", async (t) => {
  for (const name of ['Helvetica', 'Helvetica-BoldOblique', 'Times-Italic', 'Courier', 'Symbol', 'ZapfDingbats']) {
    const font = standardFont(name);
    const face = builtinFace(font.face);
    const wrong = font.encoding.slice(33, 127).filter((glyphName) => {
      const glyph = face.glyphForName(glyphName) || face.glyphForUnicode(unicodeOfGlyphName(glyphName).charCodeAt(0));
      return !glyph || Math.abs(face.advance(glyph) - font.width(glyphName)) > 0.002;
    });
    t.same(wrong, [], name);
  }
});

t.test('glyph names give text', async (t) => {
  const names = {
    Aring: 'Å',
    fi: 'ﬁ',
    'f_f_i.alt': 'ffi',
    uni00410301: 'A\u0301',
    u1F600: '😀',
    uD800: '',
    afii10024: 'Ж',
    afii57409: 'ء',
    Asmall: 'a',
    sevenoldstyle: '7',
    summationdisplay: '∑',
    g42: '',
    constructor: '',
    '.notdef': '',
  };
  for (const [name, text] of Object.entries(names)) t.equal(unicodeOfGlyphName(name), text, name);
  t.same(['kokaithai', 'ahiragana', 'alefarabic', 'Acyrillic'].map(unicodeOfGlyphName), [...'กあاА'], 'rare names');
  t.equal(unicodeOfDingbatName('a20'), '✔');
});

t.test("the encodings agree with Ghostscript's", needs('gs'), async (t) => {
  const names = ['StandardEncoding', 'WinAnsiEncoding', 'MacExpertEncoding', 'SymbolEncoding'] as const;
  for (const [name, encoding] of [
    ...names.map((name) => [name, baseEncoding(name)]),
    ['ExpertEncoding', expertEncoding()],
  ]) {
    const { text } = runTool('gs', ['-q', '-dNODISPLAY', '-dBATCH', '-c', `/${name} findencoding {=} forall`]);
    t.same(
      encoding.map((glyph) => glyph ?? '.notdef'),
      text.trim().split('\n'),
      name,
    );
  }
  t.equal(cffStandardStrings().length, 391);
});

t.test("fonts in a caller's folder are found by name, style and character", async (t) => {
  const folder = scratchFolder();
  const install = (file: string, family: string, weight: number, character: number) => {
    const tables = {
      name: nameTable(family),
      'OS/2': words(0, 0, weight, 5),
      cmap: cmapTable([3, 1, segmentMap([character, 1])]),
    };
    writeFileSync(`${folder}/${file}`, trueTypeFont([[], triangleGlyph(100)], tables));
  };
  install('a.ttf', 'Some Face', 400, 65);
  install('b.TTF', 'Some Face', 700, 65);
  install('c.otf', 'Kana', 400, 0x3042);
  writeFileSync(`${folder}/broken.ttf`, 'ttcf and nothing more');
  const fonts = new SystemFonts({ folders: [folder, `${folder}/missing`], system: false });
  t.equal(fonts.faces.length, 3);
  t.equal(fonts.findByName('SomeFace-Bold')?.path, `${folder}/b.TTF`);
  t.equal(fonts.findByName('some face')?.path, `${folder}/a.ttf`);
  t.equal(fonts.findByName('Other'), undefined);
  t.equal(fonts.findByCharacter(0x3042, { bold: true })?.load()?.name, 'Kana');
  t.equal(fonts.findByCharacter(0x3043), undefined);
});
