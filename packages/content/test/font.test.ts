import { writeFileSync } from 'node:fs';
import { PdfDocument } from '@platen/pdf-parser';
import { onePage, scratchFolder, stream } from '@platen/test-corpus';
import {
  cffFont,
  cmapTable,
  nameTable,
  pathRecorder,
  postTable,
  segmentMap,
  sfnt,
  triangleGlyph,
  trueTypeFont,
  type1Font,
} from '@platen/test-corpus/fonts';
import t from 'tap';
import { ContentContext } from '../src/context';
import { FontStore } from '../src/font/font-store';

const GLYPHS = [[], triangleGlyph(100), triangleGlyph(200), triangleGlyph(300)];
const STROKE = '0 hmoveto 100 hlineto endchar';

/** The font of a dictionary's entries. `streams` become objects 6 and up. */
function load(entries: string, streams: (string | Uint8Array)[] = [], folders: string[] = []) {
  const objects = [`<< /Type /Font ${entries} >>`, ...streams.map((data) => stream('', data))];
  const document = PdfDocument.open(onePage('', { objects }));
  const store = new ContentContext(document).service(FontStore);
  store.useFolders(folders, false);
  const font = store.get(document.fetch(5));
  const glyphs = (text: string) => {
    const bytes = Buffer.from(text, 'latin1');
    const list = [];
    for (let at = 0; at < bytes.length; at += list.at(-1).byteLength) list.push(font.glyphAt(bytes, at, bytes.length));
    return list;
  };
  return {
    font,
    glyphs,
    each: (text: string, field: string) => glyphs(text).map((glyph) => glyph[field]),
    path: (text: string) => {
      const { sink, path } = pathRecorder();
      for (const glyph of glyphs(text)) font.outline(glyph, sink);
      return path();
    },
    warnings: () => document.warnings.map(({ code }) => code),
  };
}

const embedded = (flags: number) => `/BaseFont /ABCDEF+Sample /FontDescriptor << /Flags ${flags} /FontFile2 6 0 R >>`;
const composite = (encoding: string, descendant: string) =>
  `/Subtype /Type0 /Encoding ${encoding} /DescendantFonts [<< ${descendant} >>]`;

t.test('a standard font measures, draws and extracts, with no warning', async (t) => {
  const { font, glyphs, each, path, warnings } = load('/Subtype /Type1 /BaseFont /Helvetica-Bold');
  t.same(each("A '", 'width'), [0.722, 0.278, 0.278]);
  t.same(each("A '", 'text'), ['A', ' ', '’']);
  t.same(each("A '", 'isWordSpace'), [false, true, false]);
  t.equal(glyphs('A')[0], glyphs('A')[0]);
  t.match(path('A'), /^M.*Z$/);
  t.has(font, { bold: true, embedded: false, substitute: 'FoxitSans-Bold', encoding: 'Builtin' });
  t.same(warnings(), []);
});

t.test('a standard font draws letters beyond Latin-1, and nothing for a code without a glyph', async (t) => {
  const { each, path, warnings } = load(
    '/Subtype /Type1 /BaseFont /Courier /Encoding << /Differences [1 /afii10024 65 /.notdef] >>',
  );
  t.same([each('\x01\xc0A', 'text'), path('\xc0A')], [['Ж', '', ''], '']);
  t.not(path('\x01'), '');
  t.same(warnings(), []);
});

t.test('Symbol and ZapfDingbats keep their own encodings', async (t) => {
  const symbol = load('/Subtype /Type1 /BaseFont /Symbol /Encoding /WinAnsiEncoding');
  const dingbats = load('/Subtype /Type1 /BaseFont /ZapfDingbats');
  t.same([symbol.each('a', 'text'), dingbats.each('4', 'text')], [['α'], ['✔']]);
  t.ok(symbol.path('a') && dingbats.path('4'));
});

t.test("a substitute is fitted to the file's widths, and reported", async (t) => {
  const { font, glyphs, warnings } = load(
    '/Subtype /TrueType /BaseFont /Narrow-Italic /FirstChar 72 /Widths [361] /FontDescriptor << /Flags 32 >>',
  );
  t.equal(glyphs('H')[0].fit.toFixed(2), '0.50');
  t.equal(font.substitute, 'FoxitSans-Italic');
  t.same(warnings(), ['font-substituted']);
});

t.test('a glyph far narrower than its advance is centred, unless its font is a standard one', async (t) => {
  const middle = (name: string) => {
    const xs = load(`/Subtype /Type1 /BaseFont /${name} /FirstChar 73 /Widths [500]`)
      .path('I')
      .match(/(?<=[ML])\d+/g)
      .map(Number);
    return (Math.min(...xs) + Math.max(...xs)) / 2;
  };
  t.ok(Math.abs(middle('Wide') - 250) < 10);
  t.ok(Math.abs(middle('Helvetica') - 139) < 10);
});

