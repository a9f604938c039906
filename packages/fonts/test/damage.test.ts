import {
  cffFont,
  cmapTable,
  postTable,
  segmentMap,
  triangleGlyph,
  trueTypeFont,
  type1Font,
  words,
} from '@platen/test-corpus/fonts';
import fc from 'fast-check';
import t from 'tap';
import { FontError, readFont } from '../src';
import { pathOf } from './path-of';

const source = '1 2 hstem 3 hmoveto -107 callsubr 1 2 3 4 hvcurveto endchar';
const subrs = ['5 6 rlineto return'];
const FONTS = {
  TrueType: trueTypeFont([[], triangleGlyph(9), words(-1, 0, 0, 0, 0, 3, 1, 0, 0)], {
    cmap: cmapTable([3, 1, segmentMap([65, 1])]),
    post: postTable(['A', 'B']),
  }),
  CFF: cffFont({ glyphs: [{ name: 'A', code: 65, source }], subrs }),
  'CID-keyed CFF': cffFont({ glyphs: [{ cid: 7, source }], subrs, scale: 0.001 }),
  'Type 1': type1Font({ glyphs: { A: '0 9 hsbw 3 hmoveto 0 callsubr endchar' }, subrs, lenIV: -1, container: 'pfb' }),
};

/** Whether reading ends with a FontError or with outlines of finite numbers. */
function survives(bytes: Uint8Array): boolean {
  try {
    const font = readFont(bytes);
    const glyphs = [0, 1, 2, font.glyphForName(font.builtinName(65) ?? 'A'), font.glyphForUnicode(65)];
    return glyphs.every((glyph) => !/NaN|Infinity/.test(`${pathOf(font, glyph)} ${font.advance(glyph)}`));
  } catch (error) {
    if (error instanceof FontError) return true;
    throw error;
  }
}

for (const [name, font] of Object.entries(FONTS)) {
  t.test(`a ${name} font survives being cut anywhere, and changed bytes`, async (t) => {
    t.ok(font.every((_, length) => survives(font.subarray(0, length))));
    const changes = fc.array(fc.tuple(fc.nat(font.length - 1), fc.nat(255)), { minLength: 1, maxLength: 6 });
    const property = fc.property(changes, (list) =>
      survives(list.reduce((bytes, [at, byte]) => bytes.with(at, byte), font)),
    );
    t.doesNotThrow(() => fc.assert(property, { seed: 2, numRuns: 1000 }));
  });
}
