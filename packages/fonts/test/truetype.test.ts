import {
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
  words,
} from '@platen/test-corpus/fonts';
import t from 'tap';
import { FontError, readFont } from '../src';
import { pathOf } from './path-of';

const TRIANGLE = 'M0 100 L0 0 L100 0 L0 100 Z';
const GLYPHS = [[], triangleGlyph(100), triangleGlyph(200)];
const composite = (...records: number[][]) => words(-1, 0, 0, 0, 0, ...records.flat());
const withGlyph = (glyph: number[]) => readFont(trueTypeFont([...GLYPHS, glyph]));
const points = (text: string) => text.split(', ').map((point) => point.split(' ').map(Number));

t.test('contours start on the curve, wherever their control points are', async (t) => {
  const cases = [
    ['0 0, 100 0 0, 100 100', 'M100 100 L0 0 Q100 0 100 100 Z'],
    ['0 0, 100 0, 100 100 0', 'M0 0 L100 0 Q100 100 0 0 Z'],
    ['0 0 0, 100 0 0, 100 100 0', 'M50 50 Q0 0 50 0 Q100 0 100 50 Q100 100 50 50 Z'],
    ['5 5', ''],
  ];
  for (const [contour, path] of cases) t.equal(pathOf(withGlyph(simpleGlyph(points(contour))), 3), path);
  t.equal(pathOf(readFont(trueTypeFont(GLYPHS)), 1, 0.5), 'M0 100 L0 0 L50 0 L0 100 Z');
});

t.test('components are offset, scaled, matched by points and nested', async (t) => {
  t.equal(pathOf(withGlyph(composite([3 | 8, 1, 10, 20, 0x2000])), 3), 'M10 70 L10 20 L60 20 L10 70 Z');
  t.equal(pathOf(withGlyph(composite([3 | 0x80, 1, 0, 0, 0, 0x4000, -0x4000, 0])), 3), 'M-100 0 L0 0 L0 100 L-100 0 Z');
  t.equal(
    pathOf(withGlyph(composite([3 | 0x20, 1, 0, 0], [1, 1, 1, 0])), 3),
    `${TRIANGLE} M100 100 L100 0 L200 0 L100 100 Z`,
  );
  const nested = readFont(trueTypeFont([...GLYPHS, composite([3, 1, 10, 0]), composite([3, 3, -10, 0])]));
  t.equal(pathOf(nested, 4), TRIANGLE);
});

t.test('a glyph that contains itself, or fans out without end, is damaged', async (t) => {
  t.equal(pathOf(withGlyph(composite([3 | 0x20, 1, 0, 0], [3, 3, 0, 0])), 3), `damaged ${TRIANGLE}`);
  const fan = (child: number) => composite(...Array(9).fill([3 | 0x20, child, 0, 0]), [3, child, 0, 0]);
  const font = readFont(trueTypeFont([[], ...Array.from({ length: 14 }, (_, i) => fan(i))]));
  t.equal(pathOf(font, 14), 'damaged');
});

t.test('the outline sits at the side bearing of hmtx', async (t) => {
  const font = readFont(trueTypeFont(GLYPHS, { hmtx: words(600, 0, 700, 30, 600, 0) }));
  t.equal(pathOf(font, 1), 'M30 100 L30 0 L130 0 L30 100 Z');
  t.equal(font.advance(1), 0.7);
});

t.test('damaged containers still draw', async (t) => {
  const tables = trueTypeTables(GLYPHS);
  const size = GLYPHS[1].length;
  const fonts = {
    'only glyf and loca': sfnt({ glyf: tables.glyf, loca: tables.loca }),
    'an unknown version': sfnt(tables, '\0\x02\0\0'),
    'a garbled loca format': trueTypeFont(GLYPHS, { head: tables.head?.with(50, 1) }),
    'loca without its last entry': trueTypeFont(GLYPHS, { loca: longs(0, 0) }),
    'loca out of order': trueTypeFont([[], GLYPHS[2], GLYPHS[1]], { loca: longs(0, size, 0, size) }),
    'a cut-off tail': trueTypeFont(GLYPHS).subarray(0, -30),
    'an odd offset': Buffer.concat([Buffer.of(1), trueTypeFont(GLYPHS)]).subarray(1),
  };
  for (const [name, bytes] of Object.entries(fonts)) t.equal(pathOf(readFont(bytes), 1), TRIANGLE, name);
  t.equal(pathOf(withGlyph(triangleGlyph(100).slice(0, -3)), 3), 'damaged');
  t.throws(
    () => readFont(trueTypeFont(GLYPHS, { loca: undefined })),
    new FontError('The TrueType font has no loca table'),
  );
  t.throws(() => readFont(trueTypeFont(GLYPHS, { head: tables.head?.slice(2) })), /garbled head/);
  t.throws(() => readFont(Buffer.from('<html>')), FontError);
});

t.test('a collection gives each of its faces', async (t) => {
  const face = (name: string, base: number) =>
    sfnt({ ...trueTypeTables(GLYPHS), name: nameTable(name) }, undefined, base);
  const first = face('One', 20);
  const file = Uint8Array.from([
    ...Buffer.from('ttcf'),
    ...longs(0x10000, 2, 20, 20 + first.length),
    ...first,
    ...face('Two', 20 + first.length),
  ]);
  t.same([readFont(file).name, readFont(file, 1).name], ['One', 'Two']);
  t.throws(() => readFont(file, 2), /no face 2/);
});

t.test('every cmap format maps its codes, and no others', async (t) => {
  const keys = Array.from({ length: 256 }, (_, byte) => (byte === 0x81 ? 8 : 0));
  const cases: [string, number[], number][] = [
    ['0', [...words(0, 262, 0), ...Array(256).fill(0).with(65, 2)], 65],
    ['2', words(2, 0, 0, ...keys, 0, 0, 0, 0, 0x40, 1, 1, 2, 1), 0x8140],
    ['4', segmentMap([32, 1], [0x4e00, 2]), 0x4e00],
    ['4, out of order', segmentMap([90, 1], [80, 1], [65, 2]), 65],
    ['4, by its glyph array', words(4, 0, 0, 4, 0, 0, 0, 65, 0xffff, 0, 65, 0xffff, 0, 1, 4, 0, 2), 65],
    ['6', words(6, 0, 0, 65, 1, 2), 65],
    ['10', [...words(10, 0), ...longs(0, 0, 0x10000, 1), ...words(2)], 0x10000],
    ['12', [...words(12, 0), ...longs(0, 0, 1, 0x1f600, 0x1f601, 1)], 0x1f601],
    ['13', [...words(13, 0), ...longs(0, 0, 1, 60, 65, 2)], 65],
  ];
  for (const [format, subtable, code] of cases) {
    const font = readFont(trueTypeFont(GLYPHS, { cmap: cmapTable([3, 1, subtable]) }));
    t.same([font.glyphForUnicode(code), font.glyphForUnicode(code + 1)], [2, 0], format);
  }
});

t.test('glyphs have names and text', async (t) => {
  const font = readFont(
    trueTypeFont(GLYPHS, { post: postTable(['f_i', 'x']), cmap: cmapTable([3, 1, segmentMap([0x416, 2])]) }),
  );
  t.same([font.glyphForName('x'), font.glyphName(1), font.textOfGlyph(1), font.textOfGlyph(2)], [2, 'f_i', 'fi', 'Ж']);
});