t.test('text and widths need no program; one that cannot be read is replaced', async (t) => {
  const { each, path, warnings } = load(
    `/Subtype /TrueType /Encoding /WinAnsiEncoding /FirstChar 128 /Widths [500] ${embedded(32)}`,
    ['not a font'],
  );
  t.same([each('\x80', 'text'), each('\x80', 'width'), warnings()], [['€'], [0.5], []]);
  t.not(path('\x80'), '');
  t.same(warnings(), ['font-unreadable', 'font-substituted']);
});

t.test('Differences lie over the built-in encoding, and ToUnicode over both', async (t) => {
  const program = type1Font({
    glyphs: { A: `0 600 hsbw ${STROKE}`, fi: '0 700 hsbw endchar' },
    encoding: { 1: 'A', 3: 'A' },
  });
  const { each } = load(`/Subtype /Type1 /Encoding << /Differences [2 /fi] >> /ToUnicode 7 0 R ${embedded(4)}`, [
    program,
    '2 beginbfchar <03> <0416> <01> <0000> endbfchar',
  ]);
  t.same(each('\x01\x02\x03', 'glyphId'), [1, 2, 1]);
  t.same(each('\x01\x02\x03', 'text'), ['A', 'ﬁ', 'Ж']);
  t.same(
    each('\x01\x02', 'width').map((width) => width.toFixed(3)),
    ['0.600', '0.700'],
  );
});

t.test('TrueType codes find their glyphs (ISO 32000 9.6.6.4)', async (t) => {
  const unicode = [3, 1, segmentMap([0x20ac, 1])];
  const symbol = [3, 0, segmentMap([0xf080, 2])];
  const mac = [1, 0, segmentMap([0x80, 3], [0xa5, 1])];
  const win = '/Encoding /WinAnsiEncoding';
  const cases = [
    ['non-symbolic: by Unicode', 32, win, [mac, symbol, unicode], 1],
    ['non-symbolic: by Mac code', 32, '/Encoding << /Differences [128 /bullet] >>', [mac], 1],
    ['non-symbolic: by post name', 32, '/Encoding << /Differences [128 /third] >>', [unicode], 3],
    ['non-symbolic, with only a symbol map', 32, win, [symbol], 2],
    ['symbolic: in the F000 page', 4, win, [mac, symbol, unicode], 2],
    ['symbolic: by Mac code', 4, '', [mac], 3],
    ['symbolic, with only a Unicode map', 4, win, [unicode], 1],
  ];
  for (const [name, flags, encoding, maps, glyph] of cases) {
    const program = trueTypeFont(GLYPHS, { cmap: cmapTable(...maps), post: postTable(['first', 'second', 'third']) });
    t.same(load(`/Subtype /TrueType ${encoding} ${embedded(flags)}`, [program]).each('\x80', 'glyphId'), [glyph], name);
  }
  t.same(load(`/Subtype /TrueType ${embedded(4)}`, [trueTypeFont(GLYPHS)]).each('\x02', 'glyphId'), [2], 'no cmap');
});

t.test('a TrueType font with no /Encoding goes by its codes, even if it is flagged as non-symbolic', async (t) => {
  const program = trueTypeFont(GLYPHS, { cmap: cmapTable([1, 0, segmentMap([0xa1, 1], [0xc1, 2])]) });
  t.same(load(`/Subtype /TrueType ${embedded(32)}`, [program]).each('\xa1', 'glyphId'), [1]);
});

t.test('code 32 draws the first glyph if /ToUnicode says that it is a letter', async (t) => {
  const program = trueTypeFont(GLYPHS.slice(1), { cmap: cmapTable([3, 0, segmentMap([0xf021, 1])]) });
  const drawn = (unicode: string) =>
    load(`/Subtype /TrueType ${embedded(4)} /ToUnicode 7 0 R`, [
      program,
      `1 beginbfchar <20> <${unicode}> endbfchar`,
    ]).path(' ');
  t.not(drawn('00e4'), '');
  t.equal(drawn('0020'), '');
});

t.test('a TrueType font with CFF outlines goes by its cmap, and a missing space draws nothing', async (t) => {
  const tables = {
    'CFF ': [...cffFont({ glyphs: [{ name: 'x', source: STROKE }] })],
    cmap: cmapTable([3, 0, segmentMap([0xf041, 1])]),
  };
  const { each } = load(`/Subtype /TrueType /Encoding /WinAnsiEncoding ${embedded(4)}`, [sfnt(tables, 'OTTO')]);
  t.same(each('AB ', 'glyphId'), [1, 0, -1]);
});

t.test("a Symbol font that is not embedded is drawn from Windows's private characters", async (t) => {
  const entries = `${composite('/Identity-H', '/Subtype /CIDFontType2 /BaseFont /SymbolMT')} /ToUnicode 6 0 R`;
  const { path } = load(entries, ['1 beginbfchar <0078> <F0B7> endbfchar']);
  t.equal(path('\0\x78'), load('/Subtype /Type1 /BaseFont /Symbol').path('\xb7'));
});

t.test('a CIDFontType2 font: W, CIDToGIDMap, and text from the program', async (t) => {
  const program = trueTypeFont(GLYPHS, { cmap: cmapTable([3, 1, segmentMap([0x416, 3])]) });
  const descendant = `/Subtype /CIDFontType2 /DW 900 /W [1 [100 200] 5 6 300] /CIDToGIDMap 7 0 R ${embedded(4)}`;
  const { font, each, path } = load(composite('/Identity-H', descendant), [program, '\0\0\0\x03\0\x01']);
  t.same(each('\0\x01\0\x02\0\x06\0\x20', 'width'), [0.1, 0.2, 0.3, 0.9]);
  t.same(each('\0\x01\0\x02\0\x06', 'glyphId'), [3, 1, 0]);
  t.same(
    [each('\0\x01', 'text'), each('\0\x20', 'isWordSpace'), each('\0\x01\0', 'byteLength')],
    [['Ж'], [false], [2, 1]],
  );
  t.equal(path('\0\x02'), 'M0 100 L0 0 L100 0 L0 100 Z');
  t.has(font, { name: 'Sample', subtype: 'CIDFontType2', embedded: true, substitute: undefined });
});

t.test('a CIDFontType0 font: an embedded CMap, the charset, and vertical metrics', async (t) => {
  const cmap = '/Identity-V usecmap /WMode 1 def 1 begincidchar <0001> 700 endcidchar';
  const descendant = `/Subtype /CIDFontType0 /W2 [700 [-500 250 770]] ${embedded(4)}`;
  const { font, glyphs } = load(composite('7 0 R', descendant), [
    cffFont({ glyphs: [{ cid: 700, source: STROKE }] }),
    cmap,
  ]);
  t.ok(font.vertical);
  t.has(glyphs('\0\x01\0\x02'), [
    { glyphId: 1, verticalAdvance: -0.5, originX: 0.25, originY: 0.77 },
    { glyphId: 0, verticalAdvance: -1, originX: 0.5, originY: 0.88 },
  ]);
});

t.test('Japanese through a predefined CMap extracts, and draws with whatever font has it', async (t) => {
  const entries = composite('/90ms-RKSJ-H', '/Subtype /CIDFontType0 /BaseFont /Mincho /DW 600');
  const bare = load(entries);
  t.same(bare.each('A\x93\xfa\x96\x7b', 'text'), ['A', '日', '本']);
  t.same([bare.path('\x93\xfa'), bare.warnings()], ['', ['font-substituted', 'font-glyph-missing']]);
  const folder = scratchFolder();
  const tables = { name: nameTable('Other'), cmap: cmapTable([3, 1, segmentMap([0x65e5, 1])]) };
  writeFileSync(`${folder}/other.ttf`, trueTypeFont(GLYPHS, tables));
  t.equal(load(entries, [], [folder]).path('\x93\xfa'), 'M0 100 L0 0 L100 0 L0 100 Z');
});

t.test('a simple font with a Chinese name in GBK takes two-byte codes', async (t) => {
  const { each } = load('/Subtype /TrueType /BaseFont /#CB#CE#CC#E5 /Encoding /WinAnsiEncoding');
  t.same(each('\xc4\xbf1', 'text'), ['目', '1']);
  t.same(each('\xc4\xbf1', 'width'), [1, 0.5]);
});

t.test('a Type 3 font gives its procedures, and widths through its matrix', async (t) => {
  const { font, glyphs, path } = load(
    `/Subtype /Type3 /FontMatrix [0.5 0 0 0.5 0 0] /FontBBox [0 -1 2 3] /FirstChar 1
    /Widths [3] /Encoding << /Differences [1 /B] >> /CharProcs << /B 6 0 R >>`,
    ['3 0 d0'],
  );
  const [glyph, missing] = glyphs('\x01\x02');
  t.has(glyph, { width: 1.5, text: 'B', glyphId: -1 });
  t.same([font.type3.procedure(glyph).ref.num, font.type3.procedure(missing), path('\x01')], [6, undefined, '']);
  t.has(font, { ascent: 1.5, descent: -0.5 });
});

t.test('dictionaries with nothing right in them still give a font', async (t) => {
  const cases = [
    '',
    '/Subtype /Type0',
    '/Subtype /Type3',
    '/Subtype /Type0 /Encoding /Nope /DescendantFonts 5 0 R /W [1 (a) [] 9]',
    '/Subtype /Type1 /Widths 3 /Encoding [1] /FontDescriptor 5 0 R /FontFile 5 0 R /ToUnicode 4',
  ];
  for (const entries of cases) {
    const { glyphs, path } = load(entries);
    path('\0A\xff');
    t.ok(
      glyphs('\0A\xff').every(({ width, text }) => Number.isFinite(width) && typeof text === 'string'),
      entries,
    );
  }
});
